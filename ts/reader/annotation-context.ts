// What the annotations of one line share: they wrap its nodes, and report mistakes.

import { graphemes } from "../encoding/slice.ts";
import { type MakeParent, Nesting } from "../model/nesting.ts";
import type { Gaiji } from "../model/nodes.ts";
import { holdsRuby, type Inline, plainText } from "../model/nodes.ts";
import type { Effect, Style } from "../notation/style.ts";
import type { Range } from "../syntax/nodes.ts";
import { readGaiji, readNote } from "./annotation.ts";
import { type LineReport, type ProblemCode, problem } from "./problems.ts";
import type { SourceLine } from "./source-line.ts";

export type GlossEffect = Extract<Effect, { type: "side_note" | "left_ruby" | "ruby_note" }>;

export const isGloss = (meaning: Style | Effect): meaning is GlossEffect =>
  meaning.type === "side_note" || meaning.type === "left_ruby" || meaning.type === "ruby_note";

/** A quoted target and its text, or an opener and its closer. */
export type Link = [Range, Range];

/** What reading a line finds besides its nodes. Links are gathered only if there is a list. */
export interface Gathered {
  problems: LineReport[];
  links?: Link[];
}

export class AnnotationContext {
  readonly line: SourceLine;
  /** Inside a quote or a reading, from where nothing reaches the rest of the line. */
  readonly nested: boolean;
  readonly readQuote: (node: number) => Inline[];
  /** While a ruby's base is being read: the list that the ruby will join. */
  outer: Inline[] | undefined;
  /** An annotation has an effect on the whole line, or would have had another with more of it. */
  concernsLine = false;
  readonly #gathered: Gathered;
  readonly #spans = new Nesting();
  readonly #deferred: ((nodes: Inline[]) => void)[] = [];

  constructor(
    line: SourceLine,
    gathered: Gathered,
    nested: boolean,
    readQuote: (node: number) => Inline[],
  ) {
    this.line = line;
    this.#gathered = gathered;
    this.nested = nested;
    this.readQuote = readQuote;
  }

  report(code: ProblemCode, range: Range, subject = ""): void {
    this.#gathered.problems.push(problem(code, this.line, range, subject));
  }

  link(first: Range, second: Range): void {
    this.#gathered.links?.push([first, second]);
  }

  showAsNote(node: number, nodes: Inline[]): void {
    nodes.push(readNote(this.line, node));
  }

  refuse(code: ProblemCode, node: number, nodes: Inline[], subject = this.line.text(node)): void {
    this.report(code, this.line.range(node), subject);
    this.showAsNote(node, nodes);
  }

  /** The gaiji of an annotation that gives an address but has no ※. */
  gaijiOfNote(node: number): Gaiji | undefined {
    const { line } = this;
    const { gaiji, bad } = readGaiji(line, node);
    if (bad === undefined) return gaiji;
    this.report("bad-gaiji-address", line.range(bad), line.text(bad));
    return undefined;
  }

  /** Work that may reach out of a base waits until its ruby is in the line. */
  outsideRuby(nodes: Inline[], work: (nodes: Inline[]) => void): void {
    if (this.outer) this.#deferred.push(work);
    else work(nodes);
  }

  afterRuby(nodes: Inline[]): void {
    if (this.#deferred.length > 0) for (const work of this.#deferred.splice(0)) work(nodes);
  }

  /** `at` is the annotation to blame. */
  wrap(nodes: Inline[], range: Range, at: Range, type: string, make: MakeParent): boolean {
    const result = this.#spans.wrap(nodes, range, type, make);
    if (result === "too-deep") this.report("too-deep", at);
    return result === "done";
  }

  style(nodes: Inline[], range: Range, at: Range, styles: Style[]): void {
    // V8 makes a new hidden class for each object that starts with a spread.
    for (const style of styles) {
      this.wrap(nodes, range, at, style.type, (children, start, end) =>
        Object.assign({}, style, { children, start, end }),
      );
    }
  }

  /** Sets the quote beside a range, as the annotation `node` asks. */
  gloss(nodes: Inline[], range: Range, node: number, effect: GlossEffect, quote: number): void {
    const once = this.readQuote(quote);
    const repeats = "repeated" in effect && plainText(once).length <= 2;
    const done = this.wrap(
      nodes,
      range,
      this.line.range(node),
      effect.type,
      (children, start, end) => {
        const reading = repeats ? graphemes(plainText(children)).flatMap(() => once) : once;
        if (effect.type === "ruby_note" && !holdsRuby(children))
          return { type: "ruby", children, reading, start, end };
        const type = effect.type === "ruby_note" ? "side_note" : effect.type;
        return { type, side: effect.side, children, reading, start, end };
      },
    );
    if (!done) this.showAsNote(node, nodes);
  }
}
