import { checkSize } from "../encoding/limits.ts";
import type { Edit } from "../syntax/edit.ts";
import type { Engine } from "../syntax/engine.ts";
import type { Range } from "../syntax/nodes.ts";
import type { BufferLine } from "./analysis.ts";
import { ChosenLines } from "./changes.ts";
import {
  type LineRole,
  type Masked,
  type MaskedLine,
  roleOf,
  touchesMask,
  writtenOf,
} from "./masks.ts";
import { type BufferOptions, TextBuffer } from "./text-buffer.ts";

function difference(old: string, fresh: string): Edit {
  const most = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === fresh[head]) head++;
  while (head + tail < most && old[old.length - tail - 1] === fresh[fresh.length - tail - 1])
    tail++;
  return { start: head, end: old.length - tail, text: fresh.slice(head, fresh.length - tail) };
}

export interface Masking {
  mask(text: string): Masked;
  /** The whole lines around an edit that can be masked alone, provided that they are all paragraphs. */
  around(text: string, edit: Edit): Range | undefined;
}

/** Its `text` and lines are masked. It is made from, and edited as, the text that is `written`. */
export class MaskedBuffer extends TextBuffer {
  written: string;
  readonly #masking: Masking;
  #headings: ChosenLines | undefined;

  constructor(engine: Engine, written: string, options: BufferOptions, masking: Masking) {
    checkSize(written.length);
    const masked = masking.mask(written);
    super(engine, masked.text, options);
    this.written = written;
    this.#masking = masking;
    this.#label(0, this.lines.length, written, masked.roles);
  }

  /** The indices of the lines that the format's own markup makes headings. */
  get headingLines(): readonly number[] {
    this.#headings ??= new ChosenLines(
      this.follow(),
      (index) => typeof roleOf(this.lines[index]) === "number",
    );
    return this.#headings.indices;
  }

  /** `text` and `roles` start with the line `from`. */
  #label(from: number, to: number, text: string, roles: LineRole[]): void {
    let offset = 0;
    for (let index = from; index < to; index++) {
      const line: BufferLine & MaskedLine = this.lines[index];
      const written = text.slice(offset, offset + line.source.length);
      offset += written.length;
      const role = roles[index - from] ?? "paragraph";
      const changed = line.role !== undefined && (line.role !== role || line.written !== written);
      line.written = written;
      line.role = role;
      if (!changed) continue;
      this.analysis.watcher?.changed(line);
      this.touch(index, index + 1);
    }
  }

  /** The lines whose masks an edit may change. A fence that opens changes all below it. */
  #reach(edit: Edit): [from: number, to: number] {
    const { lines, length } = this;
    const range = this.#masking.around(this.written, edit);
    if (!range) return [0, lines.length];
    const from = this.indexAt(range.start);
    const to = range.end === length ? lines.length : this.indexAt(range.end);
    const isProse = lines.slice(from, to).every((line) => roleOf(line) === "paragraph");
    return isProse ? [from, to] : [0, lines.length];
  }

  /** Those lines are masked anew, and what differs is parsed. */
  override edit(start: number, end: number, text: string): Range[] {
    this.checkEdit({ start, end, text });
    const written = this.written.slice(0, start) + text + this.written.slice(end);
    checkSize(written.length);
    const [from, to] = this.#reach({ start, end, text });
    const [offset, oldEnd] = [this.offsetAt(from), this.offsetAt(to)];
    // Made from the lines, as a slice of the whole text would keep a copy of that with each of them.
    const before = this.lines.slice(from, to).map(writtenOf).join("");
    const after = before.slice(0, start - offset) + text + before.slice(end - offset);
    const masked = this.#masking.mask(after);
    const change = difference(this.slice(offset, oldEnd), masked.text);
    // The next line comes along, since an equal one may take its place.
    const old = this.lines.slice(from, to + 1);
    const typed = old.map((line) => line.typed);
    const [first, last, count] = [this.indexAt(start), this.indexAt(end), this.lines.length];
    const ranges = super.edit(offset + change.start, offset + change.end, change.text);
    this.written = written;

    const growth = this.lines.length - count;
    const newTo = from + old.length + growth;
    if (to < count) masked.roles[to + growth - from] = roleOf(old[to - from]);
    this.#label(from, newTo, to < count ? after + writtenOf(old[to - from]) : after, masked.roles);
    for (let index = from; index < newTo; index++) {
      const was = index < first ? index : index - growth > last ? index - growth : -1;
      if (this.lines[index].typed === typed[was - from]) continue;
      this.lines[index].typed = typed[was - from];
      this.touch(index, index + 1);
    }
    return ranges;
  }
}

/** The text as the file has it. */
export const writtenText = (buffer: TextBuffer): string =>
  buffer instanceof MaskedBuffer ? buffer.written : buffer.text;

/** Whether edits at offsets in the whole text change prose alone. If so, they hold for the file as they are. */
export function sparesMasks(buffer: TextBuffer, edits: Edit[]): boolean {
  if (!(buffer instanceof MaskedBuffer)) return true;
  return edits.every(({ start, end, text }) => {
    const index = buffer.indexAt(start);
    const [line, offset] = [buffer.lines[index], buffer.offsetAt(index)];
    return (
      buffer.slice(start, end) === buffer.written.slice(start, end) &&
      !(line && touchesMask(line, { start: start - offset, end: end - offset, text }))
    );
  });
}
