import { words } from "../../../report/words.ts";
import { judgeOf } from "../../typos/likelier-reading.ts";
import { likelier } from "../library/unlikely-reading.ts";
import type { Prose, ProseRuby, RuleReport } from "../prose.ts";
import type { Rule } from "../rule.ts";

/** What a work has this often, it means. */
const MEANT = 3;

function keyOf({ base, reading }: ProseRuby): number {
  let hash = 0x811c9dc5;
  for (const text of [base, reading])
    for (let at = 0; at < text.length; at++)
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

function reportOn({ line }: Prose, { node, base, reading }: ProseRuby, better: string): RuleReport {
  const [{ start }, { end }] = [node.reading[0], node.reading[node.reading.length - 1]];
  const isPlain = line.source.slice(start, end) === reading;
  const edits = isPlain ? () => [{ start, end, text: better }] : undefined;
  // With its closing bracket, it is within reach of a ママ that quotes the base.
  return {
    start,
    end: node.end === end + 1 ? node.end : end,
    args: { subject: base, better },
    edits,
  };
}

export const mistypedReading: Rule = {
  code: "mistyped-reading",
  set: "typos",
  ...words("The reading of {subject} may be mistyped", "{subject} のルビは誤字かもしれません"),
  hint: words("Did you mean 《{better}》?", "《{better}》 の誤りではありませんか。"),
  why: words(
    "The reading is one kana from one that the library's works make far more likely. A reading in katakana, or one that the work has three times, is taken as meant.",
    "青空文庫の作品から見てずっとありそうな読みと、一字だけ違うルビです。カタカナのルビと、作品に三回以上出てくるルビは対象外です。",
  ),
  wrong: "　蝋燭《ろうそぐ》を消す。",
  right: "　蝋燭《ろうそく》を消す。",
  grams: ({ rubies }) => Int32Array.from(rubies, keyOf),
  suspects(prose, { typos, library }) {
    if (!typos) return undefined;
    const judge = judgeOf(typos.readings);
    const found: [number, RuleReport][] = [];
    for (const ruby of prose.rubies) {
      const better = judge.likelier(ruby.base, ruby.reading);
      // What the library doubts too is left to unlikely-reading.
      if (better && !(library && likelier(ruby.reading, library.readingsOf(ruby.base))))
        found.push([keyOf(ruby), reportOn(prose, ruby, better)]);
    }
    if (found.length === 0) return undefined;
    return (count) => found.flatMap(([key, report]) => (count(key) < MEANT ? [report] : []));
  },
};
