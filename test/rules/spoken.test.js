import { expect, test } from "vitest";
import { isSpoken } from "../../ts/proof/typos/spoken.ts";

// biome-ignore format: a table
test.each([
  ["行きま[ー>]す", true], ["そうだな[ぁ>あ]。", true], ["「あ[の>]っ！」", true], ["そ[っ>う]か", true],
  ["待って[て>]くれ", true], ["「名前[>を]つけた」", true],
  ["「うん」と名前[>を]つけた", false], ["「待[>っ]て」", false], ["窓を[を>]開けた", false],
  ["コー[ー>]ヒー", false], ["なぁ、窓を[を>]開けて", false], ["走っ[っ>]た", false],
])("%s is as it is said: %s", (example, expected) => {
  const [before, typed, meant, after] = example.split(/[[>\]]/);
  const from = before.length;
  expect(isSpoken(before + typed + after, from, from + typed.length, meant)).toBe(expected);
});
