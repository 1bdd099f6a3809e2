// What is made from all the lines of a buffer follows its edits by these.

/** The lines `from` up to `to` stand where `from` up to `oldTo` stood. */
export interface LineChange {
  from: number;
  to: number;
  oldTo: number;
}

type Lined = { readonly lines: readonly unknown[] };

/** Gathers edits into one stretch of lines, until that is taken. At first, all lines are new. */
export class Changes {
  readonly #buffer: Lined;
  /** How many lines at the top and at the bottom are as they were. */
  #kept: { head: number; tail: number } | undefined = { head: 0, tail: 0 };
  #oldLength = 0;

  constructor(buffer: Lined) {
    this.#buffer = buffer;
  }

  add(from: number, to: number): void {
    const [head, tail] = [from, this.#buffer.lines.length - to];
    const kept = this.#kept ?? { head, tail };
    this.#kept = { head: Math.min(head, kept.head), tail: Math.min(tail, kept.tail) };
  }

  take(): LineChange | undefined {
    if (!this.#kept) return undefined;
    const { head, tail } = this.#kept;
    const [length, oldLength] = [this.#buffer.lines.length, this.#oldLength];
    this.#kept = undefined;
    this.#oldLength = length;
    return { from: head, to: length - tail, oldTo: oldLength - tail };
  }
}

/** Like `splice`, but returns the list. That may be a copy, as spreading many items would overflow the stack. */
export function replaced<T>(list: T[], from: number, to: number, items: T[]): T[] {
  if (items.length >= 1000) return list.slice(0, from).concat(items, list.slice(to));
  list.splice(from, to - from, ...items);
  return list;
}

/** The indices of the lines that pass a test, in order. Only lines that change are tested again. */
export class ChosenLines {
  readonly #changes: Changes;
  readonly #test: (index: number) => boolean;
  #indices: number[] = [];

  constructor(changes: Changes, test: (index: number) => boolean) {
    this.#changes = changes;
    this.#test = test;
  }

  get indices(): readonly number[] {
    const change = this.#changes.take();
    if (!change) return this.#indices;
    const { from, to, oldTo } = change;
    const indices = this.#indices.filter((index) => index < from);
    for (let index = from; index < to; index++) if (this.#test(index)) indices.push(index);
    for (const index of this.#indices) if (index >= oldTo) indices.push(index + to - oldTo);
    this.#indices = indices;
    return indices;
  }
}
