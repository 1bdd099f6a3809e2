import { expect, test } from "vitest";
import { isModern } from "../../ts/proof/typos/modern.ts";
import { isSpoken } from "../../ts/proof/typos/spoken.ts";

// biome-ignore format: a table
test.each([
  ["行きま[ー>]す", true], ["そうだな[ぁ>あ]。", true], ["「あ[の>]っ！」", true], ["そ[っ>う]か", true],
  ["待って[て>]くれ", true], ["「名前[>を]つけた」", true],
  ["彼はこく[こ>]くと頷く", true], ["「[が>そ]う」", true], ["　ぐぬ[ぬ>]……", true], ["早いんだよ[な>]。", true],
  ["「ありがと[と>]うございます」", false],
  ["「うん」と名前[>を]つけた", false], ["「少し待[>っ]てください」", false], ["窓を[を>]開けた", false],
  ["熱いコー[ー>]ヒーを飲む", false], ["なぁ、窓を[を>]開けて", false], ["走っ[っ>]た", false],
])("%s is as it is said: %s", (example, expected) => {
  const [before, typed, meant, after] = example.split(/[[>\]]/);
  const from = before.length;
  expect(isSpoken(before + typed + after, from, from + typed.length, meant)).toBe(expected);
});

// biome-ignore format: a table
test.each([
  ["[練]度が高い", "partner", true], ["SE[や]PM", "extraKana", true], ["意思[]疎通", "missingKana", true],
  ["リ[リ]ース", "doubled", true], ["ウ[ェ]ア", "size", true],
  ["義[埋]", "kanjiShape", false], ["待[]て", "missingKana", false], ["窓を[を]", "doubled", false],
  ["ポ[ッケ]ト", "swapped", false],
])("%s, doubted as %s, is a newer word: %s", (example, kind, expected) => {
  const [before, typed, after] = example.split(/[[\]]/);
  const [from, to] = [before.length, before.length + typed.length];
  expect(isModern(before + typed + after, { kind, from, to })).toBe(expected);
});
