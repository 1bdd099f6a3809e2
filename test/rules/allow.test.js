import { expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { allowedText } from "../../ts/assist/allowed-text.ts";
import { withSource } from "../../ts/formats/source-buffer.ts";
import { withSetting } from "../../ts/manuscript/edit-settings.ts";
import { diagnose, locate } from "../../ts/proof/diagnostics.ts";
import { using } from "../helpers.js";

const rules = ["novel", "look-alike"];
const marked = (text, found) => found.map(({ start, end }) => text.slice(start, end));
const left = (text, options) =>
  using(text, (doc) => marked(text, doc.diagnostics({ rules, ...options })));

// biome-ignore format: a table
test.each([
  ["　Wi-FiとSNS。", "Wi-Fi", ["SNS"]],
  ["　Wi-Fiだ。", "Wi", ["Wi-Fi"]],
  ["　Web版のWebだ。", "Web版", ["Web"]],
  ["　力ンナとアメリ力。", "力ンナ", ["力"]],
  ["　力《ちから》ンナ。。", "力ンナ。。", []],
  ["　藤岡《ふじおか》弘［＃「弘」に傍点］、。", "藤岡弘、。", []],
  ["　亜米利加《アメリ力》だ。", "亜米利加だ", ["力"]],
  ["　亜米利加《アメリ力》だ。", "アメリ力", []],
  ["　｜魔物《オーガー》と魔物《オーガ》。", "魔物《オーガー》", ["魔物《オーガ》"]],
  ["　魔物《オーガー》と魔物《オーガ》。", "｜魔物《オーガー》", ["魔物《オーガ》"]],
  ["　魔物《オーガー》と魔物《オーガ》。", "魔物", ["魔物《オーガー》", "魔物《オーガ》"]],
  ["　顔（＾＾；と「朝。", "（＾＾；", ["「"]],
  ["　空［＃「海」に傍点］。", "［＃「海」に傍点］", []],
])("in %s, allowing %s leaves %j", (text, word, expected) =>
  expect(left(text, { allow: [word] })).toEqual(expected),
);

test("what is allowed takes no place among the nearest findings, and comes back", () =>
  using("　朝。。\n　昼。。\n　夜。。\n", (doc) => {
    const lines = (options) => doc.diagnostics({ rules, ...options }).map(({ line }) => line);
    expect(lines({ allow: ["朝。。", "昼。。"], limit: 1 })).toEqual([3]);
    expect(lines({ allow: ["朝。。"] })).toEqual([2, 3]);
    doc.edit({ start: 1, end: 2, text: "晩" });
    expect(lines({ allow: ["朝。。"] })).toEqual([1, 2, 3]);
  }));

test.each([
  ["　**朝**だ。。", "markdown", "朝だ。。"],
  ["　**朝**だ。。", "markdown", "**朝**だ。。"],
  ["　《《朝》》だ。。", "aozora", "朝だ。。"],
  ["　|ABC《エービーシー》だ。", "aozora", "ABCだ"],
])("%s in %s is allowed by %s", (text, format, word) =>
  withSource({ text, format, settings: { dialect: "web" } }, (buffer) => {
    expect(diagnose(buffer, "en", { rules })).toHaveLength(1);
    expect(diagnose(buffer, "en", { rules, allow: [word] })).toEqual([]);
  }),
);

test.each([["Wi-Fi"], [[1]], [[""]], [["a\nb"]]])("allow: %j is refused", (allow) =>
  expect(() => left("", { allow })).toThrow("allow must be an array"),
);

test.each([
  ["　家のWi-Fiが遅い。", "Wi-Fi"],
  ["　昨日アメリ力へ行った。", "昨日アメリ力"],
  ["「私も、また明日。」", "明日。"],
  ["　あの響け！ラッパを見た。", "響け！"],
  ["　亜米利加《アメリ力》だ。", "亜米利加《アメリ力》"],
  ["　｜魔物《オーガー》と魔物《オーガ》。", "魔物《オーガー》"],
  ["玲は歩く。朝だ。", "玲は歩く。"],
  ["　その「朝が来た。", "「朝が"],
])("the quick fix in %s allows %s", (text, word) =>
  using(text, (doc) => {
    const all = (allow) => locate(bufferOf(doc), { rules, allow }, { start: 0, end: text.length });
    expect(allowedText(all()[0])).toBe(word);
    expect(all([word])).toEqual(all().slice(1));
  }),
);

test.each([
  ["", 'allow = ["no-go"]\n'],
  ['allow = ["go"] # 名前', 'allow = ["go", "no-go"] # 名前'],
  ['allow = ["no-go", "go"]', 'allow = ["no-go", "go"]'],
  ['allow = [\r\n  "a" # 名前]\r\n]\r\n', 'allow = [\r\n  "a", # 名前]\r\n  "no-go",\r\n]\r\n'],
])("an entry is added to %j", (before, after) =>
  expect(withSetting(before, { key: "allow", add: "no-go" })).toBe(after),
);
