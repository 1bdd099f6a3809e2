// A line as its reader sees it, with the way back to the source. Rules search this text, so ruby
// and annotations neither hide a slip nor make one.

import { MARKUP, roleOf, withoutMarkup } from "../../document/masks.ts";
import {
  type Inline,
  isKunten,
  isLayout,
  isParent,
  plainText,
  type Ruby,
} from "../../model/nodes.ts";
import type { Link } from "../../reader/annotation-context.ts";
import { readMeaning } from "../../reader/read-line.ts";
import type { SourceLine } from "../../reader/source-line.ts";
import type { Fix } from "../../report/report.ts";
import type { Edit } from "../../syntax/edit.ts";
import type { Range } from "../../syntax/nodes.ts";

/** What one report adds to its rule. The argument `better` is what was probably meant. */
export interface RuleReport<Slot extends string = "subject" | "better">
  extends Range,
    Partial<Pick<Fix, "edits">> {
  args: Record<Slot, string>;
}

export interface ProseRuby {
  node: Ruby;
  /** Where its base lies in the text. */
  from: number;
  to: number;
  base: string;
  reading: string;
}

/** Stands for a picture, a line break or kunten, so that the text on its two sides does not meet. */
export const OBJECT = "\uFFFC";

export class Prose {
  readonly line: SourceLine;
  readonly nodes: Inline[];
  readonly text: string;
  readonly rubies: ProseRuby[] = [];
  /** The notes that annotations set beside the text. */
  readonly glosses: Pick<ProseRuby, "from" | "to" | "reading">[] = [];
  readonly #leaves: Inline[] = [];
  readonly #starts: number[] = [];
  readonly #styles: { type: string; from: number; to: number }[] = [];
  #links: Link[] | undefined;
  #length = 0;

  /** `nodes` are the line's own, or those of a reading in it. */
  constructor(line: SourceLine, nodes = readMeaning(line).children) {
    this.line = line;
    this.nodes = nodes;
    this.text = this.#read(nodes);
  }

  #read(nodes: Inline[]): string {
    let text = "";
    for (const node of nodes) {
      const from = this.#length;
      if (isParent(node) && !isKunten(node)) {
        const base = this.#read(node.children);
        if (node.type === "ruby")
          this.rubies.push({
            node,
            from,
            to: this.#length,
            base,
            reading: withoutMarkup(plainText(node.reading)),
          });
        else this.#styles.push({ type: node.type, from, to: this.#length });
        if (node.type === "side_note" || node.type === "left_ruby")
          this.glosses.push({ from, to: this.#length, reading: plainText(node.reading) });
        text += base;
      } else if (node.type === "text" && node.value.includes(MARKUP)) {
        text += this.#read(
          Array.from(node.value.matchAll(/[^\u2063]+/g), ({ 0: value, index }): Inline => {
            const start = node.start + index;
            return { type: "text", value, start, end: start + value.length };
          }),
        );
      } else if (node.type !== "note") {
        const own = node.type === "text" ? node.value : plainText([node]) || OBJECT;
        this.#leaves.push(node);
        this.#starts.push(from);
        this.#length += own.length;
        text += own;
      }
    }
    return text;
  }

  #leafAt(at: number): number {
    let low = 0;
    for (let high = this.#starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >>> 1;
      if (this.#starts[middle] <= at) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Whether the character stands in the source as itself, and is no gaiji or accent. */
  isTyped(at: number): boolean {
    return this.#leaves[this.#leafAt(at)]?.type === "text";
  }

  isIn(at: number, ...types: string[]): boolean {
    return this.#styles.some(({ type, from, to }) => from <= at && at < to && types.includes(type));
  }

  /** Whether the line is a heading or a caption, or has a place of its own. */
  get isSetApart(): boolean {
    if (roleOf(this.line) !== "paragraph") return true;
    return this.#styles.some(
      ({ type, from }) =>
        from === 0 && (isLayout(type) || type === "heading" || type === "caption"),
    );
  }

  range(from: number, to: number): Range {
    const [first, last] = [this.#leafAt(from), this.#leafAt(to - 1)];
    const [head, tail] = [this.#leaves[first], this.#leaves[last]];
    return {
      start: head.type === "text" ? head.start + from - this.#starts[first] : head.start,
      end: tail.type === "text" ? tail.start + to - this.#starts[last] : tail.end,
    };
  }

  /** The first character of the text at or after an offset of the source. */
  indexOf(offset: number): number {
    let index = 0;
    for (let high = this.#leaves.length; index < high; ) {
      const middle = (index + high) >>> 1;
      if (this.#leaves[middle].end > offset) high = middle;
      else index = middle + 1;
    }
    return index === this.#leaves.length
      ? this.text.length
      : this.#starts[index] + Math.max(0, offset - this.#leaves[index].start);
  }

  /** Also in each annotation that quotes the text. Nothing if notation lies within it. */
  replace(from: number, to: number, text: string): Edit[] | undefined {
    const { line } = this;
    const [range, old] = [this.range(from, to), this.text.slice(from, to)];
    if (line.source.slice(range.start, range.end) !== old) return undefined;
    if (!this.#links) {
      this.#links = [];
      if (line.holdsAnnotation()) readMeaning(line, this.#links);
    }
    const edits = [{ ...range, text }];
    for (const [quoted, target] of this.#links) {
      if (
        range.end <= quoted.start ||
        range.start >= quoted.end ||
        line.source[target.start] === "［"
      )
        continue;
      const start = target.start + from - this.indexOf(quoted.start);
      if (
        start < target.start ||
        start + old.length > target.end ||
        !line.source.startsWith(old, start)
      )
        return undefined;
      edits.push({ start, end: start + old.length, text });
    }
    return edits;
  }

  report(from: number, to: number, better?: string): RuleReport {
    const edits = better === undefined ? undefined : this.replace(from, to, better);
    const { start, end } = this.range(from, to);
    const args = { subject: this.text.slice(from, to), better: better ?? "" };
    return { start, end, args, edits: edits && (() => edits) };
  }

  /** A report at each match of a global pattern. `judge` gives a better text, or null if it is none. */
  find(
    pattern: RegExp,
    judge: (found: string, at: number) => string | undefined | null = () => undefined,
  ): RuleReport[] {
    const reports: RuleReport[] = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(this.text); match; match = pattern.exec(this.text)) {
      const better = judge(match[0], match.index);
      if (better !== null)
        reports.push(this.report(match.index, match.index + match[0].length, better));
    }
    return reports;
  }
}
