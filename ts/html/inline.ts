import { type Lose, markCut } from "../model/losses.ts";
import type { Gaiji, Gloss, Image, Inline, Note, Styled } from "../model/nodes.ts";
import { footnoteText, isBlock, plainText } from "../model/nodes.ts";
import { codePoints } from "../notation/gaiji.ts";
import { BREAK_CLASSES, markdownElement, styleElement } from "./elements.ts";
import type { EndNotes, NoteMode } from "./end-notes.ts";
import { escapeHtml } from "./escape.ts";
import { type Markup, PAGE, styleAttribute } from "./markup.ts";
import type { HtmlNode, Overrides, Rendered, SettingOptions } from "./options.ts";

/** Gives a heading its id, and so can collect the table of contents. */
export type NameHeading = (level: number, text: string) => string;

/** What the page or book around a writer gives it. */
export interface Surroundings {
  nameHeading?: NameHeading;
  markup?: Markup;
  /** Takes the notes, if they go to the end. */
  endNotes?: EndNotes;
}

/** A longer warichu has to wrap, which two stacked lines cannot. */
const STACKED_WARICHU = 24;

/** A longer note is no remark, and stays where it is. */
const LONGEST_END_NOTE = 10_000;

export class InlineRenderer {
  /** The line being rendered has nothing to escape, which spares a test for each piece of it. */
  clean = false;
  lose: Lose | undefined;
  readonly #overrides: Overrides | undefined;
  readonly #nameHeading: NameHeading | undefined;
  readonly #notes: NoteMode;
  readonly #endNotes: EndNotes | undefined;
  readonly markup: Markup;
  /** How an empty element ends. */
  readonly #end: string;
  /** A link cannot hold the link to a note. */
  #linked = false;
  readonly #beforeReading: string;
  readonly #afterReading: string;
  readonly #rubyMiddle: string;

  constructor(
    { overrides, rubyBrackets = ["（", "）"], notes = "inline" }: SettingOptions,
    { nameHeading, markup = PAGE, endNotes }: Surroundings = {},
  ) {
    this.#notes = notes;
    this.#endNotes = endNotes;
    this.markup = markup;
    this.#end = markup.xml ? "/>" : ">";
    this.#overrides = overrides;
    this.#nameHeading = nameHeading;
    const [open, close] = rubyBrackets
      ? rubyBrackets.map((text) => `<rp>${escapeHtml(text)}</rp>`)
      : ["", ""];
    this.#beforeReading = open;
    this.#rubyMiddle = [open, "<rt>"].join("");
    this.#afterReading = ["</rt>", close, "</ruby>"].join("");
  }

  finish(node: HtmlNode, html: string, content: string, reading = ""): string {
    const override = this.#overrides?.[node.type] as
      | ((node: HtmlNode, rendered: Rendered) => unknown)
      | undefined;
    const result = override?.(node, { html, content, reading }) ?? html;
    if (typeof result === "string") return result;
    const kind = result instanceof Promise ? "a promise" : typeof result;
    throw new TypeError(`overrides.${node.type} must return a string or nothing, not ${kind}.`);
  }

  headingId(level: number, text: string): string {
    return this.#nameHeading ? ` id="${escapeHtml(this.#nameHeading(level, text))}"` : "";
  }

  /** Added to a long `before`, the short pieces are linked rather than copied. */
  ruby(base: string, reading: string, before = ""): string {
    return `${before}<ruby>${base}${this.#rubyMiddle}${reading}${this.#afterReading}`;
  }

  get lineBreak(): string {
    return `<br${this.#end}`;
  }

