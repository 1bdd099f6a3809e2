import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { safeFixes } from "../../ts/assist/safe-fixes.ts";
import { locate } from "../../ts/proof/diagnostics.ts";
import { EXPLAINED, RULES } from "../../ts/proof/rules/catalog.ts";
import { packLibrary } from "../../ts/proof/rules/library/library.ts";
import { applyEdits, shiftedEdits } from "../../ts/syntax/edit.ts";
import { holds, notation, PIECES, using } from "../helpers.js";

const library = packLibrary({
  stamp: 0,
  pairs: Uint32Array.of("犠".charCodeAt(0) * 0x10000 + "牲".charCodeAt(0)),
  counts: Uint16Array.of(900),
  confusions: ["性牲"],
  readings: ["学校\tがっこう\t9", "駒下駄\tこまげた\t50"],
});
const ALL = { rules: ["transcriber", "novel"], orthography: "old", library };
/** The set typos would add its guesses to every other rule's examples. */
const rulesFor = (code) => [...ALL.rules, code];

const found = (text, code, options) =>
  using(text, (doc) =>
    doc
      .diagnostics({ ...ALL, rules: rulesFor(code), ...options })
      .filter((each) => each.code === code)
      .map(({ start, end }) => text.slice(start, end)),
  );

const fixed = (text, code) =>
  using(text, (doc) => {
    const buffer = bufferOf(doc);
    const proofing = { rules: ALL.rules, orthography: "old" };
    const { fix, on } = locate(buffer, proofing, { start: 0, end: text.length }).find(
      (report) => report.code === code,
    );
    return applyEdits(text, shiftedEdits(fix.edits(), buffer.offsetOf(on)));
  });

describe.each(EXPLAINED.filter(({ wrong }) => wrong))("$code", ({ code, wrong, right }) => {
  test("finds its wrong example, and not its right one", () => {
    expect(found(wrong, code)).not.toEqual([]);
    expect(found(right, code)).toEqual([]);
  });
  test("can be turned off", () =>
    expect(found(wrong, code, { rules: [...rulesFor(code), `no-${code}`] })).toEqual([]));
});

test.each(RULES.filter(({ safe }) => safe))(
  "--fix makes the wrong example of $code its right one",
  ({ code, wrong, right }) => {
    expect(
      using(wrong, (doc) => applyEdits(wrong, safeFixes(bufferOf(doc), { rules: [code] }))),
    ).toBe(right);
  },
);

test.each(EXPLAINED)("$code has its words in both languages", (kind) => {
  for (const { en, ja } of [kind, kind.hint, kind.why]) {
    expect(en.replace(/\{\w+\}/g, "")).toMatch(/[a-z]{3}/i);
    expect(ja).toMatch(/[ぁ-ん]/);
  }
});

test.each(EXPLAINED.filter(({ wrong }) => wrong))("$code fills its slots", ({ code, wrong }) => {
  for (const locale of ["en", "ja"]) {
    const all = using(wrong, (doc) => doc.diagnostics({ ...ALL, rules: rulesFor(code), locale }));
    const { message, hint } = all.find((each) => each.code === code);
    expect(message + hint).not.toMatch(/[{}]/);
  }
});

test("a long quotation is cut short, and braces in it stay as they are", () => {
  const [{ message }] = using(`空［＃「{subject}${"海".repeat(80)}」に傍点］`, (doc) =>
    doc.diagnostics(),
  );
  expect(message).toContain(`「{subject}${"海".repeat(50)}…」`);
});

// biome-ignore format: a table
test.each([
  ["look-alike", "言うベき静かなタ陽とコ一ヒーと口ンドンと第ー章とその努カする", ["ベ", "タ", "一", "口", "ー", "カ"]],
  ["look-alike", "ラジウム一グラムをペンキ工がアメリカへパンを一カ月。「へッ」クラス一の十年以下ノ懲役ニ処ス", []],
  ["look-alike", "アメリ［＃「アメリ」に傍点］力へ、亜米利加《アメリ力》", ["力", "力"]],
  ["doubled-particle", "欠伸を［＃「を」に傍点］をした。母ははさみ、ものの数", ["を［＃「を」に傍点］を"]],
  ["doubled-particle", "欠伸ををした［＃「ををした」はママ］。我《われを》を", []],
  ["outside-jis", "髙い～と葛\u{E0100}と𠮷と※［＃丸1、1-13-1］", ["髙", "葛\u{E0100}", "𠮷"]],
  ["near-miss", "空［＃「空」は初出では「宙」］［＃「空」は欠字］［＃改ぺージ］［＃二時下げ］［＃２時下げ］", ["［＃改ぺージ］", "［＃２時下げ］"]],
  ["split-ruby", "日《ひ》暮《く》れて道《みち》遠《とお》し", []],
  ["paragraph-indent", "第一章\n＊\n「行く」\n［＃２字下げ］朝。\n［＃ここから１字下げ］\n朝。\n［＃ここで字下げ終わり］\n｜船《ふね》だ。", ["船"]],
  ["unpaired-bracket", "「一段目\n二段目」（注\n『本』」", ["（", "」"]],
  ["half-width-letters", "　12月に100円のCD［＃「CD」は縦中横］をThe End", ["100"]],
  ["half-width-letters", "　Wi-FiとPCとWi-Fi。\n　PCとTV。", ["Wi-Fi", "PC", "TV"]],
  ["half-width-letters", "［＃ここから横組み］\nPC\n［＃ここで横組み終わり］\n　そのPCだ。", ["PC"]],
  ["half-width-letters", "　run()とReadme.txtとuser_idとgetTimeと¥nと https://example.com/A だ。\n//#site {", []],
  ["half-width-letters", "　iPhone(携帯)は¥500だ。", ["iPhone", "500"]],
  ["two-readings", "魔物《まもの》と魔物《オーク》と魔物《ゴブリン》、弟子《タロ》と弟子《ジロ》、上級《レベル１》と上級《レベル２》", []],
  ["two-readings", "｜ノー《いやだ》と｜ノー《だめだ》", []],
  ["two-readings", "宝石《ジュエル》と宝石《ジェル》と宝石《ジュエル》と宝石《いし》", ["宝石《ジェル》"]],
  ["two-readings", "風壁《エア・ウォール》と風壁《エアウォール》", ["風壁《エア・ウォール》", "風壁《エアウォール》"]],
  ["paragraph-indent", "※これは注です。\n・項目です。\n朝だ。", ["朝"]],
  ["unlikely-reading", "学校《がつかう》と駒下駄《ごまげた》", []],
  ["unlikely-kanji", "犠性と犠性と犠性", []],
])("%s in %s", (code, text, expected) => expect(found(text, code)).toEqual(expected));

