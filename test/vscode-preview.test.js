import { expect, test } from "vitest";
import { columnOf } from "../editors/vscode/src/preview-column.ts";

const LINE = "犬《いぬ》が来て、また犬《いぬ》が来た。※［＃「口＋世」、U+546D］";

test("a click in the preview finds its place behind notation", () => {
  expect(columnOf(LINE, { text: "が来て、また", offset: 4, share: 0 })).toBe(9);
});

test("of equal words, a click finds the one that is as far into the line", () => {
  expect(columnOf(LINE, { text: "犬", offset: 0, share: 0 })).toBe(0);
  expect(columnOf(LINE, { text: "犬", offset: 1, share: 0.5 })).toBe(12);
});

test("a click on text that the source spells otherwise stays in the line", () => {
  expect(columnOf(LINE, { text: "呭", offset: 1, share: 1 })).toBe(LINE.length);
  expect(columnOf("", { text: "", offset: 0, share: 0.5 })).toBe(0);
});
