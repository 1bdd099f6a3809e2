// A document's text, as lines that each carry their part of the tree. What is inside a line never
// depends on other lines, so an edit parses only those that it touches.

import type { Encoding } from "../encoding/codecs.ts";
import type { Guess } from "../encoding/decode.ts";
import { checkLines, checkSize } from "../encoding/limits.ts";
import { markLongAccents } from "../reader/long-accents.ts";
import { type Reading, type SourceLine, variantOf } from "../reader/source-line.ts";
import type { Edit } from "../syntax/edit.ts";
import { type Engine, parseText, Syntax } from "../syntax/engine.ts";
import { eachLine, type Range, type Section } from "../syntax/nodes.ts";
import { type Frame, frameAfter, frameOf, sourceOf } from "../work/frame.ts";
import { findParts, type Parts } from "../work/parts.ts";
import { Analysis, BufferLine } from "./analysis.ts";
import { Changes, replaced } from "./changes.ts";
import { Skeleton } from "./skeleton.ts";

export interface BufferOptions extends Reading {
  /** The first lines are a header, though there is no legend or colophon; or, if false, never. */
  header?: boolean;
  /** The text's encoding was in doubt. */
  guess?: Guess;
  /** The encoding of the bytes that it was read from. */
  bytesIn?: Encoding;
}

export class TextBuffer {
  readonly options: BufferOptions;
  readonly engine: Engine;
  lines: BufferLine[];
  length: number;
  /** Counts the edits. */
  version = 0;
  #frame: Frame;
  /** From the first parse, until an edit. */
  #sections: Section[] | undefined;
  #skeleton: Skeleton | undefined;
  #wholeTree: Syntax | undefined;
  readonly #followers: Changes[] = [];
  #disposed = false;
  #text: string | undefined;
  #parts: Parts | undefined;
  #analysis: Analysis | undefined;
  /** Lines from this one on count their place from the end, so that an edit moves none of them. */
  #gap: number;

  constructor(
    engine: Engine,
    text: string,
    { dialect, prose, header, guess, bytesIn }: BufferOptions = {},
  ) {
    this.options = { dialect, prose, header, guess, bytesIn };
    checkSize(text.length);
    this.engine = engine;
    const { records, sections } = parseText(engine, text, variantOf(this.options));
    this.#text = text;
    this.length = text.length;
    this.lines = this.#readLines(text, records, 0, 0);
    this.#sections = sections;
    this.#frame = frameOf(this.lines, sections);
    this.#gap = this.lines.length;
    markLongAccents(this.lines, 0, this.lines.length);
  }

