import { describe, expect, test } from "vitest";
import { buildCharacters } from "../../scripts/generate/typos/characters.mjs";
import { CharacterModel, EDGE, NONE, UNKNOWN } from "../../ts/proof/typos/model.ts";
import { say } from "../../ts/report/words.ts";

const lines = ["猫", "犬", "先生", "学生"].flatMap((who, index) =>
  [
    "学校へ行った",
    "本を読んだ",
    "機会を待った",
    "機械を直した",
    "橋を渡った",
    "箸を取った",
  ].flatMap((what, other) => Array(1 + ((index + other) % 3)).fill(`　${who}は${what}。`)),
);
const work = (notes) => ({
  lines: [...lines, "間".repeat(20_000)],
  rubies: ["橋\tはし\t箸\tはし", "機会\tきかい\t機械\tきかい"],
  notes,
});
const note = { right: "待った", printed: "侍った" };
const works = [
  work([note, note]),
  work([note]),
  work([{ right: "侍", printed: "待" }]),
  { lines: ["侍が問う。"], rubies: [], notes: [] },
  ...Array.from({ length: 10 }, () => work([])),
];
const bytes = buildCharacters(works, { least: 1 });
const model = new CharacterModel(bytes);

const symbolOf = (character) => model.symbols[character.charCodeAt(0)];
const textOf = (symbols) =>
  String.fromCharCode(...Array.from(symbols, (each) => model.units[each]));
const costOf = (text, of = model) => of.score(text).costs.reduce((sum, cost) => sum + cost, 0);

describe("the character model", () => {
  const pruned = new CharacterModel(buildCharacters(works, { least: 1, most: 60 }));

  test.each(["", "猫", "先生は", "猫は学校へ", "を猫は", "。", "鰐"])(
    "the probabilities after %j sum to one, pruned or not",
    (context) => {
      for (const each of [model, pruned]) {
        const costs = [...each.units].map(
          (unit) => each.score(context + String.fromCharCode(unit)).costs[context.length + 1],
        );
        expect(costs.reduce((sum, cost) => sum + Math.exp(-cost), 0)).toBeCloseTo(1, 1);
      }
    },
  );

  test("a sentence costs less than its slip, and the text costs more under a tiny model", () => {
    expect(costOf("　猫は本を読んだ。") + 5).toBeLessThan(costOf("　猫は本を読だん。"));
    const all = (of) => lines.reduce((sum, line) => sum + costOf(line, of), 0);
    const tiny = new CharacterModel(buildCharacters(works, { least: 1, most: 20 }));
    expect(all(model)).toBeLessThan(all(tiny));
    expect(model.hasTriple(...Array.from("本を読", symbolOf))).toBe(true);
    expect(model.hasTriple(...Array.from("本を渡", symbolOf))).toBe(false);
  });

  test("an old kanji is its new form, a space is an edge, and each unit has a place", () => {
    expect(costOf("學校")).toBe(costOf("学校"));
    expect([...model.score("　𠮷").symbols]).toEqual([EDGE, EDGE, UNKNOWN, UNKNOWN, EDGE]);
  });

  test("the gain of every edit is what scoring the edited line gives", () => {
    const text = "先生は機械を待った。猫を本";
    for (const each of [model, pruned]) {
      const line = each.score(text);
      for (let at = 0; at < text.length; at++)
        for (const removed of [0, 1, 2].filter((count) => at + count <= text.length))
          for (const put of ["", "は", "会を"]) {
            const [first = NONE, second = NONE] = Array.from(put, symbolOf);
            const edited = text.slice(0, at) + put + text.slice(at + removed);
            const gain = costOf(text, each) - costOf(edited, each);
            const tried = (least) => each.gain(line, at + 1, removed, first, second, least);
            expect(tried(gain - 0.01)).toBeCloseTo(gain, 3);
            expect(tried(gain + 0.01)).toBe(-Infinity);
          }
    }
  });

  test("the tables come from the works' notes, ruby and pairs", () => {
    const corrections = (character) =>
      Array.from(model.corrections(symbolOf(character)), (item) => [
        textOf([item & 0xffff]),
        item >>> 16,
      ]);
    expect(corrections("侍")).toEqual([["待", 5]]);
    expect(corrections("待")).toEqual([["侍", 4]]);
    expect(textOf(model.shapesLike(symbolOf("問")).map((item) => item & 0xffff))).toContain("間");
    expect(textOf(model.soundsLike(symbolOf("橋")))).toBe("箸");
    expect(textOf(model.partnersBefore(symbolOf("校")))).toBe("学");
    const words = [...model.wordsLike(symbolOf("機"), symbolOf("会"))];
    expect(words.map((word) => textOf([word >>> 16, word & 0xffff])).sort()).toEqual([
      "機会",
      "機械",
    ]);
    expect(model.wordsLike(symbolOf("学"), symbolOf("校"))).toBeUndefined();
  });

  test("the same works give the same bytes, which may lie anywhere in a buffer", () => {
    expect(Buffer.compare(buildCharacters(works, { least: 1 }), bytes)).toBe(0);
    const shifted = new Uint8Array(bytes.length + 1);
    shifted.set(bytes, 1);
    expect(costOf("猫は本", new CharacterModel(shifted.subarray(1)))).toBe(costOf("猫は本"));
  });

  const flipped = (at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte));
  test.each([
    ["empty", new Uint8Array()],
    ["cut short", bytes.subarray(0, -4)],
    ["of another version", flipped(4)],
    ["changed in one bit", flipped(5000)],
    ["a text", new TextEncoder().encode("version 1\n".repeat(20))],
  ])("a file that is %s is refused by name", (_, given) => {
    const refusal = expect.toSatisfy(({ said }) =>
      ["en", "ja"].every((locale) => say(said, locale).includes("characters.bin")),
    );
    expect(() => new CharacterModel(given)).toThrow(refusal);
  });
});
