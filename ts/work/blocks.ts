// Builds something, such as HTML, from lines and the containers around them.

import { AozoraError, MAX_DEPTH } from "../encoding/limits.ts";
import type { Style } from "../notation/style.ts";
import { type Container, NO_CONTAINERS, step } from "../reader/containers.ts";
import type { Problem } from "../reader/problems.ts";
import { type Meaning, readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { ParsedWork } from "./parts.ts";

export interface Builder<T> {
  /** A shortcut for a line without annotations. Undefined if there is none for this line. */
  direct?(line: SourceLine, inside: Container | undefined): T | undefined;
  line(line: SourceLine, meaning: Meaning, inside: Container | undefined): T;
  container(style: Style, children: T[], container: Container): T;
}

export function refuseIfTooDeep(work: ParsedWork, line: SourceLine, problems: Problem[]): void {
  if (problems.length === 0 || !problems.some(({ code }) => code === "too-deep")) return;
  const place = `Line ${work.indexOf(line) + 1}`;
  throw new AozoraError("too-deep", `${place} nests annotations over the limit of ${MAX_DEPTH}.`);
}

/** Collects what is built from lines, and folds it into their containers. */
export class Nest<T> {
  readonly blocks: T[] = [];
  readonly #stack: { container: Container; children: T[] }[] = [];
  #inside: Container | undefined;
  readonly #fold: Builder<T>["container"];

  constructor(fold: Builder<T>["container"]) {
    this.#fold = fold;
  }

  /** Makes `inside` the container that `add` adds to. */
  enter(inside: Container | undefined): void {
    const stack = this.#stack;
    if (this.#inside === inside) return;
    this.#inside = inside;
    const entering: Container[] = [];
    let kept = inside;
    for (; kept && stack[kept.depth - 1]?.container !== kept; kept = kept.parent)
      entering.push(kept);
    for (const { container, children } of this.#leave(kept?.depth ?? 0)) {
      if (container.style) this.add(this.#fold(container.style, children, container));
      else for (const child of children) this.add(child);
    }
    for (const container of entering.reverse()) stack.push({ container, children: [] });
  }

  *#leave(depth: number): Generator<{ container: Container; children: T[] }> {
    while (this.#stack.length > depth)
      yield this.#stack.pop() as { container: Container; children: T[] };
  }

  add(block: T): void {
    const stack = this.#stack;
    (stack.length > 0 ? stack[stack.length - 1].children : this.blocks).push(block);
  }
}

/** The top-level blocks of some lines. Nothing is kept with the lines, so one pass is cheap. */
export function buildBlocks<T>(work: ParsedWork, lines: SourceLine[], builder: Builder<T>): T[] {
  const nest = new Nest<T>(builder.container.bind(builder));
  let state = NO_CONTAINERS;
  for (const line of lines) {
    const direct = builder.direct?.(line, state.top);
    if (direct !== undefined) {
      nest.enter(state.top);
      nest.add(direct);
      continue;
    }
    const meaning = readMeaning(line);
    refuseIfTooDeep(work, line, meaning.problems);
    let inside = state.top;
    if (meaning.delimiters.length > 0) {
      const stepped = step(state, line, meaning.delimiters);
      refuseIfTooDeep(
        work,
        line,
        stepped.findings.map(({ problem }) => problem),
      );
      ({ inside, after: state } = stepped);
    }
    if (meaning.silent) continue;
    nest.enter(inside);
    nest.add(builder.line(line, meaning, inside));
  }
  nest.enter(undefined);
  return nest.blocks;
}
