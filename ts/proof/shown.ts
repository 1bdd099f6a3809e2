// Which of the rules' findings are shown. The proofreader keeps them all, since an edit elsewhere
// or a change of `allow` may bring one to light.

import { factsOf } from "../document/analysis.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { shiftedEdits } from "../syntax/edit.ts";
import { allowing } from "./allow.ts";
import type { ProofedLine, RuledReport } from "./proofreader.ts";

export type IsShown = (report: RuledReport) => boolean;

/** Some rules do not hold inside a container, which an edit elsewhere may open. */
const isExcused = ({ rule, on }: RuledReport): boolean =>
  rule.bare === true && factsOf(on).inside !== undefined;

const wordOf = ({ code, args }: RuledReport): string => `${code} ${args.subject}`;

export function shownAmong(
  buffer: TextBuffer,
  lines: ProofedLine[],
  allow: readonly string[] | undefined,
): { isShown: IsShown; withRepeats: (report: RuledReport) => RuledReport } {
  const allows = allowing(buffer, allow);
  const holds: IsShown = (report) => !isExcused(report) && !allows(report);
  const uses = new Map<string, RuledReport[]>();
  for (const { found, rules } of lines) {
    if (!rules.some((rule) => rule.once)) continue;
    for (const report of found) {
      if (!report.rule.once || !holds(report)) continue;
      const word = wordOf(report);
      if (!uses.get(word)?.push(report)) uses.set(word, [report]);
    }
  }
  return {
    isShown: (report) =>
      report.rule.once ? uses.get(wordOf(report))?.[0] === report : holds(report),
    /** The one finding of a word stands for all its uses, and so does its fix. */
    withRepeats(report) {
      if (!report.rule.once) return report;
      const edits = () =>
        (uses.get(wordOf(report)) ?? []).flatMap(({ fix, on }) =>
          shiftedEdits(fix?.edits() ?? [], buffer.offsetOf(on) - buffer.offsetOf(report.on)),
        );
      return { ...report, fix: { safe: false, ...report.fix, edits } };
    },
  };
}
