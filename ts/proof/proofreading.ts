// The rules' findings as diagnostics.

import { factsOf } from "../document/analysis.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { fill } from "../reader/problems.ts";
import type { Locale } from "../report/words.ts";
import { type Edit, shiftedEdits } from "../syntax/edit.ts";
import type { Range } from "../syntax/nodes.ts";
import type { Diagnostic, Located } from "./diagnostic.ts";
import { asRule, type ProjectRule } from "./project-rules.ts";
import { type Found, type LineReport, Proofreader } from "./proofreader.ts";
import { isOn, RULES } from "./rules/catalog.ts";
import type { Circumstances, Rule } from "./rules/rule.ts";

export interface Proofing extends Omit<Circumstances, "encoding"> {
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
  { rules = [], orthography, vertical, library, queries }: Proofing,
): Proofreader {
  const { analysis } = buffer;
  const settings = [rules.join(), orthography, vertical, library, queries];
  const known = analysis.watcher;
  if (known instanceof Kept && known.settings.every((each, at) => each === settings[at]))
    return known;
  const active = RULES.filter((rule) => isOn(rule, rules) && (library || rule.set !== "library"));
  for (const own of queries ?? [])
    if (!rules.includes(`no-${own.code}`)) active.push(asRule(buffer, own));
  const fresh = Object.assign(
    new Kept(buffer, active, { orthography, vertical, library, encoding: buffer.options.bytesIn }),
    { settings },
  );
  analysis.watcher = fresh;
  return fresh;
}

/** As if the line were the first. */
function wordsOf(report: LineReport, locale: Locale): Diagnostic[] {
  const known = report.worded as [Locale, Diagnostic[]] | undefined;
  if (known?.[0] === locale) return known[1];
  const worded = report.found.map(
    ({ rule, slip: { start, end, subject, better, message, hint } }) => ({
      code: rule.code,
      severity: rule.severity ?? ("warning" as const),
      message: message ?? fill(rule[locale].message, subject, better),
      hint: hint ?? fill(rule[locale].hint, subject, better),
      start,
      end,
      line: 1,
      column: start + 1,
    }),
  );
  report.worded = [locale, worded];
  return worded;
}

/** No literal: V8 would put all that it makes in its old space, and thousands are made at each keystroke. */
function placed(worded: Diagnostic, offset: number, index: number): Diagnostic {
  const diagnostic = { ...worded };
  diagnostic.start += offset;
  diagnostic.end += offset;
  diagnostic.line += index;
  return diagnostic;
}

/** Some rules do not hold inside a container, which an edit elsewhere may open. */
const isExcused = ({ line, found }: LineReport, at: number): boolean =>
  found[at].rule.bare === true && factsOf(line).inside !== undefined;

function diagnosticsOf(buffer: TextBuffer, reports: LineReport[], locale: Locale): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const report of reports) {
    const offset = buffer.offsetOf(report.line);
    const index = buffer.indexOf(report.line);
    const worded = wordsOf(report, locale);
    for (let at = 0; at < worded.length; at++)
      if (!isExcused(report, at)) diagnostics.push(placed(worded[at], offset, index));
  }
  return diagnostics;
}

/** On each side of the line at `around`, as many findings of each rule as `limit`; and all of that line's. */
function nearest(
  buffer: TextBuffer,
  reports: LineReport[],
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
    const [kept, counts, full] = [[] as Diagnostic[], new Map<Rule, number>(), [] as Rule[]];
    const isFull = (rule: Rule): boolean => full.includes(rule);
    for (let at = middle + step; at >= 0 && at < reports.length; at += step) {
      const report = reports[at];
      if (report.rules.every(isFull)) continue;
      const { found, line } = report;
      const worded = wordsOf(report, locale);
      for (
        let index = step > 0 ? 0 : found.length - 1;
        index >= 0 && index < found.length;
        index += step
      ) {
        const { rule } = found[index];
        if (isFull(rule) || isExcused(report, index)) continue;
        const count = (counts.get(rule) ?? 0) + 1;
        counts.set(rule, count);
        if (count >= limit) full.push(rule);
        kept.push(placed(worded[index], buffer.offsetOf(line), buffer.indexOf(line)));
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
): [Diagnostic[], Diagnostic[]] {
  const { lines, work } = proofreaderOf(buffer, proofing).report();
  const { limit, around = 0 } = proofing;
  return [
    limit === undefined
      ? diagnosticsOf(buffer, lines, locale)
      : nearest(buffer, lines, locale, limit, around),
    diagnosticsOf(buffer, work, locale),
  ];
}

function editsOf({ slip }: Found, offset: number): Edit[] {
  if ("index" in slip) return slip.fix?.() ?? [];
  return shiftedEdits(slip.edits ?? [], offset);
}

/** Those that touch a range, with their fixes. */
export function slipsIn(
  buffer: TextBuffer,
  locale: Locale,
  proofing: Proofing,
  { start, end }: Range,
): Located[] {
  const { lines, work } = proofreaderOf(buffer, proofing).report();
  return [...lines, ...work].flatMap((report) => {
    const offset = buffer.offsetOf(report.line);
    if (offset > end || offset + report.line.length < start) return [];
    return wordsOf(report, locale).flatMap((each, at): Located[] => {
      if (offset + each.start > end || offset + each.end < start || isExcused(report, at))
        return [];
      const found = report.found[at];
      const fix = {
        edits: () => editsOf(found, offset),
        safe: found.rule.safe === true,
        better: found.slip.better,
      };
      return [
        {
          diagnostic: placed(each, offset, buffer.indexOf(report.line)),
          subject: found.slip.subject ?? "",
          fix,
        },
      ];
    });
  });
}
