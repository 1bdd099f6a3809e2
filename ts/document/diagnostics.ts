import { type Finding, unclosed } from "../reader/containers.ts";
import { oneForDialect } from "../reader/dialect.ts";
import { type DiagnosticCode, describe, type Locale, type Severity } from "../reader/problems.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { Range } from "../syntax/nodes.ts";
import { bodyLines } from "../work/body.ts";
import { doubtsOf } from "../work/doubts.ts";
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

/** What concerns the text as a whole, each on the line where it shows. */
function overall(buffer: TextBuffer, locale: Locale): Finding[] {
  const { guess, header } = buffer.options;
  const on = (index: number, code: DiagnosticCode, subject: string): Finding => {
    const line = buffer.lines[index];
    return { line, problem: { code, subject, start: 0, end: line.length } };
  };
  const found = doubtsOf(buffer, header).map(({ part, first, last }) => {
    const range = first === last ? `${first + 1}` : `${first + 1}–${last + 1}`;
    return on(
      first,
      `doubtful-${part}`,
      locale === "ja" ? `${range} 行目` : `${first === last ? "line" : "lines"} ${range}`,
    );
  });
  if (guess && buffer.version === 0 && guess.line <= buffer.lines.length)
    found.push(on(guess.line - 1, "guessed-encoding", `${guess.encoding}, ${guess.rival}`));
  return found;
}

export interface Located {
  diagnostic: Diagnostic;
  /** What a fix needs, such as the closer that is missing. */
  subject: string;
}

export function locate(buffer: TextBuffer, locale: Locale, found = findings(buffer)): Located[] {
  const all = oneForDialect(found, (line) => buffer.indexOf(line));
  const located = [...all, ...overall(buffer, locale)].map(({ line, problem }): Located => {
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

/** Those that say the text may have been misread, and a few more, without reading every line. */
export function doubtsIn(buffer: TextBuffer): Diagnostic[] {
  const found = bodyLines(buffer)
    .filter((line) => line.ofType("accent", "lookalike", "web_emphasis").length > 0)
    .flatMap((line) => readMeaning(line).problems.map((problem) => ({ line, problem })));
  return locate(buffer, "en", found).map(({ diagnostic }) => diagnostic);
}
