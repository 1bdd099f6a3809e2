// What a preview must change to show a text as it is now.

import { type Changes, type LineChange, replaced } from "../document/changes.ts";
import { MaskedBuffer } from "../document/masked-buffer.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import type { BlockOptions, HtmlBlock } from "../html/block-cache.ts";
import { firstWhere } from "../syntax/child-at.ts";
import { isBlankLine } from "../work/parts.ts";
import { type PreviewUpdate, shiftLines } from "./preview.ts";

export interface Blocks {
  read(range: BlockOptions): Iterable<HtmlBlock>;
}

/** Shared by all documents, so that a view may pass on its last id when it switches to another. */
let nextId = 0;

export class PreviewSource {
  readonly #buffer: TextBuffer;
  readonly #blocks: Blocks;
  readonly #changes: Changes;
  /** What the view shows after the update of `#resultId`. */
  #shown: HtmlBlock[] = [];
  #resultId: string | undefined;

  constructor(buffer: TextBuffer, blocks: Blocks) {
    this.#buffer = buffer;
    this.#blocks = blocks;
    this.#changes = buffer.follow();
  }

  update(previousResultId?: string): PreviewUpdate {
    const follows = previousResultId !== undefined && previousResultId === this.#resultId;
    const change = this.#changes.take();
    // A text that cannot be rendered throws, and the next update must then be whole.
    this.#resultId = undefined;
    const update = follows ? { previousResultId, ...this.#stretch(change) } : this.#whole();
    this.#resultId = `${Date.now()}.${nextId++}`;
    return { resultId: this.#resultId, ...update };
  }

  #whole(): Omit<PreviewUpdate, "resultId"> {
    this.#shown = [...this.#blocks.read({})];
    const blocks = this.#shown.map((block) => ({ ...block }));
    return { start: 0, deleteCount: 0, blocks, lineShift: 0 };
  }

  #stretch(change: LineChange | undefined): Omit<PreviewUpdate, "resultId"> {
    if (!change) return { start: 0, deleteCount: 0, blocks: [], lineShift: 0 };
    const [buffer, shown] = [this.#buffer, this.#shown];
    const { lines } = buffer;
    const lineShift = change.to - change.oldTo;
    // What Markdown shows does not follow its masks in all things, so all its blocks are compared.
    let { from, to } = buffer instanceof MaskedBuffer ? { from: 0, to: lines.length } : change;
    let [start, end] = [0, 0];
    /** Widens the stretch to the whole of the shown blocks that it overlaps. */
    const cover = (first: number, last: number): void => {
      [from, to] = [Math.min(from, first), Math.max(to, last)];
      start = firstWhere(shown, ({ endLine }) => endLine > from);
      end = firstWhere(shown, ({ line }) => line > to - lineShift);
      if (start >= end) return;
      from = Math.min(from, shown[start].line - 1);
      to = Math.max(to, shown[end - 1].endLine + lineShift);
    };
    // Blank lines may enter or leave the body, and the block beyond them may gain or lose lines.
    while (from > 0 && isBlankLine(lines[from - 1])) from--;
    while (to < lines.length && isBlankLine(lines[to])) to++;
    cover(Math.max(0, from - 1), Math.min(lines.length, to + 1));
    const fresh = [
      ...this.#blocks.read({ start: buffer.offsetAt(from), end: buffer.offsetAt(to) }),
    ];
    if (fresh.length > 0) cover(fresh[0].line - 1, fresh[fresh.length - 1].endLine);

    const old = shown.slice(start, end);
    const stays = (
      was: HtmlBlock | undefined,
      now: HtmlBlock | undefined,
      shift: number,
    ): boolean =>
      was !== undefined &&
      was.key === now?.key &&
      was.line + shift === now.line &&
      was.endLine + shift === now.endLine;
    let [head, tail] = [0, 0];
    const most = Math.min(old.length, fresh.length);
    while (head < most && stays(old[head], fresh[head], 0)) head++;
    while (head + tail < most && stays(old.at(-tail - 1), fresh.at(-tail - 1), lineShift)) tail++;
    const known = new Set(old.slice(head, old.length - tail).map(({ key }) => key));
    const blocks = fresh
      .slice(head, fresh.length - tail)
      .map(({ html, ...block }) => (known.has(block.key) ? block : { ...block, html }));

    shiftLines(shown, end, lineShift);
    this.#shown = replaced(shown, start, end, fresh);
    return { start: start + head, deleteCount: old.length - head - tail, blocks, lineShift };
  }
}
