import fc from "fast-check";
import { parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { AWKWARD, awkwardTexts } from "../../bench/awkward-texts.mjs";
import { aozora, codes, holds, html, notation, runtimes, SAMPLE, using } from "../helpers.js";

test.each(Object.entries(AWKWARD))("many %s render, or are refused as too deep", (_, piece) => {
  for (const text of awkwardTexts(piece, 20_000)) {
    if (codes(text).includes("too-deep")) expect(() => html(text)).toThrow(/over the limit of 100/);
    else expect(html(text)).toContain("字");
  }
});

describe.each(runtimes)("$runtime", (runtime) => {
  test.each([
    ["64 MB", "a", 2 ** 26 + 1],
    ["million lines", "\n", 1_000_001],
    ["8 million nodes", "》", 9_000_000],
  ])("a text over %s is refused", (limit, piece, count) => {
    expect(() => runtime.parse(piece.repeat(count))).toThrow(limit);
    expect(using("字", (doc) => doc.toHtml({ fragment: true }), runtime)).toBe("<p>字</p>\n");
  });
});

test("containers nest 100 deep", () => {
  const nested = (depth) =>
    `${"［＃ここから太字］\n".repeat(depth)}字\n${"［＃ここで太字終わり］\n".repeat(depth)}`;
  expect(html(nested(100)).match(/<div/g)).toHaveLength(100);
  expect(() => html(nested(101))).toThrow("Line 101 nests annotations over the limit of 100.");
});

const hostile = fc.constantFrom(
  "<script>",
  '" onload="',
  "javascript:",
  "\x1b[2J",
  "\0",
  "\u009b",
  "\uD800",
  "\uFEFF",
  "&#x3c;",
  ".png）入る］",
);
const anything = fc.array(
  fc.oneof(notation(5), hostile, fc.string({ unit: "binary", maxLength: 4 })),
  { maxLength: 12 },
);
const elements = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elements(child)] : []));

test("any string renders, and none of it becomes markup, a link or an escape", () => {
  holds(
    fc.property(anything, (pieces) => {
      const output = html(pieces.join(""));
      const errors = [];
      for (const { tagName, attrs } of elements(
        parseFragment(output, { onParseError: (error) => errors.push(error) }),
      )) {
        expect(tagName).toMatch(
          /^(p|br|div|span|ruby|rp|rt|em|b|i|sub|sup|h[1-4]|img|header|footer|details|summary)$/,
        );
        for (const { name, value } of attrs) {
          expect(name).toMatch(/^(class|style|role|aria-level|data-\w+|src|alt|width|height)$/);
          if (name === "src") expect(value).not.toMatch(/:|^\//);
        }
      }
      expect(errors).toEqual([]);
      expect(output).not.toMatch(/(?![\n\t])\p{Cc}/u);
    }),
    2000,
  );
});

test("no text is lost", () => {
  // Each piece is followed by a character of its own, which must be on the page or be a quoted target.
  const marked = fc.array(notation(2), { maxLength: 20 });
  holds(
    fc.property(marked, (pieces) => {
      const marks = pieces.map((_, index) => String.fromCharCode(0x5000 + index));
      const text = pieces.map((piece, index) => piece + marks[index]).join("");
      const output = decodeURIComponent(html(text));
      expect(marks.filter((mark) => !output.includes(mark))).toEqual([]);
    }),
    3000,
  );
});

test.each([
  ["a Ctrl-Z", `${SAMPLE}\x1a`],
  [
    "spaces after block annotations",
    SAMPLE.replace(/^(［＃(ここ|改).*］|.*[大中]見出し］)$/gm, "$1 　"),
  ],
  ["half-width amounts", SAMPLE.replace(/[１-９](?=字|段)/g, (digit) => digit.normalize("NFKC"))],
  ["decomposed kana", SAMPLE.normalize("NFD")],
])("a file with %s gives the same page", (_, text) => {
  expect(text).not.toBe(SAMPLE);
  expect(aozora.parse(Buffer.from(text)).toHtml()).toBe(aozora.parse(SAMPLE).toHtml());
});
