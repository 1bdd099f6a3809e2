import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { aozora, holds, notation, PIECES, runtimes, SAMPLE, using } from "../helpers.js";

const keyless = (blocks) => [...blocks].map(({ key, ...block }) => block);
const places = (node) => [
  node.type,
  node.startIndex,
  node.endPosition.row,
  node.endPosition.column,
  ...node.children.map(places),
];

const results = (doc) => ({
  text: doc.text,
  tree: places(doc.tree.rootNode),
  html: doc.toHtml(),
  blocks: keyless(doc.blocks()),
  diagnostics: doc.diagnostics(),
  highlights: doc.highlights(),
  folds: doc.folds(),
  outline: doc.outline(),
});

const edits = fc.array(
  fc.record({
    at: fc.nat(1000),
    removed: fc.oneof(fc.constant(0), fc.nat(3), fc.nat(60)),
    text: fc.oneof(
      fc.constantFrom("", "\uD842", "\uDFB7", "〔a\n", "\n〕", ...PIECES),
      notation(4),
    ),
  }),
  { minLength: 1, maxLength: 12, size: "max" },
);

describe.each(runtimes)("$runtime", (runtime) => {
  test("after any edits, every result is that of a fresh parse", () => {
    const text = fc.oneof({ arbitrary: notation(), weight: 6 }, fc.constant(SAMPLE));
    const property = fc.property(text, edits, (initial, steps) => {
      const doc = runtime.parse(initial);
      for (const { at, removed, text } of steps) {
        const start = Math.round((at / 1000) * doc.text.length);
        const end = Math.min(doc.text.length, start + removed);
        const expected = doc.text.slice(0, start) + text + doc.text.slice(end);
        doc.edit({ start, end, text });
        const actual = results(doc);
        expect(actual).toEqual(using(expected, results, runtime));
        expect(actual.blocks.map(({ html }) => html).join("")).toBe(doc.toHtml({ fragment: true }));
      }
      doc.dispose();
    });
    holds(property, 150);
  });
});

test("legend and colophon are those of a fresh parse, whichever lines come and go", () => {
  const line = fc.constantFrom(
    "題\n",
    "\n",
    "----------\n",
    "【テキスト中】\n",
    "［表記について］\n",
    "底本：本\n",
    "［＃本文終わり］\n",
    "［＃ここから太字］\n",
    "字\n".repeat(190),
  );
  const lines = (maxLength) =>
    fc.array(line, { maxLength, size: "max" }).map((all) => all.join(""));
  const steps = fc.array(fc.tuple(fc.nat(100), fc.nat(3), lines(3)), { maxLength: 10 });
  const property = fc.property(lines(12), steps, (initial, all) =>
    using(initial, (doc) => {
      const buffer = bufferOf(doc);
      for (const [at, removed, text] of all) {
        const index = at < 50 ? at % 10 : Math.max(0, buffer.lines.length - (at % 10));
        doc.edit({ start: buffer.offsetAt(index), end: buffer.offsetAt(index + removed), text });
        expect(buffer.parts).toEqual(using(doc.text, (fresh) => bufferOf(fresh).parts));
      }
    }),
  );
  holds(property, 1500);
});

test("an edit returns the lines that changed, also those that a container now holds", () => {
  using("一\n二\n三\n［＃ここで太字終わり］\n四\n", (doc) => {
    expect(doc.edit({ start: 2, end: 3, text: "弐" })).toEqual([{ start: 2, end: 4 }]);
    const [{ start, end }] = doc.edit({ start: 2, end: 2, text: "［＃ここから太字］\n" });
    expect(doc.text.slice(start, end)).toBe("［＃ここから太字］\n弐\n三\n［＃ここで太字終わり］\n");
  });
});

test("a bad edit changes nothing", () => {
  using("字", (doc) => {
    expect(() => doc.edit({ start: 0, end: 2, text: "" })).toThrow(
      "0..2 is not a range within the text, 0..1.",
    );
    expect(doc.text).toBe("字");
  });
});

test("keys survive edits elsewhere", () => {
  using("一\n\n［＃ここから太字］\n二\n［＃ここで太字終わり］\n三", (doc) => {
    const before = [...doc.blocks()];
    doc.edit({ start: 2, end: 2, text: "新\n" });
    const after = [...doc.blocks()];
    expect(after.toSpliced(1, 1).map(({ key }) => key)).toEqual(before.map(({ key }) => key));
    expect(after.map(({ line }) => line)).toEqual([1, 2, 3, 4, 7]);
    expect([
      ...doc.blocks({ start: doc.text.indexOf("二"), end: doc.text.indexOf("二") + 1 }),
    ]).toEqual([after[3]]);
  });
});

test("a signal stops the blocks", () => {
  const controller = new AbortController();
  const seen = [];
  const read = () => {
    for (const { line } of aozora.parse("一\n二\n三").blocks({ signal: controller.signal })) {
      if (seen.push(line) === 2) controller.abort();
    }
  };
  expect(read).toThrow(/abort/);
  expect(seen).toEqual([1, 2]);
});

test("the outline has each form of heading", () => {
  const text =
    "甲［＃「甲」は大見出し］\n［＃ここから中見出し］\n乙《おつ》\n丙\n［＃ここで中見出し終わり］";
  expect(using(text, (doc) => doc.outline())).toMatchObject([
    { level: 1, text: "甲", line: 1, start: 0, end: 1 },
    { level: 2, text: "乙　丙", line: 2 },
  ]);
});
