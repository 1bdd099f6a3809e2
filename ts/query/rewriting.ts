// A query whose matches are replaced, or reported, as a whole.

import { parseLines, type TextBuffer } from "../document/text-buffer.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { Failure } from "../report/report.ts";
import { filled, message, words } from "../report/words.ts";
import { childAt } from "../syntax/child-at.ts";
import { applyEdits, type Edit, shiftedEdits } from "../syntax/edit.ts";
import type { Engine } from "../syntax/engine.ts";
import type { Range } from "../syntax/nodes.ts";
import { ignoredAmong } from "../syntax/predicates.ts";
import { type Query, queryFor } from "../syntax/query.ts";
import { refuseMistyped, templateOf } from "../syntax/template.ts";
import { unmasked } from "./masked.ts";
import { type Match, spanOf } from "./search.ts";

/** A query may put this capture on what is meant. Otherwise that is the outermost node. */
const WHOLE = "match";

export const LOOSE_PREDICATE = message(
  'A predicate holds only inside the parentheses of its pattern, as in ((reading) @r (#eq? @r "よみ")).',
  '述語は、((reading) @r (#eq? @r "よみ")) のようにパターンの括弧の中に書いてください。',
);

const IGNORED = words(
  "#{operator} is not evaluated, so a rewrite cannot have it. Use #eq?, #match? or #any-of?.",
  "#{operator} は評価されないため、置換には使えません。#eq?、#match?、#any-of? を使ってください。",
);

const BREAK = /\r\n?|\n/g;

/** The nodes that are made of whole lines, with their breaks. */
const LINES = ["line", "container", "chapter", "legend", "colophon", "document"];

function withoutBreak(buffer: TextBuffer, { start, end }: Range): Range {
  const tail = buffer.slice(Math.max(start, end - 2), end);
  return { start, end: end - (/\r?\n$|\r$/.exec(tail)?.[0].length ?? 0) };
}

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
  #spanOf(match: Match, name: string): Range {
    return name === WHOLE ? this.rangeOf(match) : (spanOf(match, name) ?? { start: 0, end: 0 });
  }

  template(source: string): (buffer: TextBuffer, match: Match) => string {
    const template = templateOf(source, this.query.captureNames);
    return (buffer, match) =>
      template((name) => {
        const { start, end } = withoutBreak(buffer, this.#spanOf(match, name));
        return unmasked(buffer, buffer.slice(start, end), start);
      });
  }

  /** A line's break is left where it is, unless the template is empty or ends in a break of its own. */
  rewrite(source: string): (buffer: TextBuffer, match: Match) => Edit {
    const { captureNames, predicates } = this.query;
    const operator = ignoredAmong(predicates);
    if (operator) throw new Failure(filled(IGNORED, { operator }));
    refuseMistyped(source, captureNames);
    const [crlf, cr, lf] = ["\r\n", "\r", "\n"].map((lineBreak) =>
      templateOf(source.replace(BREAK, lineBreak), captureNames),
    );
    const takesBreaks = source === "" || /[\r\n]$/.test(source);
    const cut = takesBreaks ? (_: TextBuffer, range: Range) => range : withoutBreak;
    return (buffer, match) => {
      const [first] = buffer.lines;
      const lineBreak = first?.source.slice(first.length) || "\n";
      const isLines = (name = ""): boolean => LINES.includes(match.captures[name]?.type);
      const template = lineBreak === "\n" ? lf : lineBreak === "\r" ? cr : crlf;
      const text = template((name, next) => {
        const { start, end } = cut(buffer, this.#spanOf(match, name));
        const isParted = !takesBreaks && isLines(name) && isLines(next);
        return buffer.slice(start, end) + (isParted ? lineBreak : "");
      });
      return { ...cut(buffer, this.rangeOf(match)), text };
    };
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

/** As `withBars`, for an edit that may be made alone or with others. Only its neighbours are read. */
export function withOwnBars(buffer: TextBuffer, line: SourceLine, edit: Edit): Edit {
  const [before, after] = [childAt(line, edit.start - 1), childAt(line, edit.end)];
  const from = before ? line.start(before) : 0;
  const to = after ? line.end(after) : line.length;
  const [near] = parseLines(buffer.engine, line.source.slice(from, to), buffer.options);
  if (!near) return edit;
  const [{ text }] = withBars(buffer, near, shiftedEdits([edit], -from));
  if (text === edit.text || !text.endsWith("｜")) return { ...edit, text };
  // It takes in the ruby that the bar is for, so that no other edit drops that ruby and leaves the bar.
  return { start: edit.start, end: to, text: text + line.source.slice(edit.end, to) };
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
