// A project's own rules, which are queries, as rules like ours.

import type { TextBuffer } from "../document/text-buffer.ts";
import { trimmedEdit } from "../query/masked.ts";
import { WholeQuery, withOwnBars } from "../query/rewriting.ts";
import { type Match, matchesAmong, matchesIn, toMatch } from "../query/search.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { Failure, type Severity, saidBy } from "../report/report.ts";
import { filled, words } from "../report/words.ts";
import { shiftedEdits } from "../syntax/edit.ts";
import type { Engine } from "../syntax/engine.ts";
import { inLegendOrColophon } from "../work/parts.ts";
import { type Rule, type WorkReport, WRITE } from "./rules/rule.ts";

/** The message, the hint and the rewrite are templates. */
export interface ProjectRule {
  code: string;
  file: string;
  source: string;
  message: string;
  hint?: string;
  severity?: Severity;
  rewrite?: string;
  safe?: boolean;
}

type Fill = ReturnType<WholeQuery["template"]>;

/** Throws with the name of the rule's file. */
export function compileRule(
  engine: Engine,
  rule: ProjectRule,
): [WholeQuery, message: Fill, hint: Fill, rewrite?: ReturnType<WholeQuery["rewrite"]>] {
  try {
    const whole = new WholeQuery(engine, rule.source);
    const rewrite = rule.rewrite === undefined ? undefined : whole.rewrite(rule.rewrite);
    return [whole, whole.template(rule.message), whole.template(rule.hint ?? ""), rewrite];
  } catch (cause) {
    const args = { file: rule.file, reason: saidBy(cause) };
    throw new Failure(filled(words("{file}: {reason}", "{file}: {reason}"), args), { cause });
  }
}

const OWN = words("This rule is defined in aozora.toml.", "aozora.toml で定義された規則です。");
const REMOVE = words("Remove it.", "消してください。");

type Slot = "subject" | "better" | "message" | "hint";

export function asRule(buffer: TextBuffer, rule: ProjectRule): Rule<Slot> {
  const [whole, message, hint, rewrite] = compileRule(buffer.engine, rule);
  const { query } = whole;

  /** It is marked as far as its first line goes, and its edits may go further. */
  const reportOf = (match: Match, on: SourceLine): WorkReport<Slot> => {
    const [range, offset] = [whole.rangeOf(match), buffer.offsetOf(on)];
    const [start, end] = [range.start - offset, range.end - offset];
    const own = rewrite ? shiftedEdits([rewrite(buffer, match)], -offset) : [];
    const [subject, better] = [on.source.slice(start, end), own[0]?.text ?? ""];
    const edits = () =>
      own.map((edit) =>
        trimmedEdit(
          buffer,
          edit.end <= on.length ? withOwnBars(buffer, on, edit) : edit,
          buffer.offsetOf(on),
        ),
      );
    const args = { subject, better, message: message(buffer, match), hint: hint(buffer, match) };
    return { on, start, end: Math.max(start, Math.min(end, on.length)), args, edits };
  };

  const source = (line: SourceLine): WorkReport<Slot>[] =>
    query.mayMatch(line)
      ? matchesAmong(buffer, query, [line], { start: 0, end: buffer.length })
          .filter(({ captures }) => captures.length > 0)
          .map((match) => reportOf(toMatch(match), line))
      : [];

  const work = (): WorkReport<Slot>[] =>
    [...matchesIn(buffer, query.source)].flatMap((match) => {
      const index = buffer.indexAt(whole.rangeOf(match).start);
      if (query.scope === "tree" && inLegendOrColophon(buffer.parts, index)) return [];
      return [reportOf(match, buffer.lines[index])];
    });

  const usual = rule.rewrite === undefined ? OWN : rule.rewrite ? WRITE : REMOVE;
  return {
    code: rule.code,
    set: "notation",
    severity: rule.severity === "error" ? "error" : undefined,
    safe: rule.safe,
    ...words("{message}", "{message}"),
    hint: rule.hint === undefined ? usual : words("{hint}", "{hint}"),
    why: OWN,
    wrong: "",
    right: "",
    // A line's findings are kept with it, so that a keystroke costs one line.
    ...(query.scope === "line" ? { source } : { work }),
  };
}
