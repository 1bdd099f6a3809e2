import { type Finding, unclosed } from "../reader/containers.ts";
import { type DiagnosticCode, describe, type Locale, type Severity } from "../reader/problems.ts";
import type { Range } from "../syntax/nodes.ts";
import { inLegendOrColophon } from "../work/parts.ts";
import { factsOf } from "./analysis.ts";
import type { TextBuffer } from "./text-buffer.ts";

export interface Diagnostic extends Range {
  code: DiagnosticCode;
  severity: Severity;
  message: string;
  hint: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
}

/** Legend and colophon talk about notation, so their mistakes are none. */
function findings(buffer: TextBuffer): Finding[] {
  const { analysis, lines, parts } = buffer;
  const found: Finding[] = [];
  for (const line of analysis.troubled) {
    if (inLegendOrColophon(parts, buffer.indexOf(line))) continue;
    const { problems, step } = factsOf(line);
    for (const problem of problems) found.push({ line, problem });
    for (const finding of step?.findings ?? []) found.push(finding);
  }
  const last = lines[parts.colophonStart - 1];
  for (let open = last && factsOf(last).after.top; open; open = open.parent)
    found.push(...unclosed(open));
  return found;
}

export interface Located {
  diagnostic: Diagnostic;
  /** What a fix needs, such as the closer that is missing. */
  subject: string;
}

export function locate(buffer: TextBuffer, locale: Locale): Located[] {
  const located = findings(buffer).map(({ line, problem }): Located => {
    const { code, subject, start, end } = problem;
    const offset = buffer.offsetOf(line);
    const place = {
      start: offset + start,
      end: offset + end,
      line: buffer.indexOf(line) + 1,
      column: start + 1,
    };
    return { diagnostic: { code, ...describe(problem, locale), ...place }, subject };
  });
  return located.sort(
    ({ diagnostic: a }, { diagnostic: b }) =>
      a.start - b.start || a.end - b.end || a.code.localeCompare(b.code),
  );
}

export function diagnose(buffer: TextBuffer, locale: Locale): Diagnostic[] {
  return locate(buffer, locale).map(({ diagnostic }) => diagnostic);
}
