// The model's blocks as HTML.

import { type Block, type Line, linesIn } from "../model/blocks.ts";
import { inLine, type Lose } from "../model/losses.ts";
import { isBlank, isBlock, plainText } from "../model/nodes.ts";
import type { Style } from "../notation/style.ts";
import { directHtml } from "./direct.ts";
import { markdownElement, styleElement } from "./elements.ts";
import { escapeHtml, needsEscaping } from "./escape.ts";
import { InlineRenderer, type Surroundings } from "./inline.ts";
import type { SettingOptions } from "./options.ts";
import { inRuns } from "./runs.ts";
import { mayStandUpright, withUpright } from "./upright.ts";
import { verticalForms } from "./vertical-forms.ts";

/** Reading a character makes V8 join a string's pieces, which the collector would otherwise move. */
function joined(html: string): string {
  html.charCodeAt(0);
  return html;
}

function withoutFinalBlanks(blocks: Block[]): Block[] {
  const end = blocks.findLastIndex((each) => each.type !== "line" || !each.children.every(isBlank));
  const last = blocks[end];
  if (last?.type !== "container" || end < blocks.length - 1) return blocks.slice(0, end + 1);
  return blocks.with(end, { ...last, children: withoutFinalBlanks(last.children) });
}

/** Columns, and a block across the lines, take their size from their content, so none may be skipped. */
const isPlainFlow = ({ type }: Style): boolean => type !== "columns" && type !== "horizontal";

export class HtmlWriter {
  readonly #inline: InlineRenderer;
  readonly #overridden: boolean;
  readonly #lose: Lose | undefined;
  readonly #runs: boolean;
  readonly #blank: string;
  #upright: boolean;
  #vertical: boolean;
  readonly #headingLines: string[] = [];

  constructor(
    options: SettingOptions,
    around: Surroundings & { lose?: Lose; runs?: boolean } = {},
  ) {
    this.#overridden = options.overrides !== undefined;
    this.#inline = new InlineRenderer(options, around);
    this.#lose = around.lose;
    this.#runs = around.runs === true;
    this.#blank = `<p>${this.#inline.lineBreak}</p>\n`;
    this.#upright = options.autoUpright === true;
    this.#vertical = options.vertical === true;
  }

  /** Whether short numbers stand upright in the container that is being written. */
  protected get upright(): boolean {
    return this.#upright;
  }

  blocks(blocks: Iterable<Block>): string {
    let html = "";
    for (const block of blocks) html += this.block(block);
    return html;
  }

  /** With `phrase`, inside a heading of several lines, which may hold only phrasing content. */
  block(block: Block, phrase = false): string {
    if (block.type === "line") return this.line(block, phrase);
    if (block.type === "container") return this.#container(block.style, block.children, phrase);
    if (phrase)
      return block.children.map((child) => this.block(child, true)).join(this.#inline.lineBreak);
    if (block.type === "markdown_block") {
      const content =
        block.tag === "pre"
          ? escapeHtml(
              linesIn(block)
                .map(({ children }) => plainText(children))
                .join("\n"),
            )
          : this.blocks(block.children);
      const [name, number] = block.tag === "ol" ? ["start", block.start] : ["value", block.number];
      const attribute = number === undefined ? "" : ` ${name}="${Number(number)}"`;
      return `${markdownElement(block.tag, content, this.#inline.markup, attribute)}\n`;
    }
    const lines = block.children as Line[];
    const [open, content, close] =
      block.type === "header"
        ? ['header class="aozora-header">', this.#header(lines), "header"]
        : block.type === "legend"
          ? [
              'details class="aozora-legend">\n<summary>凡例</summary>',
              this.#legend(lines),
              "details",
            ]
          : ['footer class="aozora-colophon">', this.blocks(withoutFinalBlanks(lines)), "footer"];
    return this.#inline.finish({ type: block.type }, `<${open}\n${content}</${close}>\n`, content);
  }

  protected line(line: Line, phrase: boolean): string {
    return this.#inForm(this.#line(line, phrase));
  }

  #inForm(html: string): string {
    return this.#vertical ? verticalForms(html) : html;
  }

  #line(line: Line, phrase: boolean): string {
    const inline = this.#inline;
    const { cst } = line;
    const clean = cst !== undefined && !needsEscaping(cst.source);
    const upright = this.#upright && (!cst || mayStandUpright(cst.source));
    inline.clean = clean;
    inline.lose = this.#lose && inLine(this.#lose, line);
    const stretches = clean && !phrase && !upright && !this.#overridden && line.stretches;
    if (stretches) {
      const direct = directHtml(cst, stretches, inline);
      inline.clean = false;
      if (direct === "") return this.#blank;
      // A line of one text has few pieces.
      return direct.length === cst.length ? `<p>${direct}</p>\n` : joined(`<p>${direct}</p>\n`);
    }

    const children = upright ? withUpright(line.children) : line.children;
    let blocks = false;
    for (const { type } of children)
      if (type !== "text" && type !== "ruby" && isBlock(type)) blocks = true;
    const content = inline.nodes(children, blocks && !phrase);
    inline.clean = false;

    let html: string;
    if (phrase) html = content;
    else if (!blocks) html = content ? `<p>${content}</p>\n` : this.#blank;
    else
      html = children.length === 1 ? `${content}\n` : `<div class="aozora-line">${content}</div>\n`;
    if (phrase) this.#headingLines.push(plainText(children).trim());
    return inline.finish({ type: "line", children }, joined(html), content);
  }

  #container(style: Style, children: Block[], phrase: boolean): string {
    const { lineBreak, markup } = this.#inline;
    const [upright, vertical] = [this.#upright, this.#vertical];
    if (style.type === "horizontal") this.#upright = this.#vertical = false;
    const content =
      phrase || style.type === "heading"
        ? children.map((child) => this.block(child, true)).join(lineBreak)
        : this.#runs && isPlainFlow(style)
          ? inRuns(children.map((child) => this.block(child)))
          : this.blocks(children);
    [this.#upright, this.#vertical] = [upright, vertical];
    let html: string;
    if (phrase) {
      html = styleElement(style, "phrase", content, "", markup);
    } else if (style.type === "heading") {
      const id = this.#inline.headingId(
        style.level,
        this.#headingLines.splice(0).join("　").trim(),
      );
      html = `${styleElement(style, "container", content, id, markup)}\n`;
    } else {
      html = `${styleElement(style, "container", `\n${content}`, "", markup)}\n`;
    }
    return this.#inline.finish({ type: "container", style }, html, content);
  }

  #header(lines: Line[]): string {
    const written = lines.map(({ role = "subtitle", children }) => {
      const tag = role === "title" ? "h1" : "p";
      return `<${tag} class="aozora-${role}">${this.#inline.nodes(this.#upright ? withUpright(children) : children)}</${tag}>\n`;
    });
    return this.#inForm(written.join(""));
  }

  /** Without the rules around it. The oldest legends have a title in place of the first. */
  #legend(lines: Line[]): string {
    const texts = lines.map(({ children }) => plainText(children));
    const inner = texts.slice(texts[0]?.startsWith("［") ? 0 : 1, -1);
    return inner.map((text) => (text ? `<p>${escapeHtml(text)}</p>\n` : this.#blank)).join("");
  }
}
