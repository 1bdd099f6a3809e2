// The containers that are open at a line. A state is an immutable chain, so lines share it and an
// edit's effect has ended as soon as a line gets the state that it had before.

import { MAX_DEPTH } from "../encoding/limits.ts";
import type { Style, Term } from "../notation/style.ts";
import { closerFor, type Delimiter } from "./delimiter.ts";
import { type LineReport, type ProblemCode, problem } from "./problems.ts";
import type { SourceLine } from "./source-line.ts";

export interface Container {
  readonly line: SourceLine;
  readonly opener: Delimiter;
  /** Undefined if its opener was not understood. */
  readonly style: Style | undefined;
  /** Opened by a clause of its parent's opener, and closed with it. */
  readonly joined: boolean;
  readonly parent: Container | undefined;
  readonly depth: number;
}

export interface State {
  readonly top: Container | undefined;
  /** Types of container that ended with another. A late closer for one is no further mistake. */
  readonly ended: readonly string[];
}

export const NO_CONTAINERS: State = { top: undefined, ended: [] };

/** What a line's openers and closers do. */
export interface ContainerChange {
  /** The innermost container around the line's own text. */
  inside: Container | undefined;
  after: State;
  problems: LineReport[];
  /** The container that each of the line's closers closes. */
  closed: [closer: Delimiter, container: Container][];
}

/** The report for a container that ends without its closer, if that is a mistake. */
export function unclosed({ line, opener, joined }: Container): LineReport[] {
  if (joined || !opener.shape) return [];
  return [problem("unclosed-container", line, opener, closerFor(opener.shape))];
}

function find(
  top: Container | undefined,
  test: (container: Container) => boolean,
): Container | undefined {
  let container = top;
  while (container && !test(container)) container = container.parent;
  return container;
}

const typeOf = ({ style, opener }: Container): string | undefined =>
  style?.type ?? opener.shape?.term.meaning.type;

class Stepper implements ContainerChange {
  inside: Container | undefined;
  after: State;
  readonly problems: LineReport[] = [];
  readonly closed: [Delimiter, Container][] = [];
  readonly #line: SourceLine;

  constructor(state: State, line: SourceLine) {
    this.inside = state.top;
    this.after = state;
    this.#line = line;
  }

  #report(code: ProblemCode, at: Delimiter, subject: string): void {
    this.problems.push(problem(code, this.#line, at, subject));
  }

  open(opener: Delimiter): void {
    let top = this.after.top;
    // One ここから indent gives way to the next. So does an opener that was not understood.
    const owner = find(top, (container) => !container.joined);
    const isIndent = ({ shape }: Delimiter): boolean =>
      shape?.form === "block-open" && shape.term.meaning.type === "indent";
    if (owner && (opener.shape ? isIndent(opener) && isIndent(owner.opener) : !owner.opener.shape))
      top = owner.parent;

    opener.opened ??= [];
    const { opened } = opener as Delimiter & { opened: Container[] };
    for (const [index, style] of (opener.styles.length > 0
      ? opener.styles
      : [undefined]
    ).entries()) {
      const depth = (top?.depth ?? 0) + 1;
      if (depth > MAX_DEPTH) {
        this.#report("too-deep", opener, "");
        break;
      }
      // The same opener in the same place gives the same object, which is how states converge.
      const known = opened[index];
      top =
        known && known.parent === top
          ? known
          : { line: this.#line, opener, style, joined: index > 0, parent: top, depth };
      opened[index] = top;
    }
    this.after = { top, ended: [] };
  }

  #end(container: Container, closer: Delimiter): void {
    const ended = [...this.after.ended];
    for (let inner = this.after.top; inner && inner !== container; inner = inner.parent) {
      this.problems.push(...unclosed(inner));
      ended.push(typeOf(inner) ?? "");
    }
    this.closed.push([closer, container]);
    const top = container.parent;
    this.after = top || ended.length > 0 ? { top, ended } : NO_CONTAINERS;
  }

  #matching(term: Term): Container | undefined {
    return find(this.after.top, (container) => typeOf(container) === term.meaning.type);
  }

  /** A closer that was not understood ends the openers that use its words, or one as obscure. */
  #closeByName(closer: Delimiter): void {
    const words = this.#line.source.slice(closer.start + "［＃ここで".length, closer.end - 1);
    const before = this.after;
    for (const word of words
      .replace(/終わ?り$/, "")
      .split("、", 8)
      .filter(Boolean)) {
      const named = find(
        this.after.top,
        ({ line, opener, joined }) =>
          !joined && line.source.slice(opener.start, opener.end).includes(word),
      );
      if (named) this.#end(named, closer);
    }
    const obscure = find(before.top, ({ opener }) => !opener.shape);
    if (obscure && this.after === before) this.#end(obscure, closer);
  }

  close(closer: Delimiter): void {
    const { ended } = this.after;
    if (!closer.shape) {
      this.#closeByName(closer);
      return;
    }

    for (const term of closer.alsoCloses) {
      const container = this.#matching(term);
      if (container && container === this.after.top) this.#end(container, closer);
    }
    const { term, form } = closer.shape;
    const matching = this.#matching(term);
    const index = ended.indexOf(term.meaning.type);
    const owner = find(this.after.top, (container) => !container.joined);
    const container = matching ?? (index < 0 && form === "block-close" ? owner : undefined);
    if (container) {
      const { opener } = container;
      const differs = !container.joined && opener.shape?.term !== term;
      if (opener.shape && differs)
        this.#report("mismatched-closer", closer, closerFor(opener.shape));
      this.#end(container, closer);
      for (const also of closer.alsoCloses) {
        const outer = this.#matching(also);
        if (outer && outer === this.after.top) this.#end(outer, closer);
      }
    } else if (index >= 0) {
      this.after = { top: this.after.top, ended: ended.toSpliced(index, 1) };
    } else {
      this.#report("unmatched-closer", closer, this.#line.source.slice(closer.start, closer.end));
    }
  }
}

export function step(state: State, line: SourceLine, delimiters: Delimiter[]): ContainerChange {
  const stepper = new Stepper(state, line);
  for (const delimiter of delimiters) {
    if (delimiter.opens) stepper.open(delimiter);
    else stepper.close(delimiter);
    if (delimiter.leading) stepper.inside = stepper.after.top;
  }
  return stepper;
}