  /** `text` is that of whole lines, the first of which has this offset and index. */
  #readLines(text: string, records: Int32Array, offset: number, index: number): BufferLine[] {
    const lines: BufferLine[] = [];
    eachLine(records, (root, start, end) => {
      const line = new BufferLine(text.slice(start, end), records, root);
      line.readAs = this.options;
      line.offset = offset + start;
      line.index = index + lines.length;
      checkLines(lines.push(line));
    });
    return lines;
  }

  checkEdit({ start, end, text }: Edit): void {
    const whole = Number.isInteger(start) && Number.isInteger(end);
    if (!(whole && 0 <= start && start <= end && end <= this.length)) {
      throw new RangeError(`${start}..${end} is not a range within the text, 0..${this.length}.`);
    }
    if (typeof text !== "string") throw new TypeError("An edit's text must be a string.");
  }

  /** Returns the ranges of the new text whose lines have changed, in text or in meaning. */
  edit(start: number, end: number, text: string): Range[] {
    this.checkEdit({ start, end, text });
    const growth = text.length - (end - start);
    checkSize(this.length + growth);
    const { analysis } = this;
    const [oldColophon, oldLength] = [this.parts.colophonStart, this.lines.length];
    const colophon = this.offsetAt(oldColophon);

    // The line before comes along, in case the edit joins its CR to an LF.
    const first = this.indexAt(Math.max(0, start - 1));
    const old = this.lines.slice(first, this.indexAt(end) + 1);
    const offset = this.offsetAt(first);
    const before = sourceOf(old);
    const after = before.slice(0, start - offset) + text + before.slice(end - offset);
    const { records } = parseText(this.engine, after, variantOf(this.options));
    const fresh = this.#readLines(after, records, offset, first);
    checkLines(this.lines.length + fresh.length - old.length);
    this.#wholeTree?.replace(start, end, text);

    let [head, tail] = [0, 0];
    const most = Math.min(old.length, fresh.length);
    while (head < most && old[head].source === fresh[head].source) head++;
    while (head + tail < most && old.at(-tail - 1)?.source === fresh.at(-tail - 1)?.source) tail++;
    const removed = old.slice(head, old.length - tail);
    const added = fresh.slice(head, fresh.length - tail);
    this.#splice(first + head, removed.length, added);
    this.length += growth;
    this.version++;
    this.#text = this.#parts = this.#sections = undefined;
    this.#frame = frameAfter(
      this.engine,
      this.lines,
      this.#frame,
      first + head,
      removed.length,
      added.length,
    );

    const [from, to] = analysis.update(first + head, added.length, removed);
    this.touch(from, to);
    this.#touchColophon(oldColophon, this.lines.length - oldLength, from, to);
    const edges = [
      colophon > start ? colophon + growth : colophon,
      this.offsetAt(this.parts.colophonStart),
    ];
    const moved = edges[0] === edges[1] ? 0 : Math.max(...edges);
    // Made in one piece: changing a range afterwards makes V8 recompile all that reads ranges.
    return [
      {
        start: Math.min(start, this.offsetAt(from)),
        end: Math.max(start + text.length, this.offsetAt(to), moved),
      },
    ];
  }

  /** The lines above and below an edit that have entered or left the colophon. */
  #touchColophon(old: number, shift: number, from: number, to: number): void {
    const now = this.parts.colophonStart;
    this.touch(
      now === old ? from : Math.min(from, old, now),
      now === old + shift ? to : Math.max(to, old + shift, now),
    );
  }

  /** Learns which lines change from now on: in their text, their containers or their part of the work. */
  follow(): Changes {
    const changes = new Changes(this);
    this.#followers.push(changes);
    return changes;
  }

  /** Tells the followers that these lines have changed. */
  touch(from: number, to: number): void {
    for (const changes of this.#followers) changes.add(from, to);
  }

  #splice(index: number, count: number, added: BufferLine[]): void {
    const { lines, length } = this;
    for (; this.#gap < index + count; this.#gap++) {
      lines[this.#gap].offset += length;
      lines[this.#gap].index += lines.length;
    }
    for (; this.#gap > index + count; this.#gap--) {
      lines[this.#gap - 1].offset -= length;
      lines[this.#gap - 1].index -= lines.length;
    }
    this.lines = replaced(lines, index, index + count, added);
    this.#gap = index + added.length;
  }

  get text(): string {
    this.#text ??= sourceOf(this.lines);
    return this.#text;
  }

  get analysis(): Analysis {
    this.#analysis ??= new Analysis(this);
    return this.#analysis;
  }

  get parts(): Parts {
    this.#parts ??= findParts(this.lines, this.#frame, this.options.header);
    return this.#parts;
  }

  /** Legend, colophon, chapters and containers, outer before inner. */
  sections(): Section[] {
    if (this.#sections) return this.#sections;
    this.#skeleton ??= new Skeleton(this, this.follow());
    return this.#skeleton.sections(this.#frame);
  }

  /** For a query that no excerpt can answer. Once made, it follows the edits. */
  get wholeTree(): Syntax {
    if (!this.#wholeTree) {
      this.#wholeTree = new Syntax(this.engine, variantOf(this.options));
      this.#wholeTree.replace(0, 0, this.text);
    }
    return this.#wholeTree;
  }

  /** Without joining the whole text anew. */
  slice(start: number, end: number): string {
    if (this.#text !== undefined) return this.#text.slice(start, end);
    const first = this.indexAt(start);
    const offset = this.offsetAt(first);
    return sourceOf(this.lines.slice(first, this.indexAt(end) + 1)).slice(
      start - offset,
      end - offset,
    );
  }

  offsetOf(line: SourceLine): number {
    return line.offset < 0 ? line.offset + this.length : line.offset;
  }

  /** Where the line of an index starts; past the last, the end of the text. */
  offsetAt(index: number): number {
    return index < this.lines.length ? this.offsetOf(this.lines[index]) : this.length;
  }

  indexOf(line: SourceLine): number {
    return line.index < 0 ? line.index + this.lines.length : line.index;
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
    if (this.#disposed) throw new Error("The document has been disposed of.");
  }

  dispose(): void {
    this.#disposed = true;
    this.#wholeTree?.dispose();
  }
}

export const parseLines = (engine: Engine, text: string, reading?: Reading): BufferLine[] =>
  new TextBuffer(engine, text, reading).lines;
