// The rules' findings as diagnostics.

import type { TextBuffer } from "../document/text-buffer.ts";
import type { Locale } from "../report/words.ts";
import type { Range } from "../syntax/nodes.ts";
import { type Diagnostic, worded } from "./diagnostic.ts";
import { type Pace, paced, UNHURRIED } from "./pace.ts";
import { asRule, type ProjectRule } from "./project-rules.ts";
import { type ProofedLine, Proofreader, type RuledReport } from "./proofreader.ts";
import { isOn, RULES } from "./rules/catalog.ts";
import type { AnyRule, Circumstances, TypoData } from "./rules/rule.ts";
import { type IsShown, shownAmong } from "./shown.ts";

export interface Proofing extends Omit<Circumstances, "encoding" | "typing"> {
  /** Sets and rules to turn on, or with `no-` before them, off. */
  rules?: readonly string[];
  /** Texts inside which nothing is reported. */
  allow?: readonly string[];
  /** The most findings of one rule: those nearest to the offset `around`. */
  limit?: number;
  around?: number;
  queries?: ProjectRule[];
  /** The milliseconds for which the set `typos` may run, from `around` outwards. Without it, all is checked. */
  slice?: number;
}

/** A buffer keeps the proofreader of the latest settings. */
class Kept extends Proofreader {
  settings: unknown[] = [];
  typos: TypoData | undefined;
}

function proofreaderOf(buffer: TextBuffer, proofing: Proofing): Proofreader {
  const { rules = [], orthography, vertical, library, typos, queries } = proofing;
  const settings = [rules.join(), orthography, vertical, library, queries];
  const known = buffer.analysis.watcher;
  const holds =
    known instanceof Kept &&
    known.settings.every((each, at) => each === settings[at]) &&
    (!known.typos || known.typos === typos);
  const kept = holds ? known : Object.assign(freshOf(buffer, proofing), { settings });
  buffer.analysis.watcher = kept;
  // In an editor the files come later, and the other rules do not run again for them.
  if (typos && !kept.typos) {
    kept.typos = typos;
    kept.addSlow(
      RULES.filter((rule) => rule.suspects && isOn(rule, rules)),
      { typos },
    );
  }
  return kept;
}

function freshOf(
  buffer: TextBuffer,
  { rules = [], orthography, vertical, library, queries }: Proofing,
): Kept {
  const active = RULES.filter(
    (rule) => isOn(rule, rules) && !rule.suspects && (library || rule.set !== "library"),
  );
  for (const own of queries ?? [])
    if (!rules.includes(`no-${own.code}`)) active.push(asRule(buffer, own));
  const typing = isOn({ code: "novel", set: "novel" }, rules);
  return new Kept(buffer, active, {
    orthography,
    vertical,
    library,
    typing,
    encoding: buffer.options.bytesIn,
  });
}

const paceOf = (buffer: TextBuffer, { slice, around = 0 }: Proofing): Pace =>
  slice === undefined
    ? UNHURRIED
    : paced(buffer, buffer.indexAt(Math.min(around, buffer.length)), slice);

/** Whether a `slice` has left something unchecked. */
export const isUnfinished = (buffer: TextBuffer, proofing: Proofing): boolean =>
  !proofreaderOf(buffer, proofing).isDone;

/** Checks for one more `slice`, and returns whether any finding may have changed. */
export const checkFurther = (buffer: TextBuffer, proofing: Proofing): boolean =>
  proofreaderOf(buffer, proofing).advance(paceOf(buffer, proofing));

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

function diagnosticsOf(
  buffer: TextBuffer,
  reports: ProofedLine[],
  isShown: IsShown,
  locale: Locale,
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const report of reports) {
    const offset = buffer.offsetOf(report.line);
    const index = buffer.indexOf(report.line);
    const words = wordsOf(report, locale);
    for (let at = 0; at < words.length; at++)
      if (isShown(report.found[at])) diagnostics.push(placed(words[at], offset, index));
  }
  return diagnostics;
}

/** On each side of the line at `around`, as many findings of each rule as `limit`; and all of that line's. */
function nearest(
  buffer: TextBuffer,
  reports: ProofedLine[],
  isShown: IsShown,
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
        if (isFull(rule) || !isShown(found[index])) continue;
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
    .concat(
      diagnosticsOf(buffer, reports.slice(Math.max(0, middle), middle + 1), isShown, locale),
      walk(1),
    );
}

/** The findings of the lines, in order; and those of the work as a whole. */
export function proofread(
  buffer: TextBuffer,
  locale: Locale,
  proofing: Proofing,
): [Diagnostic[], RuledReport[]] {
  const proofreader = proofreaderOf(buffer, proofing);
  proofreader.advance(paceOf(buffer, proofing));
  const { lines, work } = proofreader.report();
  const { limit, around = 0 } = proofing;
  const { isShown } = shownAmong(buffer, lines, proofing.allow);
  return [
    limit === undefined
      ? diagnosticsOf(buffer, lines, isShown, locale)
      : nearest(buffer, lines, isShown, locale, limit, around),
    work.filter(isShown),
  ];
}

/** Those of the lines that touch a range, and of the work as a whole. */
export function reportsNear(buffer: TextBuffer, proofing: Proofing, range: Range): RuledReport[] {
  const proofreader = proofreaderOf(buffer, proofing);
  // Under a `slice`, what was found here would never be shown.
  if (proofing.slice === undefined) proofreader.advance(UNHURRIED);
  const { lines, work } = proofreader.report();
  const near = lines.filter(
    ({ line }) =>
      buffer.offsetOf(line) <= range.end && buffer.offsetOf(line) + line.length >= range.start,
  );
  const { isShown, withRepeats } = shownAmong(buffer, lines, proofing.allow);
  return near
    .flatMap(({ found }) => found)
    .concat(work)
    .filter(isShown)
    .map(withRepeats);
}
