import fc from "fast-check";
import { expect, test } from "vitest";
import { write } from "../../ts/formats.ts";
import { aozora, holds, html, using } from "../helpers.js";

test("an override that returns nothing gives the usual HTML", () => {
  expect(html("字《じ》", { overrides: { ruby() {}, line: () => null, text: undefined } })).toBe(
    html("字《じ》"),
  );
});

test.each([
  [(doc) => doc.toHtml({ overrides: { ruby: () => 1 } }), /overrides.ruby must return a string/],
  [(doc) => doc.toHtml({ overrides: { ruby: async () => "" } }), /not a promise/],
  [(doc) => doc.toHtml({ overrides: { ruby: "<b>" } }), /overrides.ruby must be a function/],
  [(doc) => doc.toHtml({ overrides: { rubi() {} } }), /names no type/],
  [(doc) => doc.toHtml({ rubyBrackets: ["("] }), /two strings/],
  [(doc) => doc.toHtml(null), /must be an object, not null/],
  [(doc) => doc.toHtml({ title: 1 }), /title must be a string/],
  [(doc) => doc.blocks({ start: "1" }), /start must be a number/],
  [(doc) => doc.edit(), /An edit must be an object/],
  [(doc) => doc.query(), /must be a string/],
  [() => aozora.parse("", { dialect: "narou" }), /"aozora" or "web"/],
])("misuse is a TypeError: %s", (use, message) => {
  expect(() => using("字《じ》", use)).toThrow(
    expect.objectContaining({ name: "TypeError", message: expect.stringMatching(message) }),
  );
});

const line = (node) => ({ type: "root", children: [{ type: "line", children: [node] }] });

test.each([
  [line({ type: "text" })],
  [line({ type: "rubi" })],
  [line({ type: "heading", children: [] })],
  [[{ base: "字" }]],
  ["字"],
  [{}],
])("%j cannot be written", async (content) => {
  await expect(write(content, { to: "html" })).rejects.toThrow(
    /needs|no type|must be|Expected a tree/,
  );
});

test("a locale may be a whole tag", () => {
  const message = (locale) => using("字《》", (doc) => doc.diagnostics({ locale })[0].message);
  expect(["ja-JP", "ja_JP.UTF-8", "jam", "fr"].map(message)).toEqual(
    ["ja", "ja", "en", "en"].map(message),
  );
  expect(message("ja")).not.toBe(message("en"));
});

test("an edit in decomposed kana means what a fresh parse does", () => {
  const piece = fc.constantFrom("か", "\u3099", "\u309A", "は", "\n", "［＃２字下け", "］", "字");
  const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));
  const property = fc.property(text, text, fc.nat(), fc.nat(3), (source, typed, at, length) =>
    using(source, (doc) => {
      const start = at % (doc.text.length + 1);
      const end = Math.min(doc.text.length, start + length);
      const whole = doc.text.slice(0, start) + typed + doc.text.slice(end);
      doc.edit({ start, end, text: typed });
      expect([doc.text, doc.toHtml()]).toEqual(
        using(whole, (fresh) => [fresh.text, fresh.toHtml()]),
      );
    }),
  );
  holds(property, 500);
});

test("a query says where it is wrong", () => {
  expect(() => using("", (doc) => doc.query("; 注\n(ruby (rubi) @r)"))).toThrow(
    "line 2, column 8 (rubi): there is no such type of node",
  );
  expect(() => using("", (doc) => doc.query('((ruby) @r (#has? @r "a"))'))).toThrow(
    "there is no predicate #has?",
  );
});
