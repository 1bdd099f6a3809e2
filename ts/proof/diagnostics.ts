import { factsOf } from "../document/analysis.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { unclosed } from "../reader/containers.ts";
import { oneForDialect } from "../reader/dialect.ts";
import { type LineReport, problem } from "../reader/problems.ts";
import { readMeaning } from "../reader/read-line.ts";
import { isKanjiOnKana } from "../reader/ruby-forms.ts";
import type { Report } from "../report/report.ts";
import type { Locale } from "../report/words.ts";
import type { LineNodes, Range } from "../syntax/nodes.ts";
import { bodyLines } from "../work/body.ts";
import { doubtsOf } from "../work/doubts.ts";
import { inLegendOrColophon } from "../work/parts.ts";
import { allowing } from "./allow.ts";
import { byPlace, type Diagnostic, limited, numbered, worded } from "./diagnostic.ts";
import { type Proofing, proofread, reportsNear } from "./proofreading.ts";
import { isOn } from "./rules/catalog.ts";

/** Legend and colophon talk about notation, so their mistakes are none. */
export function inLines(buffer: TextBuffer): LineReport[] {
  const { analysis, lines, parts } = buffer;
  const found: LineReport[] = [];
  for (const line of analysis.troubled) {
    if (inLegendOrColophon(parts, buffer.indexOf(line))) continue;
    const { problems, step } = factsOf(line);
    for (const each of step ? problems.concat(step.problems) : problems) found.push(each);
  }
  const last = lines[parts.colophonStart - 1];
  for (let open = last && factsOf(last).after.top; open; open = open.parent)
    found.push(...unclosed(open));
  return found;
}

/** With what concerns the text as a whole, each on the line where it shows. */
function mistakes(buffer: TextBuffer, found: LineReport[]): LineReport[] {
  const { guess, header } = buffer.options;
  const all = oneForDialect(found, (line) => buffer.indexOf(line)).concat(doubtsOf(buffer, header));
  const on = guess && buffer.version === 0 && buffer.lines[guess.line - 1];
  if (!on) return all;
  const subject = `${guess.encoding}, ${guess.rival}`;
  return [...all, problem("guessed-encoding", on, { start: 0, end: on.length }, subject)];
}

function mistakesOn(buffer: TextBuffer, { rules = [], allow }: Proofing): LineReport[] {
  const allows = allowing(buffer, allow);
  // One report may stand for many, so it must not be made of one that is allowed.
  const found = inLines(buffer).filter((each) => !allows(each));
  return mistakes(buffer, found).filter(
    (each) =>
      (rules.length === 0 || isOn({ code: each.code, set: "notation" }, rules)) && !allows(each),
  );
}

const inOrder = (buffer: TextBuffer, reports: LineReport[]): LineReport[] =>
  reports.sort((a, b) => buffer.indexOf(a.on) - buffer.indexOf(b.on) || byPlace(a, b));

export const diagnosticOf = (buffer: TextBuffer, report: LineReport, locale: Locale): Diagnostic =>
  worded(report, locale, buffer.offsetOf(report.on), buffer.indexOf(report.on));

/** The reports that touch a range. */
export function locate(buffer: TextBuffer, proofing: Proofing, range: Range): LineReport[] {
  const touches = ({ on, start, end }: LineReport): boolean =>
    buffer.offsetOf(on) + start <= range.end && buffer.offsetOf(on) + end >= range.start;
  const all = mistakesOn(buffer, proofing).concat(reportsNear(buffer, proofing, range));
  return inOrder(buffer, all.filter(touches));
}

function allOf(buffer: TextBuffer, locale: Locale, proofing: Proofing): Diagnostic[] {
  const [many, overall] = proofread(buffer, locale, proofing);
  const few = mistakesOn(buffer, proofing)
    .concat(overall)
    .map((report) => diagnosticOf(buffer, report, locale));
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

const mayBeMisread = (line: LineNodes): boolean =>
  line.ofType("accent", "lookalike", "web_emphasis").length > 0 ||
  line.ofType("ruby").some((ruby) => isKanjiOnKana(line, ruby));

/** Those that say the text may have been misread, and a few more, without reading every line. */
export function doubtsIn(buffer: TextBuffer): Report[] {
  const found = bodyLines(buffer)
    .filter(mayBeMisread)
    .flatMap((line) => readMeaning(line).problems);
  return inOrder(buffer, mistakes(buffer, found)).map((each) =>
    numbered(each, buffer.indexOf(each.on) + 1),
  );
}
