import { closest } from "fastest-levenshtein";
import { type Illustrated, PROBLEMS } from "../../reader/problems.ts";
import { type Message, message } from "../../report/words.ts";
import { unlikelyKanji } from "./library/unlikely-kanji.ts";
import { unlikelyReading } from "./library/unlikely-reading.ts";
import { gaijiMismatch } from "./notation/gaiji-mismatch.ts";
import { nearMiss } from "./notation/near-miss.ts";
import { doubledPunctuation } from "./novel/doubled-punctuation.ts";
import { halfWidthLetters } from "./novel/half-width-letters.ts";
import { oddLeaders } from "./novel/odd-leaders.ts";
import { paragraphIndent } from "./novel/paragraph-indent.ts";
import { spaceAfterMark } from "./novel/space-after-mark.ts";
import { stopBeforeBracket } from "./novel/stop-before-bracket.ts";
import { twoReadings } from "./novel/two-readings.ts";
import { unpairedBracket } from "./novel/unpaired-bracket.ts";
import { type AnyRule, RULE_SETS } from "./rule.ts";
import { badRepeatMark } from "./transcriber/bad-repeat-mark.ts";
import { colophon } from "./transcriber/colophon.ts";
import { doubledParticle } from "./transcriber/doubled-particle.ts";
import { fileFormat } from "./transcriber/file-format.ts";
import { halfWidthKana } from "./transcriber/half-width-kana.ts";
import { halfWidthSign } from "./transcriber/half-width-sign.ts";
import { joinedRuby } from "./transcriber/joined-ruby.ts";
import { largeKe } from "./transcriber/large-ke.ts";
import { legend } from "./transcriber/legend.ts";
import { lookAlike } from "./transcriber/look-alike.ts";
import { missingBar } from "./transcriber/missing-bar.ts";
import { mixedForms } from "./transcriber/mixed-forms.ts";
import { needlessGaiji } from "./transcriber/needless-gaiji.ts";
import { outsideJis } from "./transcriber/outside-jis.ts";
import { repeatedOkurigana } from "./transcriber/repeated-okurigana.ts";
import { splitRuby } from "./transcriber/split-ruby.ts";
import { straySmallKana } from "./transcriber/stray-small-kana.ts";
import { straySpace } from "./transcriber/stray-space.ts";
import { likelyTypo } from "./typos/likely-typo.ts";
import { mistypedReading } from "./typos/mistyped-reading.ts";

// biome-ignore format: by set
export const RULES: AnyRule[] = [
  nearMiss, gaijiMismatch,
  outsideJis, halfWidthKana, needlessGaiji, lookAlike, doubledParticle, repeatedOkurigana,
  straySmallKana, straySpace, halfWidthSign, splitRuby, joinedRuby, missingBar,
  mixedForms, largeKe, badRepeatMark, fileFormat, colophon, legend,
  paragraphIndent, stopBeforeBracket, oddLeaders, spaceAfterMark, unpairedBracket, doubledPunctuation,
  halfWidthLetters, twoReadings,
  likelyTypo, mistypedReading,
  unlikelyReading, unlikelyKanji,
];

export const EXPLAINED: (Illustrated & Pick<AnyRule, "set" | "safe">)[] = [
  ...Object.entries(PROBLEMS).map(([code, kind]) => ({ code, set: "notation" as const, ...kind })),
  ...RULES.map((rule) => ({ severity: "warning" as const, ...rule })),
];

const RULE_NAMES: string[] = [...RULE_SETS, ...EXPLAINED.map(({ code }) => code)];

/** What `--rules` takes: a set or a rule, or either after `no-`. */
export const isRuleName = (name: string, own: { code: string }[] = []): boolean =>
  RULE_NAMES.includes(name.replace(/^no-/, "")) ||
  own.some(({ code }) => name === code || name === `no-${code}`);

export const noSuchRule = (name: string): Message =>
  message(
    'There is no rule or set of rules named "{name}". Did you mean {near}?',
    "{name} という規則はありません。{near} ではありませんか。",
    { name, near: closest(name, RULE_NAMES) },
  );

/** Whether a rule is on. Its own name counts before its set's, and the last mention of each. */
export function isOn(
  { code, set }: Pick<AnyRule, "code" | "set">,
  names: readonly string[],
): boolean {
  const said = (name: string): string | undefined =>
    names.findLast((each) => each === name || each === `no-${name}`);
  const word = said(code) ?? said(set);
  return word === undefined ? set === "notation" || set === "library" : !word.startsWith("no-");
}

/** Whether the names themselves turn on a rule of the set `library`, which a corpus alone also does. */
export const asksForLibrary = (names: readonly string[] = []): boolean =>
  RULES.some((rule) => rule.set === "library" && isOn(rule, ["no-library", ...names]));

/** Whether the files of the set `typos` are needed. */
export const wantsTypos = (names: readonly string[] = []): boolean =>
  RULES.some((rule) => rule.set === "typos" && isOn(rule, names));
