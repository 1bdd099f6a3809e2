// The stream of elements as the specification's HTML, and as its serialization.

import type { Element } from "./element.ts";
import { escapeText } from "./markup.ts";
import type { RevisionRules } from "./revisions.ts";

/** §4.5: a long rule starts a paragraph. */
const isolateRules = (text: string): string =>
  text.replace(/\n(?=[ \t]*([-=_])\1{9,}[ \t]*$)/gm, "\n\n");

class Paragraphs {
  html = "";
  #state: "between" | "after-block" | "paragraph" | "heading-start" | "heading" | "last-tags" =
    "between";
  #newlines = 0;

  #separate(): void {
    if (this.#state === "paragraph") this.html += "</p>\n";
    else if (this.#state === "after-block" || this.#state === "last-tags") this.html += "\n";
  }

  inline(html: string): void {
    if (this.#state === "heading-start") {
      this.#state = "heading";
    } else if (this.#state === "heading" || (this.#state === "paragraph" && this.#newlines < 2)) {
      if (this.#newlines > 0) this.html += "<br />\n";
    } else {
      this.#separate();
      this.html += "<p>";
      this.#state = "paragraph";
    }
    this.html += html;
    this.#newlines = 0;
  }

  text(text: string): void {
    for (const [index, line] of isolateRules(text).split("\n").entries()) {
      if (index > 0) this.#newlines++;
      if (line !== "") this.inline(escapeText(line));
    }
  }

  block(html: string, opensHeading = false): void {
    this.#separate();
    this.html += html;
    this.#state = opensHeading ? "heading-start" : html === "" ? "between" : "after-block";
  }

  /** The end tag of a block that the source left open. No line break comes between such tags. */
  lastTag(html: string): void {
    if (this.#state === "paragraph") this.#separate();
    this.html += html;
    this.#state = "last-tags";
  }

  end(): string {
    if (this.#state !== "after-block") this.#separate();
    return this.html;
  }
}

export function writeHtml(
  text: string,
  elements: Element[],
  unclosed: Element[],
  { closesEveryBlock }: RevisionRules,
): string {
  const page = new Paragraphs();
  let done = 0;
  for (const { start, end, html, block, kind, container } of elements) {
    page.text(text.slice(done, start));
    if (block) page.block(html, kind === "containerOpen" && container?.style.type === "heading");
    else page.inline(html);
    done = end;
  }
  page.text(text.slice(done));
  for (const { block, container } of unclosed.toReversed()) {
    if (!container) continue;
    if (!block) page.inline(container.endTag);
    else if (closesEveryBlock) page.lastTag(container.endTag);
    // A vector of f02014d pins that no end tag is made up for a block without a closer.
    else if (!container.withoutCloser) page.block(container.endTag);
  }
  return page.end();
}

export function writeSource(text: string, elements: Element[]): string {
  let result = "";
  let done = 0;
  for (const { start, end, source, block } of elements) {
    result += text.slice(done, start) + (block ? `\n\n${source}\n\n` : source);
    done = end;
  }
  return isolateRules(result + text.slice(done)).replace(/\n{3,}/g, "\n\n");
}
