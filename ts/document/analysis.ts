// What is kept with each line, so that an edit costs the lines that it changes.

import { type Inline, isParent, plainText } from "../model/nodes.ts";
import {
  type Container,
  type ContainerChange,
  NO_CONTAINERS,
  type State,
  step,
} from "../reader/containers.ts";
import type { Delimiter } from "../reader/delimiter.ts";
import { markLongAccents } from "../reader/long-accents.ts";
import type { LineReport } from "../reader/problems.ts";
import { readMeaning } from "../reader/read-line.ts";
import { SourceLine } from "../reader/source-line.ts";
import { stretchesOf } from "../reader/stretches.ts";
import type { Range } from "../syntax/nodes.ts";
import type { Parts } from "../work/parts.ts";

export interface LineHeading extends Range {
  level: number;
  text: string;
}

export interface LineFacts {
  readonly problems: LineReport[];
  readonly delimiters: Delimiter[];
  readonly silent: boolean;
  readonly headings: LineHeading[];
  /** Above the body, where openers and closers have no effect. */
  inert: boolean;
  before: State | undefined;
  after: State;
  inside: Container | undefined;
  step: ContainerChange | undefined;
}

export class BufferLine extends SourceLine {
  facts: LineFacts | undefined;
  /** As an editor has it, if there some of its kana are decomposed. */
  typed: string | undefined;
}

/** Only for the lines of a buffer whose `analysis` has been asked for. */
export const factsOf = (line: SourceLine): LineFacts => (line as BufferLine).facts as LineFacts;

type Lines = { readonly lines: BufferLine[]; readonly parts: Parts };

function headingsIn(nodes: Inline[], found: LineHeading[]): LineHeading[] {
  for (const node of nodes) {
    if (node.type === "heading") {
      found.push({
        level: node.level,
        text: plainText(node.children).trim(),
        start: node.start,
        end: node.end,
      });
    } else if (node.type !== "ruby" && isParent(node)) {
      headingsIn(node.children, found);
    }
  }
  return found;
}

const NONE: never[] = [];
const QUIET = { children: undefined, problems: NONE, delimiters: NONE, silent: false };

const same = (a: State | undefined, b: State): boolean =>
  a === b || (a !== undefined && a.top === b.top && a.ended.join() === b.ended.join());

export class Analysis {
  /** The lines that have a mistake, and those that have or open a heading. In no order. */
  readonly troubled = new Set<BufferLine>();
  readonly headed = new Set<BufferLine>();
  /** Is told of the lines that an edit changes. */
  watcher:
    | { changed(line: SourceLine, nodes?: Inline[]): void; removed(line: SourceLine): void }
    | undefined;
  readonly #buffer: Lines;
  #bodyStart = 0;

  constructor(buffer: Lines) {
    this.#buffer = buffer;
    this.#propagate(0, buffer.lines.length);
  }

  /** `count` new lines from `index` on have replaced `removed`. Returns the lines that changed. */
  update(index: number, count: number, removed: BufferLine[]): [from: number, to: number] {
    const { lines, parts } = this.#buffer;
    for (const line of removed) {
      this.troubled.delete(line);
      this.headed.delete(line);
      this.watcher?.removed(line);
    }
    let [from, to] = [index, index + count];
    for (const changed of markLongAccents(lines, from, to)) {
      lines[changed].facts = undefined;
      [from, to] = [Math.min(from, changed), Math.max(to, changed + 1)];
    }
    if (parts.legendEnd !== this.#bodyStart || from < this.#bodyStart) {
      [from, to] = [0, Math.max(to, parts.legendEnd, this.#bodyStart + count)];
    }
    return [from, this.#propagate(from, Math.min(to, lines.length))];
  }

  /** Goes on past `to` until a line starts in the state that it did before. */
  #propagate(from: number, to: number): number {
    const { lines, parts } = this.#buffer;
    this.#bodyStart = parts.legendEnd;
    let state = from === 0 ? NO_CONTAINERS : factsOf(lines[from - 1]).after;
    for (let index = from; index < lines.length; index++) {
      const line = lines[index];
      const facts = line.facts ?? this.#read(line);
      const inert = index < this.#bodyStart;
      if (facts.inert !== inert || !same(facts.before, state)) {
        facts.inert = inert;
        facts.before = state;
        facts.step =
          inert || facts.delimiters.length === 0 ? undefined : step(state, line, facts.delimiters);
        facts.after = facts.step?.after ?? state;
        facts.inside = facts.step ? facts.step.inside : state.top;
        if (facts.problems.length > 0 || facts.step?.problems.length) this.troubled.add(line);
        else this.troubled.delete(line);
      } else if (index >= to) {
        return index;
      }
      state = facts.after;
    }
    return lines.length;
  }

  #read(line: BufferLine): LineFacts {
    const { children, problems, delimiters, silent } = stretchesOf(line)
      ? QUIET
      : readMeaning(line);
    const headings = children ? headingsIn(children, []) : NONE;
    this.watcher?.changed(line, children);
    if (headings.length > 0 || delimiters.some(({ styles }) => styles[0]?.type === "heading"))
      this.headed.add(line);
    else this.headed.delete(line);
    line.facts = {
      problems,
      delimiters,
      silent,
      headings,
      inert: false,
      before: undefined,
      after: NO_CONTAINERS,
      inside: undefined,
      step: undefined,
    };
    return line.facts;
  }
}
