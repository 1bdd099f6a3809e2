import fc from "fast-check";
import { expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { count } from "../../ts/assist/count.ts";
import { OpenDocument } from "../../ts/lsp/open-document.ts";
import { foldingRanges, symbols } from "../../ts/lsp/structure.ts";
import { allTokens, tokenDelta, tokensIn } from "../../ts/lsp/tokens.ts";
import { holds, notation, PIECES, SAMPLE, using } from "../helpers.js";

const engine = using("", (doc) => bufferOf(doc).engine);
const open = (text, { encoding = "utf-16", format, dialect } = {}) =>
  new OpenDocument({ engine, encoding, format, options: { dialect } }, text);

// biome-ignore format: lines that shape a work
const LINES = [
  "題\n", "\n", "\n\n", "字《じ》12\n", "か\u3099字《じ》\n", "----------\n", "【テキスト中】\n", "［表記について］\n",
  "底本：本\n", "底本：甲［＃「甲」は大見出し］\n", "［＃本文終わり］\n", "［＃ここから太字］\n", "［＃ここで太字終わり］\r",
  "［＃ここから２字下げ］\n", "［＃改行天付き、折り返して２字下げ］\n", "［＃ここで字下げ終わり］\n", "［＃字下げ終わり］\n",
  "［＃ここから横組み］\n", "［＃ここで横組み終わり］\n", "［＃こ［＃注］こから太字］\n", "甲［＃「甲」は大見出し］\n",
  "［＃中見出し］乙［＃中見出し終わり］\r\n", "丙［＃「丙」は小見出し］\n", "〔a\n", "e'〕\n",
];
// biome-ignore format: pieces of Markdown
const MARKDOWN = [
  "\n", "\n", "\n\n", "\n\n", "\r\n", "字", "字", "本文です。\n\n", "「あ」\n", "漢字《かんじ》", "か\u3099", "\u3099", "12", "　", " ", "    ", "# ", "## 章\n", "```\n", "`", "**", "- ", "1. ", "> ",
  "---\n", "===\n", "題: 名\n", "+++\n", "<!--", "-->", "<pre>", "</pre>", "[字]", "[字]: /a\n", "\"", "[^1]", "[^1]: ", "|字|\n|-|\n", "{字|じ}",
  "［＃ここから太字］\n", "［＃ここで太字終わり］\n",
];

// biome-ignore format: mostly prose, whose edits are masked and rendered alone
const PROSE = ["字", "　字", "「あ」\n", "字《じ》。\n\n", "あ**強**\r\n\r\n", "字\n\n", "字\n\n", "字：", "\n", "\r", "\n\n", "字`", "［＃改ページ］", "か\u3099", ""];
const MOSTLY_PROSE = [...MARKDOWN, ...Array(12).fill(PROSE).flat()];

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((all) => all.join(""));

const steps = (text) =>
  fc.array(
    fc.record({
      at: fc.nat(1000),
      removed: fc.oneof(fc.constant(0), fc.nat(3), fc.nat(40)),
      wholeLines: fc.boolean(),
      text,
      // A client does not ask after every change.
      asks: fc.boolean(),
    }),
    { minLength: 1, maxLength: 12, size: "max" },
  );

function edit(document, { at, removed, wholeLines, text }) {
  const { buffer } = document;
  const snap = (offset) => (wholeLines ? buffer.offsetAt(buffer.indexAt(offset)) : offset);
  const start = Math.round((at / 1000) * buffer.length);
  const end = Math.min(buffer.length, start + removed);
  document.edit(document.range({ start: snap(start), end: snap(end) }), text);
}

/** What a client keeps, and brings up to date from deltas alone. */
function clientOf(document, upright) {
  const tokens = allTokens(document);
  let { resultId, blocks } = document.preview(undefined, upright);
  return () => {
    const delta = tokenDelta(document, tokens.resultId);
    for (const { start, deleteCount, data } of delta.edits)
      tokens.data.splice(start, deleteCount, ...data);
    tokens.resultId = delta.resultId;

    const update = document.preview(resultId, upright);
    expect(update.previousResultId).toBe(resultId);
    const { start, deleteCount, lineShift } = update;
    const htmlOf = (key) => blocks.find((block) => block.key === key).html;
    blocks = [
      ...blocks.slice(0, start),
      ...update.blocks.map((block) => ({ ...block, html: block.html ?? htmlOf(block.key) })),
      ...blocks.slice(start + deleteCount).map((block) => ({
        ...block,
        line: block.line + lineShift,
        endLine: block.endLine + lineShift,
      })),
    ];
    resultId = update.resultId;
    expect(new Set(blocks.map(({ key }) => key)).size).toBe(blocks.length);
    return {
      masked: document.buffer.text,
      roles: document.buffer.lines.map(({ role }) => role),
      tokens: tokens.data,
      blocks: blocks.map(({ key, ...block }) => block),
      sections: document.buffer.sections(),
      folds: foldingRanges(document, {}),
      symbols: symbols(document),
      count: count(document.buffer),
    };
  };
}

const ENCODINGS = fc.constantFrom("utf-16", "utf-8", "utf-32");

test.each([
  ["notation", fc.oneof(notation(), fc.constant(SAMPLE)), joined(PIECES, 3), undefined, 150],
  ["a work's lines", joined(LINES, 16), joined(LINES, 2), undefined, 300],
  ["Markdown", joined(MARKDOWN, 40), joined(MARKDOWN, 2), "markdown", 40],
  ["Markdown's prose", joined(MOSTLY_PROSE, 30), joined(PROSE, 2), "markdown", 80],
])("after edits of %s, a client has what a fresh open gives", (_, initial, typed, format, runs) => {
  const options = fc.record({ encoding: ENCODINGS, dialect: fc.constantFrom("aozora", "web") });
  const property = fc.property(
    initial,
    steps(typed),
    options,
    fc.boolean(),
    (text, all, own, upright) => {
      const document = open(text, { ...own, format });
      const ask = clientOf(document, upright);
      ask();
      for (const step of all) {
        edit(document, step);
        if (!step.asks && step !== all.at(-1)) continue;
        const fresh = open(document.text, { ...own, format });
        const actual = ask();
        expect(actual).toEqual(clientOf(fresh, upright)());
        expect(actual.tokens).toEqual(tokensIn(fresh, { start: 0, end: fresh.buffer.length }));
      }
    },
  );
  holds(property, runs);
});

const lineStart = (line) => ({ start: { line, character: 0 }, end: { line, character: 0 } });

test.each([undefined, "markdown"])("a keystroke is answered with its own line, in %s", (format) => {
  const document = open("漢字《かんじ》の行\n\n".repeat(500), { format });
  const [tokens, preview] = [allTokens(document), document.preview()];
  document.edit(lineStart(400), "あ");
  expect(tokenDelta(document, tokens.resultId).edits).toEqual([
    { start: 200 * 4 * 5, deleteCount: 5, data: [2, 1, 2, expect.any(Number), 0] },
  ]);
  expect(document.preview(preview.resultId)).toMatchObject({
    deleteCount: 1,
    lineShift: 0,
    blocks: [{ line: 401, html: expect.stringContaining("<p>あ<ruby>") }],
  });
});

test("an id from another document gets a whole answer", () => {
  const [one, other] = [open("一《いち》"), open("二《に》")];
  const [tokens, preview] = [allTokens(one), one.preview()];
  allTokens(other);
  other.preview();
  expect(tokenDelta(other, tokens.resultId).data).toHaveLength(20);
  expect(other.preview(preview.resultId)).not.toHaveProperty("previousResultId");
});

test.each([undefined, "markdown"])(
  "the preview sets digits upright as a book does, in %s",
  (format) => {
    const text =
      "第12話!?　**Web** 2と2024年《12》\n\n［＃ここから横組み］\n34\n［＃ここで横組み終わり］\n\n56\n";
    const upright = (wanted) =>
      open(text, { format })
        .preview(undefined, wanted)
        .blocks.flatMap(({ html }) => [...html.matchAll(/combine-upright">(.*?)</g)])
        .map(([, content]) => content);
    expect(upright(true)).toEqual(["12", "!?", "56"]);
    expect(upright(false)).toEqual([]);
  },
);

test("the preview marks each line of a container with its distance from the first", () => {
  const text = "前\n［＃ここから太字］\n一\n［＃ここから２字下げ］\n二\n";
  const [, { line, html }] = open(text).preview().blocks;
  const marks = [...html.matchAll(/<!--(\d+)--><p>(.)/g)];
  expect(marks.map(([, at, first]) => [line + Number(at), first])).toEqual([
    [3, "一"],
    [5, "二"],
  ]);
});
