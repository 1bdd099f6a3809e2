// The rules' findings as diagnostics.

import { fill, type Locale } from "../reader/problems.ts";
import { isOn, RULES } from "../rules/catalog.ts";
import type { Circumstances, Rule } from "../rules/rule.ts";
import type { Edit } from "../syntax/edit.ts";
import type { Range } from "../syntax/nodes.ts";
import { factsOf } from "./analysis.ts";
import type { Diagnostic, Located } from "./diagnostic.ts";
import { asRule, type ProjectRule } from "./project-rules.ts";
import { type Found, type LineReport, Proofreader } from "./proofreader.ts";
import type { TextBuffer } from "./text-buffer.ts";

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
  factsOf(line).inside !== undefined && found[at].rule.bare === true;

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

/** Leaves out the lines whose rules all have enough findings nearer to `around`. */
function nearest(
  buffer: TextBuffer,
  reports: LineReport[],
  limit: number,
  around: number,
): LineReport[] {
  const middle = reports.findLastIndex(({ line }) => buffer.offsetOf(line) <= around);
  const walk = (from: number, step: number): LineReport[] => {
    const [kept, counts, full] = [[] as LineReport[], new Map<Rule, number>(), [] as Rule[]];
    for (let at = from; at >= 0 && at < reports.length; at += step) {
      const report = reports[at];
      if (report.rules.every((rule) => full.includes(rule))) continue;
      kept.push(report);
      for (const [index, { rule }] of report.found.entries()) {
        if (isExcused(report, index)) continue;
        const count = (counts.get(rule) ?? 0) + 1;
        counts.set(rule, count);
        if (count === limit) full.push(rule);
      }
    }
    return kept;
  };
  return [
    ...walk(middle - 1, -1).reverse(),
    ...reports.slice(Math.max(0, middle), middle + 1),
    ...walk(middle + 1, 1),
  ];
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
    diagnosticsOf(
      buffer,
      limit === undefined ? lines : nearest(buffer, lines, limit, around),
      locale,
    ),
    diagnosticsOf(buffer, work, locale),
  ];
}

function editsOf({ slip }: Found, offset: number): Edit[] {
  if ("index" in slip) return slip.fix?.() ?? [];
  return (slip.edits ?? []).map(({ start, end, text }) => ({
    start: start + offset,
    end: end + offset,
    text,
  }));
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
