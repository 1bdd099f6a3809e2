import { checkSize } from "../encoding/limits.ts";
import type { Edit } from "../syntax/edit.ts";
import type { Engine } from "../syntax/engine.ts";
import type { Range } from "../syntax/nodes.ts";
import type { BufferLine } from "./analysis.ts";
import { type Masked, type MaskedLine, touchesMask } from "./masks.ts";
import { type BufferOptions, TextBuffer } from "./text-buffer.ts";

function difference(old: string, fresh: string): Edit {
  const most = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === fresh[head]) head++;
  while (head + tail < most && old[old.length - tail - 1] === fresh[fresh.length - tail - 1])
    tail++;
  return { start: head, end: old.length - tail, text: fresh.slice(head, fresh.length - tail) };
}

/** Its `text` and lines are masked. It is made from, and edited as, the text that is `written`. */
export class MaskedBuffer extends TextBuffer {
  written: string;
  readonly #mask: (text: string) => Masked;
  #masked: string;

  constructor(
    engine: Engine,
    written: string,
    options: BufferOptions,
    mask: (text: string) => Masked,
  ) {
    checkSize(written.length);
    const masked = mask(written);
    super(engine, masked.text, options);
    this.written = written;
    this.#mask = mask;
    this.#masked = masked.text;
    this.#label(masked);
  }

  #label({ roles }: Masked, changed?: (line: BufferLine) => void): void {
    let offset = 0;
    for (const [index, line] of (this.lines as (BufferLine & MaskedLine)[]).entries()) {
      const written = this.written.slice(offset, offset + line.source.length);
      const role = roles[index] ?? "paragraph";
      if (line.role !== undefined && (line.role !== role || line.written !== written))
        changed?.(line);
      line.written = written;
      line.role = role;
      offset += written.length;
    }
  }

  /** A fence that opens changes all below it, so the text is masked anew, and what differs is parsed. */
  override edit(start: number, end: number, text: string): Range[] {
    this.checkEdit({ start, end, text });
    const written = this.written.slice(0, start) + text + this.written.slice(end);
    checkSize(written.length);
    const masked = this.#mask(written);
    const [old, first, last] = [[...this.lines], this.indexAt(start), this.indexAt(end)];
    const change = difference(this.#masked, masked.text);
    const ranges = super.edit(change.start, change.end, change.text);
    [this.written, this.#masked] = [written, masked.text];
    this.#label(masked, (line) => {
      this.analysis.watcher?.changed(line);
      this.touch(this.indexOf(line), this.indexOf(line) + 1);
    });
    const growth = this.lines.length - old.length;
    for (const [index, line] of this.lines.entries())
      line.typed =
        index < first
          ? old[index].typed
          : index - growth > last
            ? old[index - growth].typed
            : undefined;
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
