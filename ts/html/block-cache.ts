// The fragment, block by block. A block is rendered again only when one of its lines has changed.

import { factsOf, type LineFacts } from "../document/analysis.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import type { Block, Line } from "../model/blocks.ts";
import type { Container } from "../reader/containers.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Range } from "../syntax/nodes.ts";
import {
  colophonBlocks,
  headerBlocks,
  legendBlocks,
  nestLines,
  ParsedLine,
  refuseIfTooDeep,
} from "../work/blocks.ts";
import { bodyRange } from "../work/parts.ts";
import type { RenderOptions, SettingOptions } from "./options.ts";
import { HtmlWriter } from "./writer.ts";

export interface HtmlBlock {
  /** The same for as long as the block's lines are. */
  key: number;
  /** Its first and last line, from 1. */
  line: number;
  endLine: number;
  html: string;
}

/** With `start` and `end`, only the blocks that overlap that range. */
export interface BlockOptions extends RenderOptions, Partial<Range> {
  /** An `AbortSignal`, which not every project has the type of. */
  signal?: { throwIfAborted(): void };
}

interface Rendered {
  key: number;
  html: string;
  /** What it was made from. */
  inputs: unknown[];
}

/** Shared by all documents, so that a preview can switch between them. */
let nextKey = 0;

function outermost(container: Container | undefined): Container | undefined {
  let found: Container | undefined;
  for (let each = container; each; each = each.parent) if (each.style) found = each;
  return found;
}

export interface CacheOptions extends Pick<SettingOptions, "autoUpright"> {
  /** In a block of several lines, a comment before each says how far it is from the first. */
  marksLines?: boolean;
}

/** Keeps each line's HTML, so that an edit in a long container renders one line. */
class CachingWriter extends HtmlWriter {
  mark: ((line: SourceLine) => string) | undefined;
  readonly #lines = new WeakMap<LineFacts, { phrase: boolean; upright: boolean; html: string }>();

  protected override line(line: Line, phrase: boolean): string {
    const cst = line.cst as SourceLine;
    const facts = factsOf(cst);
    const { upright } = this;
    const known = this.#lines.get(facts);
    const html =
      known?.phrase === phrase && known.upright === upright ? known.html : super.line(line, phrase);
    this.#lines.set(facts, { phrase, upright, html });
    return this.mark ? this.mark(cst) + html : html;
  }
}

export class BlockCache {
  readonly #buffer: TextBuffer;
  readonly #blocks = new WeakMap<SourceLine, Rendered>();
  readonly #writer: CachingWriter;
  readonly #marksLines: boolean;

  constructor(buffer: TextBuffer, { autoUpright, marksLines = false }: CacheOptions = {}) {
    this.#buffer = buffer;
    this.#writer = new CachingWriter({ autoUpright, vertical: autoUpright });
    this.#marksLines = marksLines;
  }

  *read({
    signal,
    start = 0,
    end = Number.POSITIVE_INFINITY,
    ...options
  }: BlockOptions): Generator<HtmlBlock> {
    const buffer = this.#buffer;
    const { lines, parts, version } = buffer;
    void buffer.analysis;

    const custom =
      options.overrides || options.rubyBrackets !== undefined ? new HtmlWriter(options) : undefined;
    const [first, last] = [buffer.indexAt(start), buffer.indexAt(Math.max(start, end - 1))];

    const block = (from: number, to: number, read: () => Iterable<Block>): HtmlBlock => {
      signal?.throwIfAborted();
      if (buffer.version !== version)
        throw new Error("The document was edited while its blocks were being read.");
      this.#writer.mark =
        this.#marksLines && to - from > 1
          ? (line) => `<!--${buffer.indexOf(line) - from}-->`
          : undefined;
      const { key, html } = this.#cached(from, to, () => this.#writer.blocks(read()));
      return { key, line: from + 1, endLine: to, html: custom ? custom.blocks(read()) : html };
    };
    const wanted = (from: number, to: number): boolean => from < to && from <= last && to > first;

    if (parts.headerEnd > 0 && wanted(0, parts.legendStart))
      yield block(0, parts.legendStart, () => headerBlocks(buffer));
    if (wanted(parts.legendStart, parts.legendEnd))
      yield block(parts.legendStart, parts.legendEnd, () => legendBlocks(buffer));

    const [bodyStart, bodyEnd] = bodyRange(lines, parts);
    const owner = (index: number): Container | undefined => outermost(factsOf(lines[index]).inside);
    let from = Math.max(bodyStart, first);
    while (from > bodyStart && from < bodyEnd && owner(from) && owner(from - 1) === owner(from))
      from--;
    for (let to = from + 1; from < bodyEnd && from <= last; from = to++) {
      const container = owner(from);
      while (container && to < bodyEnd && owner(to) === container) to++;
      const next = block(from, to, () =>
        nestLines(buffer, lines.slice(from, to), (line) => this.#parsed(line)),
      );
      if (next.html !== "") yield next;
    }
    if (wanted(parts.colophonStart, lines.length))
      yield block(parts.colophonStart, lines.length, () => colophonBlocks(buffer));
  }

  #cached(from: number, to: number, render: () => string): Rendered {
    const { lines, parts } = this.#buffer;
    const inputs: unknown[] = [
      from < parts.legendEnd && `${from < parts.legendStart} ${parts.headerEnd}`,
      from === parts.colophonStart,
    ];
    for (let index = from; index < to; index++)
      inputs.push(lines[index].facts, factsOf(lines[index]).inside);
    const known = this.#blocks.get(lines[from]);
    if (
      known?.inputs.length === inputs.length &&
      known.inputs.every((each, i) => each === inputs[i])
    )
      return known;
    const html = render();
    const rendered = { key: html === known?.html ? known.key : nextKey++, html, inputs };
    this.#blocks.set(lines[from], rendered);
    return rendered;
  }

  #parsed(line: SourceLine): ParsedLine | undefined {
    const { problems, step, silent, inside } = factsOf(line);
    refuseIfTooDeep(this.#buffer, line, problems, step);
    return silent ? undefined : Object.assign(new ParsedLine(this.#buffer, line), { inside });
  }
}
