// A project's own rules, which are queries, as rules like ours.

import type { TextBuffer } from "../document/text-buffer.ts";
import { WholeQuery, withBars } from "../query/rewriting.ts";
import { type Match, matchesAmong, matchesIn, toMatch } from "../query/search.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Severity } from "../report/report.ts";
import { shiftedEdits } from "../syntax/edit.ts";
import type { Engine } from "../syntax/engine.ts";
import { inLegendOrColophon } from "../work/parts.ts";
import type { Slip } from "./rules/prose.ts";
import type { Rule } from "./rules/rule.ts";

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
): [WholeQuery, message: Fill, hint?: Fill, rewrite?: Fill] {
  try {
    const whole = new WholeQuery(engine, rule.source);
    const [hint, rewrite] = [rule.hint, rule.rewrite].map((each) =>
      each === undefined ? undefined : whole.template(each),
    );
    return [whole, whole.template(rule.message), hint, rewrite];
  } catch (cause) {
    throw new Error(`${rule.file}: ${(cause as Error).message}`, { cause });
  }
}

const HINTS = {
  none: { en: "This is a rule of aozora.toml.", ja: "aozora.toml の規則です。" },
  write: { en: "Write {+}.", ja: "{+} と書きます。" },
  remove: { en: "Remove it.", ja: "消してください。" },
};

export function asRule(buffer: TextBuffer, rule: ProjectRule): Rule {
  const [whole, message, hint, rewrite] = compileRule(buffer.engine, rule);
  const { query } = whole;

  /** It is marked as far as its first line goes, and its edits may go further. */
  const slipOf = (match: Match, line: SourceLine): Slip => {
    const [range, offset] = [whole.rangeOf(match), buffer.offsetOf(line)];
    const [start, end] = [range.start - offset, range.end - offset];
    const better = rewrite?.(buffer, match);
    const edits = better === undefined ? undefined : [{ start, end, text: better }];
    return {
      start,
      end: Math.max(start, Math.min(end, line.length)),
      subject: line.source.slice(start, end),
      better,
      edits: edits && end <= line.length ? withBars(buffer, line, edits) : edits,
      message: message(buffer, match),
      hint: hint?.(buffer, match),
    };
  };

  const source = (line: SourceLine): Slip[] =>
    query.mayMatch(line)
      ? matchesAmong(buffer, query, [line], { start: 0, end: buffer.length })
          .filter(({ captures }) => captures.length > 0)
          .map((match) => slipOf(toMatch(match), line))
      : [];

  const work: Rule["work"] = () =>
    [...matchesIn(buffer, query.source)].flatMap((match) => {
      const index = buffer.indexAt(whole.rangeOf(match).start);
      if (query.scope === "tree" && inLegendOrColophon(buffer.parts, index)) return [];
      const { edits, ...slip } = slipOf(match, buffer.lines[index]);
      const fix = shiftedEdits(edits ?? [], buffer.offsetAt(index));
      return [{ ...slip, index, fix: () => fix }];
    });

  const hints = HINTS[rule.rewrite === undefined ? "none" : rule.rewrite ? "write" : "remove"];
  return {
    code: rule.code,
    set: "notation",
    severity: rule.severity === "error" ? "error" : undefined,
    safe: rule.safe || undefined,
    en: { message: "", hint: hints.en, why: "" },
    ja: { message: "", hint: hints.ja, why: "" },
    wrong: "",
    right: "",
    // A line's findings are kept with it, so that a keystroke costs one line.
    ...(query.scope === "line" ? { source } : { work }),
  };
}