  get #stacked(): string {
    return this.markup.xml ? ' data-stacked=""' : " data-stacked";
  }

  gaiji({ value, description, form }: Gaiji): string {
    if (value === undefined) return `<span class="aozora-gaiji">※</span>${this.#note(description)}`;
    if (form)
      return `<span class="aozora-gaiji aozora-gaiji-${form}" title="${escapeHtml(description)}">${escapeHtml(value)}</span>`;
    return `<span class="aozora-gaiji" data-codepoint="${codePoints(value)}">${escapeHtml(value)}</span>`;
  }

  #note(body: string): string {
    if (this.#notes === "none") return "";
    if (this.#notes === "end" && this.#endNotes && !this.#linked && body.length <= LONGEST_END_NOTE)
      return this.#endNotes.add(body);
    return `<span class="aozora-note">［＃${escapeHtml(body)}］</span>`;
  }

  /** Unlike an editor's note, it is never left out. */
  #footnote(node: Note): string {
    if (this.#notes !== "inline" && this.#endNotes && !this.#linked)
      return this.#endNotes.add(node.value);
    return `<span class="aozora-note">${escapeHtml(footnoteText(node))}</span>`;
  }

  #image({ path, alt, width, height }: Image): string {
    const size = width === undefined ? "" : ` width="${width}" height="${height}"`;
    return `<img class="aozora-illustration" src="${this.markup.source(path)}" alt="${escapeHtml(alt)}"${size}${this.#end}`;
  }

  /** With `flow`, these nodes may be blocks. `before` is the node straight before the first. */
  nodes(nodes: Inline[], flow = false, before?: Inline): string {
    let html = "";
    for (const node of nodes) {
      html += this.#node(node, flow, before);
      before = node;
    }
    return html;
  }

  #node(node: Inline, flow: boolean, before?: Inline): string {
    let html: string;
    let content = "";
    let reading = "";
    switch (node.type) {
      case "text":
      case "accent":
      case "kunojiten":
        html = content = this.clean ? node.value : escapeHtml(node.value);
        break;
      case "ruby":
        content = this.nodes(node.children);
        reading = this.nodes(node.reading);
        html = this.ruby(content, reading);
        break;
      case "side_note":
      case "left_ruby":
        content = this.nodes(node.children);
        reading = this.nodes(node.reading);
        html = this.#gloss(node, content, reading);
        break;
      case "gaiji":
        html = this.gaiji(node);
        content = escapeHtml(node.value ?? "※");
        break;
      case "kaeriten":
      case "okurigana": {
        const tag = node.type === "kaeriten" ? "sub" : "sup";
        content = this.nodes(node.children);
        // The two share their place along the line. A selector cannot tell, as it skips text.
        const paired = node.type === "kaeriten" && before?.type === "okurigana";
        html = `<${tag} class="aozora-${node.type}"${paired ? this.#stacked : ""}>${content}</${tag}>`;
        break;
      }
      case "image":
        html = this.#image(node);
        break;
      case "line_break":
        html = this.lineBreak;
        break;
      case "divider":
        html = flow
          ? `<hr class="aozora-divider"${this.#end}`
          : '<span class="aozora-divider"></span>';
        break;
      case "space":
        // A line that holds nothing else is a blank line already.
        html = {
          line: "",
          half: '<span class="aozora-half-space"></span>',
          zero: `<wbr${this.#end}`,
        }[node.kind];
        break;
      case "page_break": {
        const tag = flow ? "div" : "span";
        html = `<${tag} class="${BREAK_CLASSES[node.kind]}"></${tag}>`;
        break;
      }
      case "note":
        html = node.footnote ? this.#footnote(node) : this.#note(node.value);
        content = escapeHtml(node.value);
        break;
      case "link": {
        const outer = this.#linked;
        this.#linked = true;
        content = this.nodes(node.children);
        this.#linked = outer;
        // Any other scheme could run a script, and no link may hold another.
        const safe = !outer && /^(https?:|mailto:|[^:]*$)/i.test(node.url);
        if (!safe) this.lose?.(node);
        html = safe ? `<a href="${escapeHtml(node.url)}">${content}</a>` : content;
        break;
      }
      case "markdown_span":
        content = this.nodes(node.children);
        html = markdownElement(node.tag, content, this.markup);
        break;
      case "jump":
      case "pixiv_image":
      case "narou_image":
        this.lose?.(node);
        html = "";
        break;
      default:
        content = this.nodes(node.children, flow && isBlock(node.type) && node.type !== "heading");
        html = this.#styled(node, content, flow);
    }
    return this.#overrides ? this.finish(node, html, content, reading) : html;
  }

  #gloss({ type, side }: Gloss, content: string, reading: string): string {
    const kind = type === "side_note" ? "aozora-margin-note" : "aozora-ruby-left";
    return `<ruby data-side="${side}">${content}${this.#beforeReading}<rt class="${kind}">${reading}${this.#afterReading}`;
  }

  #styled(node: Styled, content: string, flow: boolean): string {
    const element = (inner: string, extra = ""): string =>
      styleElement(node, flow ? "flow" : "phrase", inner, extra, this.markup);
    if (node.type === "heading")
      return element(content, this.headingId(node.level, plainText(node.children)));
    if (node.type === "emphasis" && [...(node.sign ?? "")].length > 1)
      this.lose?.(node, markCut(node.sign ?? ""));
    if (node.type === "warichu") {
      const stacked = this.#stacked;
      if (node.children.some(({ type }) => type === "line_break")) return element(content, stacked);
      const { length } = plainText(node.children);
      if (length > 1 && length <= STACKED_WARICHU)
        return element(
          content,
          stacked + styleAttribute(this.markup, { type: "stacked", amount: Math.ceil(length / 2) }),
        );
    }
    if (node.type === "fraction" && node.children.every(({ type }) => type === "text")) {
      const parts = /^([^/／]+)([/／])([^/／]+)$/.exec(plainText(node.children))?.map(escapeHtml);
      if (parts) return element(`<sup>${parts[1]}</sup>${parts[2]}<sub>${parts[3]}</sub>`);
    }
    return element(content);
  }
}