test.each([
  ["look-alike", "アメリ力［＃「アメリ力」に傍点］へ", "アメリカ［＃「アメリカ」に傍点］へ"],
  ["space-after-mark", "　走れ！［＃「走れ！」に傍点］今", "　走れ！［＃「走れ！」に傍点］　今"],
  [
    "half-width-letters",
    "　PCだ。\n　そのPC［＃「PC」に傍点］とPCIだ。",
    "　ＰＣだ。\n　そのＰＣ［＃「ＰＣ」に傍点］とPCIだ。",
  ],
  ["near-miss", "［＃ここから２時下げ］", "［＃ここから２字下げ］"],
  [
    "gaiji-mismatch",
    "※［＃「酉＋元」、第3水準1-91-86、309-1］",
    "※［＃「酉＋元」、第3水準1-92-86、309-1］",
  ],
  ["outside-jis", "挘る", "※［＃「てへん＋劣」、第3水準1-84-77］る"],
  ["joined-ruby", "山｜火の見《ひのみ》", "山｜火《ひ》の見《み》"],
])("the fix of %s in %s", (code, text, expected) => expect(fixed(text, code)).toBe(expected));

test("a legend's fix keeps the entries that are right, and those of other signs", () => {
  const work = (...entries) =>
    `題\n某\n\n${"-".repeat(55)}\n【テキスト中に現れる記号について】\n\n${entries.join("\n\n")}\n${"-".repeat(55)}\n\n　朝《あさ》しみ／″＼。`;
  const [ruby, own] = ["《》：ルビ\n（例）夜《よる》", "×：伏せ字"];
  expect(
    fixed(
      work(ruby, "｜：ルビの付く文字列の始まりを特定する記号\n（例）｜字《じ》", own),
      "legend",
    ),
  ).toBe(
    work(
      ruby,
      "／＼：二倍の踊り字（「く」を縦に長くしたような形の繰り返し記号）\n（例）しみ／″＼\n＊濁点付きの二倍の踊り字は「／″＼」",
      own,
    ),
  );
});

test("a safe fix that would move a ruby is not made", () => {
  expect(
    using("「行く。《まる》」", (doc) => safeFixes(bufferOf(doc), { rules: ["novel"] })),
  ).toEqual([]);
});

test("a limit keeps the findings of a rule that are near, and all of a rare one", () => {
  const text = `　朝。。\n${"船だ。\n".repeat(50)}`;
  const lines = using(text, (doc) =>
    doc.diagnostics({ rules: ["novel"], limit: 4, around: 5 + 4 * 30 }).map(({ line }) => line),
  );
  expect(lines).toEqual([1, 30, 31, 32, 33]);
});

test("after any edits, the findings are those of a fresh parse", () => {
  const words = [
    "東海《とうかい》",
    "東海《あずま》",
    "犠性",
    "。",
    "をを",
    "ｶ",
    "…",
    "！",
    "\n\n",
  ];
  const piece = fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...words));
  const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(""));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), text), { maxLength: 10, size: "max" });
  const property = fc.property(notation(), edits, (start, changes) =>
    using(`${start}\n${words.join("")}`, (doc) => {
      for (const [at, length, text] of changes) {
        doc.diagnostics(ALL);
        const start = at % (doc.text.length + 1);
        doc.edit({ start, end: Math.min(doc.text.length, start + length), text });
        expect(doc.diagnostics(ALL)).toEqual(using(doc.text, (fresh) => fresh.diagnostics(ALL)));
      }
    }),
  );
  holds(property, 300);
});
