import { expect, test } from "vitest";
import { codes, SAMPLE, using } from "../helpers.js";

// biome-ignore format: a table
test.each([
  ["字《じ", "unclosed-bracket"],
  ["［＃改丁", "unclosed-bracket"],
  ["〔e'te'", "unclosed-bracket"],
  ["字》", "unmatched-bracket"],
  ["《じ》", "missing-base"],
  ["｜字", "unused-bar"],
  ["字《》", "empty-reading"],
  ["字《あ《い》う》", "nested-reading"],
  ["|字《じ》", "half-width-notation"],
  ["[#改ページ]", "half-width-notation"],
  ["字［＃「文」に傍点］", "target-not-found"],
  ["※［＃「字」、第3水準1-95-1］", "bad-gaiji-address"],
  ["※［＃「字」、U+001B］", "bad-gaiji-address"],
  ["［＃○字下げ］字", "bad-amount"],
  ["［＃９９９字下げ］字", "bad-amount"],
  ["［＃ここから字下げ］\n字\n［＃ここで字下げ終わり］", "bad-amount"],
  ["［＃図（../a.png）入る］", "bad-image-path"],
  ["字［＃傍点］字", "unclosed-range"],
  ["［＃ここから太字］\n字", "unclosed-container"],
  ["［＃ここから２字下げ］\n［＃ここから太字］\n字\n［＃ここで字下げ終わり］\n［＃ここで太字終わり］", "unclosed-container"],
  ["［＃ここで字下げ終わり］", "unmatched-closer"],
  ["字［＃傍点終わり］", "unmatched-closer"],
  ["［＃傍点］字［＃傍線終わり］", "mismatched-closer"],
  ["［＃ここから２字下げ］\n字\n［＃ここで地付き終わり］", "mismatched-closer"],
])("%s has %s", (text, code) => expect(codes(text)).toEqual([code]));

test("a correct work has none, though its legend shows lone brackets", () => {
  expect(codes(SAMPLE)).toEqual([]);
  expect(codes("a | b [#1] ※ ［注］ ≪ ／ 〔注〕")).toEqual([]);
});

test("a diagnostic has its place, and words in either language", () => {
  using("一\r\n二［＃傍点］字", (doc) => {
    expect(doc.diagnostics()).toEqual([
      {
        code: "unclosed-range",
        severity: "error",
        message: "This range is not closed on the same line",
        hint: "Add ［＃傍点終わり］.",
        start: 4,
        end: 9,
        line: 2,
        column: 2,
      },
    ]);
    expect(doc.diagnostics({ locale: "ja" })[0].hint).toBe("［＃傍点終わり］ を補ってください。");
  });
});
