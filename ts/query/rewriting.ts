// A query whose matches are replaced, or reported, as a whole.

import { parseLines, type TextBuffer } from "../document/text-buffer.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { Failure } from "../report/report.ts";
import { message } from "../report/words.ts";
import { applyEdits, type Edit } from "../syntax/edit.ts";
import type { Engine } from "../syntax/engine.ts";
import type { Range } from "../syntax/nodes.ts";
import { type Query, queryFor } from "../syntax/query.ts";
import { templateOf } from "../syntax/template.ts";
import { type Match, spanOf } from "./search.ts";

/** A query may put this capture on what is meant. Otherwise that is the outermost node. */
const WHOLE = "match";

export const LOOSE_PREDICATE = message(
  'A predicate holds only inside the parentheses of its pattern, as in ((reading) @r (#eq? @r "よみ")).',
  '述語は、((reading) @r (#eq? @r "よみ")) のようにパターンの括弧の中に書いてください。',
);

export class WholeQuery {
  readonly query: Query;
  readonly #isMarked: boolean;

  constructor(engine: Engine, source: string) {
    const own = queryFor(engine, source);
    if (own.hasLoosePredicate) throw new Failure(LOOSE_PREDICATE);
    this.#isMarked = own.captureNames.includes(WHOLE);
    this.query = this.#isMarked ? own : queryFor(engine, own.capturingRoots(WHOLE));
  }

  rangeOf(match: Match): Range {
    const { start, end } = (this.#isMarked && spanOf(match, WHOLE)) || match;
    return { start, end };
  }

  /** A capture that a match lacks is empty. */
  template(source: string): (buffer: TextBuffer, match: Match) => string {
    const template = templateOf(source, this.query.captureNames);
    return (buffer, match) =>
      template((name) => {
        const span = name === WHOLE ? this.rangeOf(match) : spanOf(match, name);
        return span ? buffer.slice(span.start, span.end) : "";
      });
  }
}

const editedLines = (buffer: TextBuffer, line: SourceLine, edits: Edit[]): SourceLine[] =>
  parseLines(buffer.engine, applyEdits(line.source, edits), buffer.options);

/** A line's edits, and a bar wherever they would let a ruby's base run on into the kanji before it. */
export function withBars(buffer: TextBuffer, line: SourceLine, edits: Edit[]): Edit[] {
  const starts = new Set(line.ofType("ruby").map((ruby) => line.start(ruby)));
  const seams: { at: number; edit: Edit; before: boolean }[] = [];
  let growth = 0;
  const result = edits.map((edit) => ({ ...edit }));
  for (const edit of result) {
    if (starts.has(edit.start)) seams.push({ at: edit.start + growth, edit, before: true });
    growth += edit.text.length - (edit.end - edit.start);
    if (starts.has(edit.end)) seams.push({ at: edit.end + growth, edit, before: false });
  }
  let next = 0;
  for (const fresh of seams.length > 0 ? editedLines(buffer, line, edits) : []) {
    for (const ruby of fresh.ofType("ruby")) {
      const { start, end } = fresh.range(fresh.base(ruby));
      while (next < seams.length && seams[next].at < fresh.offset + end) next++;
      const seam = seams[next - 1];
      if (!seam || seam.at <= fresh.offset + start || start > fresh.start(ruby)) continue;
      seam.edit.text = seam.before ? `｜${seam.edit.text}` : `${seam.edit.text}｜`;
    }
  }
  return result;
}

/** The code of a mistake that a line's edits would bring in. */
export function mistakeAfter(
  buffer: TextBuffer,
  line: SourceLine,
  edits: Edit[],
): string | undefined {
  const codesOf = (each: SourceLine): string[] =>
    readMeaning(each).problems.map(({ code }) => code);
  const count = (codes: string[], code: string): number =>
    codes.filter((each) => each === code).length;
  const [old, fresh] = [codesOf(line), editedLines(buffer, line, edits).flatMap(codesOf)];
  return [...new Set(fresh)].find((code) => count(fresh, code) > count(old, code));
}
