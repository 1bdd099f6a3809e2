import { words } from "../../../report/words.ts";
import type { Mark, Rule } from "../rule.ts";

export const twoReadings: Rule = {
  code: "two-readings",
  set: "novel",
  ...words("{subject} has a different reading elsewhere", "{subject} のルビがほかの箇所と違います"),
  hint: words("Elsewhere it is 《{better}》.", "ほかでは 《{better}》 です。"),
  why: words(
    "A name or a coined word keeps one reading throughout. A single kanji has several, and is not checked.",
    "人名や造語の読みは作品を通してそろえます。一字の漢字は読みが複数あるので対象外です。",
  ),
  wrong: "　東海林《しょうじ》と東海林《とうかいりん》。",
  right: "　東海林《しょうじ》と東海林《しょうじ》。",
  marks({ rubies }) {
    const marks: Mark[] = [];
    for (const { node, base, reading } of rubies)
      if (base.length > 1)
        marks.push({
          group: base,
          variant: reading,
          start: node.start,
          end: node.end,
          subject: base,
        });
    return marks;
  },
  vote(counts) {
    const ranked = [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
    // Where two are as common, each is in doubt.
    return new Map(
      ranked.flatMap(([reading], at) =>
        at > 0
          ? [[reading, ranked[0][0]]]
          : ranked[1]?.[1] === ranked[0][1]
            ? [[reading, ranked[1][0]]]
            : [],
      ),
    );
  },
};
