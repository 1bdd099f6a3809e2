// The blocks of a work: header, legend, lines and containers, colophon.

import type { TextBuffer } from "../document/text-buffer.ts";
import { plainText } from "../model/nodes.ts";
import type { Style } from "../notation/style.ts";
import type { Container } from "../reader/containers.ts";
import type { Meaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { type Builder, buildBlocks } from "../work/blocks.ts";
import { readHeader } from "../work/header.ts";
import { bodyRange, isBlankLine, linesAboveLegend } from "../work/parts.ts";
import { directHtml } from "./direct.ts";
import { isBlock, styleElement } from "./elements.ts";
import { escapeHtml, needsEscaping } from "./escape.ts";
import { InlineRenderer, type NameHeading } from "./inline.ts";
import type { RenderOptions } from "./options.ts";

const BLANK = "<p><br></p>\n";

/** Reading a character makes V8 join a string's pieces, which the collector would otherwise move. */
function joined(html: string): string {
  html.charCodeAt(0);
  return html;
}

/** A heading of several lines may hold only phrasing content. */
export function inHeading(inside: Container | undefined): boolean {
  for (let container = inside; container; container = container.parent) {
    if (container.style?.type === "heading") return true;
  }
  return false;
}

export class WorkRenderer implements Builder<string> {
  readonly #buffer: TextBuffer;
  readonly #inline: InlineRenderer;
  readonly #overridden: boolean;
  readonly #named: boolean;
  readonly #headingLines: string[] = [];

  constructor(buffer: TextBuffer, options: RenderOptions, nameHeading?: NameHeading) {
    this.#buffer = buffer;
    this.#overridden = options.overrides !== undefined;
    this.#named = nameHeading !== undefined;
    this.#inline = new InlineRenderer(options, nameHeading);
  }

  direct(line: SourceLine, inside: Container | undefined): string | undefined {
    if (this.#overridden || line.accentFrom || line.accentTo || inHeading(inside)) return undefined;
    if (line.isLeaf(line.root)) return BLANK;
    const content = directHtml(line, line.root, this.#inline);
    return content === undefined || needsEscaping(line.source)
      ? undefined
      : joined(`<p>${content}</p>\n`);
  }

  line(line: SourceLine, { children }: Meaning, inside: Container | undefined): string {
    const inline = this.#inline;
    const phrase = inHeading(inside);
    let blocks = false;
    for (const { type } of children)
      if (type !== "text" && type !== "ruby" && isBlock(type)) blocks = true;
    inline.clean = !needsEscaping(line.source);
    const content = inline.nodes(children, blocks && !phrase);
    inline.clean = false;

    let html: string;
    if (phrase) html = content;
    else if (!blocks) html = `<p>${content || "<br>"}</p>\n`;
    else
      html = children.length === 1 ? `${content}\n` : `<div class="aozora-line">${content}</div>\n`;
    if (phrase && this.#named) this.#headingLines.push(plainText(children).trim());
    return inline.finish({ type: "line", children }, joined(html), content);
  }

  container(style: Style, children: string[], { parent }: Container): string {
    const phrase = inHeading(parent);
    let html: string;
    let content: string;
    if (phrase) {
      content = children.join("<br>");
      html = styleElement(style, "phrase", content);
    } else if (style.type === "heading") {
      content = children.join("<br>");
      const id = this.#inline.headingId(
        style.level,
        this.#headingLines.splice(0).join("　").trim(),
      );
      html = `${styleElement(style, "container", content, id)}\n`;
    } else {
      content = children.reduce((all, child) => all + child, "");
      html = `${styleElement(style, "container", `\n${content}`)}\n`;
    }
    return this.#inline.finish({ type: "container", style }, html, content);
  }

  header(): string {
    const { parts } = this.#buffer;
    if (parts.headerEnd === 0) return "";
    const lines = readHeader(this.#buffer).map(({ role, children }) => {
      const tag = role === "title" ? "h1" : "p";
      return `<${tag} class="aozora-${role}">${this.#inline.nodes(children)}</${tag}>\n`;
    });
    const content = lines.join("");
    const html = `<header class="aozora-header">\n${content}</header>\n`;
    const rest = linesAboveLegend(this.#buffer.lines, parts);
    return this.#inline.finish({ type: "header" }, html, content) + this.#blocks(rest);
  }

  /** The legend shows notation, so the lines between its rules are written as they are. */
  legend(): string {
    const { legendStart, legendEnd } = this.#buffer.parts;
    if (legendStart === legendEnd) return "";
    const lines = this.#buffer.lines.slice(legendStart, legendEnd - 1);
    if (!lines[0].source.startsWith("［")) lines.shift();
    const content = lines.map((line) => `<p>${escapeHtml(line.content) || "<br>"}</p>\n`).join("");
    const html = `<details class="aozora-legend">\n<summary>凡例</summary>\n${content}</details>\n`;
    return this.#inline.finish({ type: "legend" }, html, content);
  }

  body(): string {
    const { lines, parts } = this.#buffer;
    return this.#blocks(lines.slice(...bodyRange(lines, parts)));
  }

  colophon(): string {
    const lines = this.#buffer.lines.slice(this.#buffer.parts.colophonStart);
    if (lines.length === 0) return "";
    const content = this.#blocks(
      lines.slice(0, lines.findLastIndex((line) => !isBlankLine(line)) + 1),
    );
    const html = `<footer class="aozora-colophon">\n${content}</footer>\n`;
    return this.#inline.finish({ type: "colophon" }, html, content);
  }

  #blocks(lines: SourceLine[]): string {
    let html = "";
    for (const block of buildBlocks(this.#buffer, lines, this)) html += block;
    return html;
  }
}
