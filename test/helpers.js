import { readFileSync } from "node:fs";
import fc from "fast-check";
import { inject } from "vitest";
import { load } from "../ts/toolkit.ts";

export { CLI, cli } from "./command.js";
export { folder } from "./folder.js";

export const aozora = await load();

/** Native is left out where there is no C compiler; .ci/run makes sure that it is there. */
export const runtimes =
  aozora.runtime === "native" ? [aozora, await load({ runtime: "wasm" })] : [aozora];

export const SAMPLE = readFileSync("corpus/sample.aozora", "utf8");

export function using(text, read, runtime = aozora) {
  const doc = runtime.parse(text);
  try {
    return read(doc);
  } finally {
    doc.dispose();
  }
}

export const html = (text, options) =>
  using(text, (doc) => doc.toHtml({ fragment: true, ...options }));

export const codes = (text) => using(text, (doc) => doc.diagnostics().map(({ code }) => code));

const styled = (node, { content }) => `${label(node)}{${content}}`;
const label = ({ type, children, start, end, reading, ...rest }) =>
  [type, ...Object.values(rest)].join(":");
const STYLES =
  `emphasis bold italic size heading script indent align_end line_width columns center upright
  warichu horizontal box caption fraction table kaeriten okurigana aside unrotated strikethrough`.split(
    /\s+/,
  );
const glossed = (node, { content, reading }) => `${label(node)}{${content}|${reading}}`;

/** A text's meaning in short: `ruby{字|じ}`, `bold:bold{字}`, with `/` after each line. */
export const shape = (text) =>
  html(text, {
    overrides: {
      ...Object.fromEntries(STYLES.map((type) => [type, styled])),
      ruby: glossed,
      side_note: glossed,
      left_ruby: glossed,
      gaiji: (_, { content }) => content,
      note: (_, { content }) => `note{${content}}`,
      page_break: ({ kind }) => `break:${kind}`,
      line: (_, { content }) => `${content}/`,
      container: ({ style }, { content }) => `${label(style)}[${content}]`,
    },
  }).replace(/\/$/, "");

// biome-ignore format: pieces of notation
export const PIECES = [
  "｜", "《", "》", "［＃", "］", "［", "※", "※［＃", "「", "」", "〔", "〕", "≪", "≫", "／＼", "／", "、", "（", "）", "|", "[#", "]",
  "漢", "字", "あ", "ア", "e'", "a", "𠮷", "２", " ", "　", "\n", "\n", "\r\n", "\r", "<", "&", '"',
  "漢字《かんじ》", "に傍点", "は太字", "は中見出し", "ここから", "字下げ", "終わり", "第3水準1-85-54", "（a.png）入る",
  "［＃「漢」に傍点］", "［＃「字」は中見出し］", "［＃「あ」は縦中横］", "［＃「漢字」に「注」の注記］", "［＃「あ」は大見出し］",
  "［＃傍点］", "［＃傍点終わり］", "［＃太字］", "［＃太字終わり］", "［＃割り注］", "［＃割り注終わり］", "［＃中見出し］", "［＃中見出し終わり］",
  "［＃３字下げ］", "［＃地付き］", "［＃改ページ］", "［＃レ］", "［＃（ノ）］", "※［＃米印、1-2-8］",
  "\n［＃ここから２字下げ］\n", "\n［＃ここで字下げ終わり］\n", "\n［＃ここから太字］\n", "\n［＃ここで太字終わり］\n",
  "\n［＃ここから中見出し］\n", "\n［＃ここで中見出し終わり］\n", "\n底本：", "\n----------\n", "----------\n【テキスト中】\n",
];

export const notation = (maxLength = 40) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength, size: "max" }).map((pieces) => pieces.join(""));

function numberIn(name, pattern, kind) {
  const text = process.env[name];
  if (!text) return undefined;
  if (!pattern.test(text)) throw new Error(`${name} must be ${kind}, not "${text}".`);
  return Number(text);
}

/** Runs a property. SEED replaces the fixed seed, and RUNS multiplies the number of cases. */
export function holds(property, numRuns) {
  const seed = numberIn("SEED", /^-?\d+$/, "a whole number") ?? 1951;
  const runs = numberIn("RUNS", /^(?=.*[1-9])\d*\.?\d+$/, "a positive number") ?? inject("runs");
  return fc.assert(property, {
    seed,
    numRuns: Math.ceil(numRuns * runs),
    reporter(details) {
      if (!details.failed) return;
      const again = `To run it again, set SEED=${seed} RUNS=${runs}.`;
      throw new Error(`${fc.defaultReportMessage(details)}\n${again}`, {
        cause: details.errorInstance,
      });
    },
  });
}
