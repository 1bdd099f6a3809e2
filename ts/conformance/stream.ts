// The elements found so far, and the line that is being read.

import type { SourceLine } from "../reader/source-line.ts";
import type { Range } from "../syntax/nodes.ts";
import type { Element, SpecFinding } from "./element.ts";
import { directive, escapeText } from "./markup.ts";

export class Stream {
  readonly elements: Element[] = [];
  readonly findings: SpecFinding[] = [];
  readonly text: string;
  line!: SourceLine;

  constructor(text: string) {
    this.text = text;
  }

  range(node: number): Range {
    const { line } = this;
    return { start: line.offset + line.start(node), end: line.offset + line.end(node) };
  }

  /** Where the plain text before the present node starts, within its line. */
  get plainStart(): number {
    return Math.max(this.elements.at(-1)?.end ?? 0, this.line.offset);
  }

  add(kind: string, node: number, html: string, more: Partial<Element> = {}): void {
    const { start, end } = { ...this.range(node), ...more };
    this.elements.push({ kind, html, source: this.text.slice(start, end), ...more, start, end });
  }

  addDirective(node: number): void {
    this.add("directive", node, directive(this.line.text(node)));
  }

  report(code: string, severity: SpecFinding["severity"], range: Range): void {
    this.findings.push({ code, severity, start: range.start, end: range.end });
  }

  /** Takes the elements from `start` on out of the stream, and writes them with their text. */
  absorb(start: number, end: number): { html: string; source: string } {
    let from = this.elements.length;
    while (from > 0 && this.elements[from - 1].start >= start) from--;
    let [html, source, done] = ["", "", start];
    for (const element of this.elements.splice(from)) {
      const plain = this.text.slice(done, element.start);
      html += escapeText(plain) + element.html;
      source += plain + element.source;
      done = element.end;
    }
    const plain = this.text.slice(done, end);
    return { html: html + escapeText(plain), source: source + plain };
  }
}
