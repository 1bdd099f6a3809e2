import fc from "fast-check";
import { expect, test } from "vitest";
import { patternOf } from "../../ts/syntax/pattern.ts";
import { holds } from "../helpers.js";

test.each([
  ["^\\p{Script=Katakana}+$", "ウミ", "やま"],
  ["^\\p{Han}$", "𠮷", "の"],
  ["^[\\p{hiragana}ー]+$", "らーめん", "ラーメン"],
  ["^\\P{sc:Han}\\pN$", "の1", "字1"],
  ["^.$", "𠮷", "吉田"],
  ["^[𠮷吉]$", "𠮷", "𠮟"],
  ["\\x{20BB7}", "𠮷", "吉"],
  ["^\\「\\p{Han}\\-{$", "「𠮷-{", "「の-{"],
  ["^[\\w-.].]$", "-𠮷]", ",𠮷]"],
  ["^[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]$", "𠮷", "吉田"],
  ["^(?=a)*\\101$", "A", "a"],
])("%s matches %s and not %s", (source, yes, no) => {
  expect([yes, no].map((text) => patternOf(source).test(text))).toEqual([true, false]);
});

test.each([
  ["\\p{Kanji}", "no Unicode script or property Kanji"],
  ["^p{Han}", "as in \\\\p{Han}"],
  ["(", "( is not a regular expression"],
])("%s is refused", (source, message) => {
  expect(() => patternOf(source)).toThrow(message);
});

test("a pattern of the lenient syntax keeps its meaning", () => {
  const some = (letters) =>
    fc.string({ unit: fc.constantFrom(...letters), maxLength: 7, size: "max" });
  const property = fc.property(
    some("\\\\[]{}()^$-.*?|,1abcdkwW字「"),
    some("-]{}\\,1abk字「"),
    (source, text) => {
      let old;
      try {
        old = new RegExp(source);
      } catch {
        fc.pre(false);
      }
      expect(patternOf(source).exec(text)?.[0]).toBe(old.exec(text)?.[0]);
    },
  );
  holds(property, 5000);
});
