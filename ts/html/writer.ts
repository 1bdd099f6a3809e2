// The model's blocks as HTML.

import type { Block, Line } from "../model/blocks.ts";
import { inLine, type Lose } from "../model/losses.ts";
import { isBlank, plainText } from "../model/nodes.ts";
import type { Style } from "../notation/style.ts";
import { directHtml } from "./direct.ts";
import { isBlock, markdownElement, styleElement } from "./elements.ts";
import { escapeHtml, needsEscaping } from "./escape.ts";
import { InlineRenderer, type NameHeading } from "./inline.ts";
import type { RenderOptions } from "./options.ts";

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

export class HtmlWriter {
  readonly #inline: InlineRenderer;
  readonly #overridden: boolean;
  readonly #lose: Lose | undefined;
  readonly #headingLines: string[] = [];

  constructor(options: RenderOptions, nameHeading?: NameHeading, lose?: Lose) {
    this.#overridden = options.overrides !== undefined;
    this.#inline = new InlineRenderer(options, nameHeading);
    this.#lose = lose;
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
    if (block.type === "markdown_block")
      return `${markdownElement(block.tag, this.blocks(block.children))}\n`;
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
    const inline = this.#inline;
    const { cst } = line;
    const clean = cst !== undefined && !needsEscaping(cst.source);
    if (clean && line.unread && !phrase && !this.#overridden) {
      const direct = directHtml(cst, cst.root, inline);
      if (direct !== undefined) return direct ? joined(`<p>${direct}</p>\n`) : "<p><br></p>\n";
    }

    const { children } = line;
    let blocks = false;
    for (const { type } of children)
      if (type !== "text" && type !== "ruby" && isBlock(type)) blocks = true;
    inline.clean = clean;
    inline.lose = this.#lose && inLine(this.#lose, line);
    const content = inline.nodes(children, blocks && !phrase);
    inline.clean = false;

    let html: string;
    if (phrase) html = content;
    else if (!blocks) html = `<p>${content || "<br>"}</p>\n`;
    else
      html = children.length === 1 ? `${content}\n` : `<div class="aozora-line">${content}</div>\n`;
    if (phrase) this.#headingLines.push(plainText(children).trim());
    return inline.finish({ type: "line", children }, joined(html), content);
  }

  #container(style: Style, children: Block[], phrase: boolean): string {
    const content =
      phrase || style.type === "heading"
        ? children.map((child) => this.block(child, true)).join("<br>")
        : this.blocks(children);
    let html: string;
    if (phrase) {
      html = styleElement(style, "phrase", content);
    } else if (style.type === "heading") {
      const id = this.#inline.headingId(
        style.level,
        this.#headingLines.splice(0).join("　").trim(),
      );
      html = `${styleElement(style, "container", content, id)}\n`;
    } else {
      html = `${styleElement(style, "container", `\n${content}`)}\n`;
    }
    return this.#inline.finish({ type: "container", style }, html, content);
  }

  #header(lines: Line[]): string {
    const written = lines.map(({ role = "subtitle", children }) => {
      const tag = role === "title" ? "h1" : "p";
      return `<${tag} class="aozora-${role}">${this.#inline.nodes(children)}</${tag}>\n`;
    });
    return written.join("");
  }

  /** Without the rules around it. The oldest legends have a title in place of the first. */
  #legend(lines: Line[]): string {
    const texts = lines.map(({ children }) => plainText(children));
    const inner = texts.slice(texts[0]?.startsWith("［") ? 0 : 1, -1);
    return inner.map((text) => `<p>${escapeHtml(text) || "<br>"}</p>\n`).join("");
  }
}
