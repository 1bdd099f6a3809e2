// A report as it is shown.

import type { LineReport } from "../reader/problems.ts";
import { hintOf, type Report, type Severity } from "../report/report.ts";
import { type Locale, say } from "../report/words.ts";
import type { Range } from "../syntax/nodes.ts";

export interface Diagnostic extends Range {
  code: string;
  severity: Severity;
  message: string;
  hint: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
}

/** With the text that it quotes cut short. */
function abridged(report: Report): Report {
  for (const name of ["subject", "better"]) {
    const text = report.args[name];
    if (typeof text !== "string" || text.length <= 60) continue;
    const brief = `${[...text.slice(0, 61)].slice(0, -2).join("")}…`;
    report = { ...report, args: { ...report.args, [name]: brief } };
  }
  return report;
}

/** Plain data, which outlives its line and can pass between threads. */
export const numbered = ({ on, fix, ...report }: LineReport, line: number): Report =>
  abridged({ ...report, line });

/** `offset` and `index` are those of its line. */
export function worded(report: LineReport, locale: Locale, offset = 0, index = 0): Diagnostic {
  const brief = abridged(report);
  return {
    code: report.code,
    severity: report.severity,
    message: say(brief, locale),
    hint: hintOf(brief, locale),
    start: offset + report.start,
    end: offset + report.end,
    line: index + 1,
    column: report.start + 1,
  };
}

export const byPlace = <Each extends Range & { code: string }>(a: Each, b: Each): number =>
  a.start - b.start || a.end - b.end || a.code.localeCompare(b.code);

/** Of each rule, as many as `limit` around an offset, so that one rule does not bury the rest. */
export function limited(diagnostics: Diagnostic[], limit: number, around: number): Diagnostic[] {
  const counts = new Map<string, { all: number; before: number; seen: number }>();
  for (const { code, start } of diagnostics) {
    const count = counts.get(code) ?? { all: 0, before: 0, seen: 0 };
    if (count.all++ === 0) counts.set(code, count);
    if (start < around) count.before++;
  }
  return diagnostics.filter(({ code }) => {
    const count = counts.get(code) as { all: number; before: number; seen: number };
    const place =
      count.seen++ - Math.max(0, Math.min(count.before - (limit >> 1), count.all - limit));
    return place >= 0 && place < limit;
  });
}
