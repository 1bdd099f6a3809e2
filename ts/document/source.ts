// A document's text, as lines that each carry their part of the tree.

import { type Engine, Syntax } from "../syntax/engine.ts";
import { checkSize } from "../syntax/errors.ts";
import { RECORD, readSections, type Section } from "../syntax/nodes.ts";
import { Line } from "./line.ts";
import { carryingLines } from "./long-accents.ts";
import { findParts, type Parts } from "./parts.ts";

export class Source {
  readonly engine: Engine;
  readonly lines: Line[];
  readonly length: number;
  readonly #syntax: Syntax;
  readonly #text: string;
  #parts: Parts | undefined;

  constructor(engine: Engine, text: string) {
    checkSize(text.length);
    this.engine = engine;
    this.#syntax = new Syntax(engine);
    this.#syntax.replace(0, 0, text);
    this.#text = text;
    this.length = text.length;
    this.lines = this.#readLines(text, 0, 0);
    for (const index of carryingLines(this.lines, 0, this.lines.length)) {
      this.lines[index].accentTo = true;
      this.lines[index + 1].accentFrom = true;
    }
  }

  /** `text` is that of whole lines, the first of which has this offset and index. */
  #readLines(text: string, offset: number, index: number): Line[] {
    const records = this.#syntax.lines(offset, offset + text.length);
    const lines: Line[] = [];
    for (let root = 0; root < records.length; root += RECORD * (records[root + 3] + 1)) {
      const start = records[root + 1];
      const line = new Line(text.slice(start - offset, records[root + 2] - offset), records, root);
      line.offset = start;
      line.index = index + lines.length;
      lines.push(line);
    }
    return lines;
  }

  get text(): string {
    return this.#text;
  }

  get parts(): Parts {
    this.#parts ??= findParts(this, readSections(this.#syntax.sections(false)));
    return this.#parts;
  }

  /** Legend, colophon, chapters and containers, outer before inner. */
  sections(): Section[] {
    return readSections(this.#syntax.sections(true));
  }

  offsetOf(line: Line): number {
    return line.offset;
  }

  indexOf(line: Line): number {
    return line.index;
  }

  /** The index of the line that holds an offset; past the end, that of the last line. */
  indexAt(offset: number): number {
    let low = 0;
    for (let high = this.lines.length - 1; low < high; ) {
      const middle = (low + high + 1) >>> 1;
      if (this.offsetOf(this.lines[middle]) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Throws once the document has been disposed of. */
  assertOpen(): void {
    void this.#syntax.handle;
  }

  dispose(): void {
    this.#syntax.dispose();
  }
}
