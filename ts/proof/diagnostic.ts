import type { Severity } from "../report/report.ts";
import type { Edit } from "../syntax/edit.ts";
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

export interface Located {
  diagnostic: Diagnostic;
  /** What a fix needs, such as the closer that is missing. */
  subject: string;
  /** A rule's own fix. */
  fix?: { edits(): Edit[]; safe: boolean; better?: string };
}

export const byPlace = (a: Diagnostic, b: Diagnostic): number =>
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
