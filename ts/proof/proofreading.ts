// The rules' findings as diagnostics.

import { factsOf } from "../document/analysis.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import type { Locale } from "../report/words.ts";
import type { Range } from "../syntax/nodes.ts";
import { type Diagnostic, worded } from "./diagnostic.ts";
import { asRule, type ProjectRule } from "./project-rules.ts";
import { type ProofedLine, Proofreader, type RuledReport } from "./proofreader.ts";
import { isOn, RULES } from "./rules/catalog.ts";
import type { AnyRule, Circumstances } from "./rules/rule.ts";

export interface Proofing extends Omit<Circumstances, "encoding" | "typing"> {
  /** Sets and rules to turn on, or with `no-` before them, off. */
  rules?: readonly string[];
  /** The most findings of one rule: those nearest to the offset `around`. */
  limit?: number;
  around?: number;
  queries?: ProjectRule[];
}

/** A buffer keeps the proofreader of the latest settings. */
class Kept extends Proofreader {
  settings: unknown[] = [];
}

function proofreaderOf(
  buffer: TextBuffer,
  { rules = [], orthography, vertical, library, typos, queries }: Proofing,
): Proofreader {
  const { analysis } = buffer;
  const settings = [rules.join(), orthography, vertical, library, typos, queries];
  const known = analysis.watcher;
  if (known instanceof Kept && known.settings.every((each, at) => each === settings[at]))
    return known;
  const active = RULES.filter(
    (rule) =>
      isOn(rule, rules) && (library || rule.set !== "library") && (typos || rule.set !== "typos"),
  );
  const typing = isOn({ code: "novel", set: "novel" }, rules);
  for (const own of queries ?? [])
    if (!rules.includes(`no-${own.code}`)) active.push(asRule(buffer, own));
  const fresh = Object.assign(
    new Kept(buffer, active, {
      orthography,
      vertical,
      library,
      typos,
      typing,
      encoding: buffer.options.bytesIn,
    }),
    { settings },
  );
  analysis.watcher = fresh;
  return fresh;
}

/** As if the line were the first. */
function wordsOf(line: ProofedLine, locale: Locale): Diagnostic[] {
  if (line.worded?.[0] !== locale)
    line.worded = [locale, line.found.map((each) => worded(each, locale))];
  return line.worded[1];
}

/** No literal: V8 would put all that it makes in its old space, and thousands are made at each keystroke. */
function placed(first: Diagnostic, offset: number, index: number): Diagnostic {
  const diagnostic = { ...first };
  diagnostic.start += offset;
  diagnostic.end += offset;
  diagnostic.line += index;
  return diagnostic;
}

/** Some rules do not hold inside a container, which an edit elsewhere may open. */
const isExcused = ({ rule, on }: RuledReport): boolean =>
  rule.bare === true && factsOf(on).inside !== undefined;

function diagnosticsOf(buffer: TextBuffer, reports: ProofedLine[], locale: Locale): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const report of reports) {
    const offset = buffer.offsetOf(report.line);
    const index = buffer.indexOf(report.line);
    const words = wordsOf(report, locale);
    for (let at = 0; at < words.length; at++)
      if (!isExcused(report.found[at])) diagnostics.push(placed(words[at], offset, index));
  }
  return diagnostics;
}

/** On each side of the line at `around`, as many findings of each rule as `limit`; and all of that line's. */
function nearest(
  buffer: TextBuffer,
  reports: ProofedLine[],
  locale: Locale,
  limit: number,
  around: number,
): Diagnostic[] {
  let middle = -1;
  for (let high = reports.length - 1; middle < high; ) {
    const half = (middle + high + 1) >> 1;
    if (buffer.offsetOf(reports[half].line) <= around) middle = half;
    else high = half - 1;
  }
  const walk = (step: 1 | -1): Diagnostic[] => {
    const [kept, counts, full] = [[] as Diagnostic[], new Map<AnyRule, number>(), [] as AnyRule[]];
    const isFull = (rule: AnyRule): boolean => full.includes(rule);
    for (let at = middle + step; at >= 0 && at < reports.length; at += step) {
      const report = reports[at];
      if (report.rules.every(isFull)) continue;
      const { found, line } = report;
      const words = wordsOf(report, locale);
      for (
        let index = step > 0 ? 0 : found.length - 1;
        index >= 0 && index < found.length;
        index += step
      ) {
        const { rule } = found[index];
        if (isFull(rule) || isExcused(found[index])) continue;
        const count = (counts.get(rule) ?? 0) + 1;
        counts.set(rule, count);
        if (count >= limit) full.push(rule);
        kept.push(placed(words[index], buffer.offsetOf(line), buffer.indexOf(line)));
      }
    }
    return kept;
  };
  return walk(-1)
    .reverse()
    .concat(diagnosticsOf(buffer, reports.slice(Math.max(0, middle), middle + 1), locale), walk(1));
}

/** The findings of the lines, in order; and those of the work as a whole. */
export function proofread(
  buffer: TextBuffer,
  locale: Locale,
  proofing: Proofing,
): [Diagnostic[], RuledReport[]] {
  const { lines, work } = proofreaderOf(buffer, proofing).report();
  const { limit, around = 0 } = proofing;
  return [
    limit === undefined
      ? diagnosticsOf(buffer, lines, locale)
      : nearest(buffer, lines, locale, limit, around),
    work,
  ];
}

/** Those of the lines that touch a range, and of the work as a whole. */
export function reportsNear(buffer: TextBuffer, proofing: Proofing, range: Range): RuledReport[] {
  const { lines, work } = proofreaderOf(buffer, proofing).report();
  const near = lines.filter(
    ({ line }) =>
      buffer.offsetOf(line) <= range.end && buffer.offsetOf(line) + line.length >= range.start,
  );
  return near.flatMap(({ found }) => found.filter((each) => !isExcused(each))).concat(work);
}
