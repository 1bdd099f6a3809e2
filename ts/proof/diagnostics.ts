import { factsOf } from "../document/analysis.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { type Finding, unclosed } from "../reader/containers.ts";
import { oneForDialect } from "../reader/dialect.ts";
import { type DiagnosticCode, describe } from "../reader/problems.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { Report } from "../report/report.ts";
import type { Locale } from "../report/words.ts";
import type { Range } from "../syntax/nodes.ts";
import { bodyLines } from "../work/body.ts";
import { doubtsOf } from "../work/doubts.ts";
import { inLegendOrColophon } from "../work/parts.ts";
import { byPlace, type Diagnostic, type Located, limited } from "./diagnostic.ts";
import { type Proofing, proofread, slipsIn } from "./proofreading.ts";
import { isOn } from "./rules/catalog.ts";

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

/** What the reader has found. */
function mistakes(buffer: TextBuffer, locale: Locale, found = findings(buffer)): Located[] {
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
  return located.sort((a, b) => byPlace(a.diagnostic, b.diagnostic));
}

const mistakesOn = (buffer: TextBuffer, locale: Locale, { rules = [] }: Proofing): Located[] =>
  mistakes(buffer, locale).filter(
    ({ diagnostic: { code } }) => rules.length === 0 || isOn({ code, set: "notation" }, rules),
  );

/** The diagnostics that touch a range, with what their fixes need. */
export function locate(
  buffer: TextBuffer,
  locale: Locale,
  proofing: Proofing,
  { start, end }: Range,
): Located[] {
  const located = mistakesOn(buffer, locale, proofing).filter(
    ({ diagnostic }) => diagnostic.start <= end && diagnostic.end >= start,
  );
  return located
    .concat(slipsIn(buffer, locale, proofing, { start, end }))
    .sort((a, b) => byPlace(a.diagnostic, b.diagnostic));
}

function allOf(buffer: TextBuffer, locale: Locale, proofing: Proofing): Diagnostic[] {
  const [many, overall] = proofread(buffer, locale, proofing);
  const few = mistakesOn(buffer, locale, proofing)
    .map(({ diagnostic }) => diagnostic)
    .concat(overall);
  if (few.length === 0) return many;
  // There may be thousands, so they are merged rather than sorted again.
  const all: Diagnostic[] = [];
  let next = 0;
  for (const diagnostic of few.sort(byPlace)) {
    while (next < many.length && byPlace(many[next], diagnostic) <= 0) all.push(many[next++]);
    all.push(diagnostic);
  }
  return all.concat(many.slice(next));
}

export function diagnose(
  buffer: TextBuffer,
  locale: Locale,
  proofing: Proofing = {},
): Diagnostic[] {
  const all = allOf(buffer, locale, proofing);
  const { limit = Number.POSITIVE_INFINITY, around = 0 } = proofing;
  return all.length <= limit ? all : limited(all, limit, around);
}

/** Those that say the text may have been misread, and a few more, without reading every line. */
export function doubtsIn(buffer: TextBuffer): Report[] {
  const found = bodyLines(buffer)
    .filter((line) => line.ofType("accent", "lookalike", "web_emphasis").length > 0)
    .flatMap((line) => readMeaning(line).problems.map((problem) => ({ line, problem })));
  const ja = mistakes(buffer, "ja", found);
  return mistakes(buffer, "en", found).map(
    ({ diagnostic: { code, severity, line, ...en } }, at) => ({
      code,
      severity,
      line,
      en: en.message,
      ja: ja[at].diagnostic.message,
      args: {},
      hint: { en: en.hint, ja: ja[at].diagnostic.hint },
    }),
  );
}
