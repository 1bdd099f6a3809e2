import fc from "fast-check";
import { expect, test } from "vitest";
import { composed, typedColumn } from "../../ts/document/composing.ts";
import { applyEdits } from "../../ts/syntax/edit.ts";
import { holds } from "../helpers.js";

const unit = fc.constantFrom("か", "は", "が", "ウ", "あ", "\u3099", "\u309A", "\n");
const typed = fc.string({ unit, maxLength: 6 });

test("a composed edit of a composed text gives the composed result", () => {
  // The halves of a composed text. Marks are not stacked, since Unicode would join across one.
  const plain = typed.map((text) => text.replace(/[\u3099\u309A]{2,}/g, "\u3099"));
  holds(
    fc.property(plain, fc.nat(), fc.nat(), plain, (first, a, b, text) => {
      const source = first.normalize();
      const [start, end] = [a, b].map((at) => at % (source.length + 1)).sort((x, y) => x - y);
      const edited = applyEdits(source, [{ start, end, text }]);
      fc.pre(!/[\u3099\u309A]{2}/.test(edited));
      expect(applyEdits(source, [composed(source, { start, end, text })])).toBe(edited.normalize());
    }),
    2000,
  );
});

test("an edit takes in only the neighbours that it joins", () => {
  const mark = { start: 1, end: 1, text: "\u3099" };
  expect(composed("かき", mark)).toEqual({ start: 0, end: 1, text: "が" });
  expect(composed("あき", mark)).toEqual(mark);
  const between = { start: 1, end: 2, text: "" };
  expect(composed("はあ\u309A", between)).toEqual({ start: 0, end: 3, text: "ぱ" });
});

test("a column is found in the typed line, also after a kana and a mark that stay apart", () => {
  const columns = [0, 1, 2, 3, 4].map((column) => typedColumn("か\u309Aか\u3099あ", column));
  expect(columns).toEqual([0, 1, 2, 4, 5]);
});
