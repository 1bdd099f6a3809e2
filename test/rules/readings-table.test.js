import fc from "fast-check";
import { expect, test } from "vitest";
import { ReadingJudge } from "../../ts/proof/typos/likelier-reading.ts";
import { slipCost } from "../../ts/proof/typos/reading-slips.ts";
import { packReadings, Readings } from "../../ts/proof/typos/readings.ts";
import { holds } from "../helpers.js";

const tableOf = (entries) => new Readings(packReadings(new Map(entries)));
const textOf = (letters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength });

test("the table gives each base its readings, and no other base any", () => {
  const base = textOf("山川の鿿", 15);
  const known = fc.array(fc.tuple(textOf("ぁかんゖ", 6), fc.integer({ min: 1, max: 64 })), {
    minLength: 1,
  });
  const entries = fc.array(fc.tuple(base, known), { maxLength: 70, size: "max" });
  holds(
    fc.property(entries, base, (rows, other) => {
      const [table, expected] = [tableOf(rows), new Map(rows)];
      for (const each of [...expected.keys(), other])
        expect(table.of(each)).toEqual(expected.get(each) ?? []);
    }),
    40,
  );
});

test.each([65, 500, 17_000])("a count of %d works is kept within a twentieth", (works) => {
  const [[, kept]] = tableOf([["山", [["やま", works]]]]).of("山");
  expect(Math.abs(kept / works - 1)).toBeLessThan(0.05);
});

// biome-ignore format: a table
const judge = new ReadingJudge(tableOf([
  ["蝋燭", [["ろうそく", 300], ["ろうそぐ", 3]]], ["提灯", [["ちょうちん", 400]]], ["学校", [["がっこう", 400]]],
  ["桜", [["さくら", 200]]], ["坂", [["さか", 200]]], ["鎮", [["しずまる", 900]]], ["魔物", [["まもの", 90]]],
]));

// biome-ignore format: a table
test.each([
  ["a wrong kana", "提灯", "ちょうさん", "ちょうちん"],
  ["a missing kana", "提灯", "ちょちん", "ちょうちん"],
  ["an extra kana", "提灯", "ちょうちんん", "ちょうちん"],
  ["swapped kana", "提灯", "ちょちうん", "ちょうちん"],
  ["a small vowel", "提灯", "ちょぅちん", "ちょうちん"],
  ["a slip in old kanji", "學校", "がっこら", "がっこう"],
  ["a slip in a base that only its parts explain", "桜坂", "さくろざか", "さくらざか"],
  ["a voiced second part", "桜坂", "さくらざか", undefined],
  ["の between the parts", "桜坂", "さくらのさか", undefined],
  ["old kana", "提灯", "ちやうちん", undefined],
  ["a large kana for a small one", "学校", "がつこう", undefined],
  ["what three works give", "蝋燭", "ろうそぐ", undefined],
  ["another ending", "鎮", "しずまり", undefined],
  ["more okurigana", "鎮", "しずま", undefined],
  ["a coined reading", "魔物", "ともだち", undefined],
  ["katakana", "提灯", "チョウサン", undefined],
  ["an unknown base", "竜騎", "りゅうき", undefined],
])("%s: %s《%s》 gives %s", (_, base, reading, better) =>
  expect(judge.likelier(base, reading)).toBe(better),
);

test("two slips are out of reach, and ば for ぱ is the likeliest", () => {
  expect(slipCost("あいうえ", "あかうけ")).toBe(Infinity);
  expect(slipCost("かんばい", "かんぱい")).toBeLessThan(slipCost("かんはい", "かんぱい"));
});
