// The fragment, block by block. A block is rendered again only when one of its lines has changed.

import { factsOf, type LineFacts } from "../document/analysis.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import type { Container } from "../reader/containers.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Range } from "../syntax/nodes.ts";
import { Nest, refuseIfTooDeep } from "../work/blocks.ts";
import { bodyRange } from "../work/parts.ts";
import type { RenderOptions } from "./options.ts";
import { inHeading, WorkRenderer } from "./work.ts";

export interface Block {
  /** The same for as long as the block's lines are. */
  key: number;
  /** Its first and last line, from 1. */
  line: number;
  endLine: number;
  html: string;
}

/** With `start` and `end`, only the blocks that overlap that range. */
export interface BlockOptions extends RenderOptions, Partial<Range> {
  signal?: AbortSignal;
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

export class Blocks {
  readonly #buffer: TextBuffer;
  readonly #blocks = new WeakMap<SourceLine, Rendered>();
  readonly #lines = new WeakMap<LineFacts, { phrase: boolean; html: string }>();

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
  }

  *read({
    signal,
    start = 0,
    end = Number.POSITIVE_INFINITY,
    ...options
  }: BlockOptions): Generator<Block> {
    const buffer = this.#buffer;
    const { lines, parts, version } = buffer;
    void buffer.analysis;
    const usual = new WorkRenderer(buffer, {});
    const custom =
      options.overrides || options.rubyBrackets !== undefined
        ? new WorkRenderer(buffer, options)
        : undefined;
    const [first, last] = [buffer.indexAt(start), buffer.indexAt(Math.max(start, end - 1))];

    const block = (from: number, to: number, render: (work: WorkRenderer) => string): Block => {
      signal?.throwIfAborted();
      if (buffer.version !== version)
        throw new Error("The document was edited while its blocks were being read.");
      const { key, html } = this.#cached(from, to, () => render(usual));
      return { key, line: from + 1, endLine: to, html: custom ? render(custom) : html };
    };
    const wanted = (from: number, to: number): boolean => from < to && from <= last && to > first;

    if (parts.headerEnd > 0 && wanted(0, parts.legendStart))
      yield block(0, parts.legendStart, (work) => work.header());
    if (wanted(parts.legendStart, parts.legendEnd))
      yield block(parts.legendStart, parts.legendEnd, (work) => work.legend());

    const [bodyStart, bodyEnd] = bodyRange(lines, parts);
    const owner = (index: number): Container | undefined => outermost(factsOf(lines[index]).inside);
    let from = Math.max(bodyStart, first);
    while (from > bodyStart && from < bodyEnd && owner(from) && owner(from - 1) === owner(from))
      from--;
    for (let to = from + 1; from < bodyEnd && from <= last; from = to++) {
      const container = owner(from);
      while (container && to < bodyEnd && owner(to) === container) to++;
      const next = block(from, to, (work) =>
        this.#render(work, lines.slice(from, to), work === usual),
      );
      if (next.html !== "") yield next;
    }
    if (wanted(parts.colophonStart, lines.length))
      yield block(parts.colophonStart, lines.length, (work) => work.colophon());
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

  #render(work: WorkRenderer, lines: SourceLine[], keep: boolean): string {
    const nest = new Nest<string>(work.container.bind(work));
    for (const line of lines) {
      const facts = factsOf(line);
      refuseIfTooDeep(this.#buffer, line, [
        ...facts.problems,
        ...(facts.step?.findings.map(({ problem }) => problem) ?? []),
      ]);
      if (facts.silent) continue;
      const phrase = inHeading(facts.inside);
      const known = keep ? this.#lines.get(facts) : undefined;
      const html =
        known?.phrase === phrase ? known.html : work.line(line, readMeaning(line), facts.inside);
      if (keep) this.#lines.set(facts, { phrase, html });
      nest.enter(facts.inside);
      nest.add(html);
    }
    nest.enter(undefined);
    return nest.blocks.join("");
  }
}
