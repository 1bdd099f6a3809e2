import fc from "fast-check";
import { expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { composeEdits } from "../../ts/assist/compose-edits.ts";
import { safeFixes } from "../../ts/assist/safe-fixes.ts";
import { withSource } from "../../ts/formats/source-buffer.ts";
import { applyEdits } from "../../ts/syntax/edit.ts";
import { holds, PIECES, using } from "../helpers.js";

const PROSE = ["novel", "half-width-kana"];
const fixed = (text, rules = PROSE, queries = undefined) =>
  using(text, (doc) => applyEdits(text, safeFixes(bufferOf(doc), { rules, queries })));
const codesIn = (text) =>
  using(text, (doc) => doc.diagnostics({ rules: PROSE }).map(({ code }) => code));

test.each([
  ["「行こう。」「うん。」", "「行こう」「うん」"],
  ["　彼は言った。「行こう。」", "　彼は言った。「行こう」"],
  ["「一段目。\r\n二段目。」\r\n", "「一段目。\r\n二段目」\r\n"],
  ["「本当か！？嘘だろう。」", "「本当か！？　嘘だろう」"],
  ["「待て！『また明日。』を見たか？俺は見た。」", "「待て！『また明日。』を見たか？　俺は見た」"],
  ["｢行こう｡｣", "「行こう」"],
  ["［＃ｶﾞﾗｽの図（ｶﾞﾗｽ.png）入る］", "［＃ｶﾞﾗｽの図（ｶﾞﾗｽ.png）入る］"],
  ["　ｶﾞﾗｽは https://example.com/ｶﾞﾗｽ にある。", "　ガラスは https://example.com/ｶﾞﾗｽ にある。"],
  [
    "---\ntitle: ｶﾞﾗｽ\n---\nｶﾞﾗｽ\n```\nｶﾞﾗｽ\n```\nｶﾞﾗｽ",
    "---\ntitle: ｶﾞﾗｽ\n---\nガラス\n```\nｶﾞﾗｽ\n```\nガラス",
  ],
])("--fix makes %j into %j", (text, expected) => expect(fixed(text)).toBe(expected));

test.each([
  ["stop-before-bracket", "　映画『また明日。』を見た。"],
  ["stop-before-bracket", "『また明日。』"],
  ["stop-before-bracket", "「また明日。」が好きだ。"],
  ["stop-before-bracket", "「好きなのはスターライト組。」"],
  ["space-after-mark", "　けいおん！全巻を買った。"],
  ["stop-before-bracket", "「また明日。」「さよなら。」の二作。"],
  ["stop-before-bracket", "「ただ、」"],
  ["stop-before-bracket", "「また明日。」［＃「「また明日。」」は中見出し］"],
  ["space-after-mark", "　『走れ！少年』を読んだ。"],
  ["space-after-mark", "「あの『走れ！少年』を読んだ」"],
  ["space-after-mark", "第一話　走れ！少年"],
  ["space-after-mark", "　友人？一人が来た。"],
  ["space-after-mark", "　響け！ラッパを見た。"],
  ["space-after-mark", "　絵は C:\\絵\\走れ！港 にある。"],
  ["space-after-mark", "　「走れ！港 1.png」を開く。"],
  ["half-width-kana", "　ｶﾞﾗｽ.txt を開く。"],
  ["half-width-kana", "　`ｶﾞﾗｽ` と打つ。"],
  ["half-width-kana", "　(ﾟДﾟ)と(´･ω･)と「ｱ」。"],
])("%s is only offered in %s", (code, text) => {
  expect(codesIn(text)).toContain(code);
  expect(fixed(text)).toBe(text);
});

test.each([
  "　句点「。」と書く。",
  "　嘘だ！などと言う。",
  "　好きだ！の一言を、まさか！が消した。",
  "　けいおん！第二期を見た。",
  "「好きなのはモーニング娘。」",
  "　Yahoo!ニュースを見た。",
  "　https://example.com/?検索=1 を開く。",
])("no mark is misplaced in %s", (text) =>
  expect(codesIn(text).filter((code) => code !== "half-width-letters")).toEqual([]),
);

test("in Markdown only the prose is fixed, in every round", async () => {
  const page = (speech) =>
    `---\r\ntitle: ｶﾞﾗｽ\r\n---\r\n# 走れ！少年！\r\n\r\n${speech}\r\n\r\n![図](走れ！港.png)\r\n\r\n    「行こう。」\r\n\r\n<!-- ｶﾞﾗｽ -->\r\n`;
  const text = page("｢**今**行こう｡｣");
  const edits = await withSource({ text, format: "markdown", settings: {} }, (buffer) =>
    safeFixes(buffer, { rules: PROSE }),
  );
  expect(applyEdits(text, edits)).toBe(page("「**今**行こう」"));
});

const BAR = "｜：ルビの付く文字列の始まりを特定する記号";
const work = (legend) =>
  `題\n某\n\n${"-".repeat(55)}\n【テキスト中に現れる記号について】\n\n《》：ルビ\n\n${legend}\n${"-".repeat(55)}\n\n　朝《あさ》。`;

test.each([
  [`${BAR}\n（例）｜字《じ》\n※底本は総ルビです。`, "※底本は総ルビです。"],
  [`${BAR}\n\n《》の中は新仮名にしました。`, "《》の中は新仮名にしました。"],
  [`${BAR}（底本にはない）`, `${BAR}（底本にはない）`],
  [`${BAR}\n（例）｜字《じ》　初出による`, "（例）｜字《じ》　初出による"],
])("the legend's fix keeps the remark in %j", (before, after) =>
  expect(fixed(work(before), ["legend"])).toBe(work(after)),
);

test("the legend's fix keeps the entry of a sign that only the title uses", () => {
  const text = work(BAR).replace("題", "一｜題《だい》");
  expect(fixed(text, ["legend"])).toBe(text);
});

test("a project's rule runs until it is done, and once if it never would be", () => {
  const rule = (source, rewrite) => [
    { code: "own", file: "own.scm", message: "m", safe: true, source, rewrite },
  ];
  expect(fixed("字《じ》", PROSE, rule("(ruby base: (_) @base) @ruby", "ｶﾞﾗｽ"))).toBe("ガラス");
  expect(fixed("字《じ》", PROSE, rule("(reading) @reading", "@readingー"))).toBe("字《じー》");
});

test("a project's rule leaves addresses and code alone", () => {
  const source = '((text) @text (#match? @text "猫"))';
  const rules = [{ code: "own", file: "o.scm", message: "m", safe: true, source, rewrite: "犬" }];
  const spared = "https://example.com/猫\n```\n猫\n```\n";
  expect(fixed(`猫\n${spared}`, [], rules)).toBe(`犬\n${spared}`);
});

test("a second run changes nothing", () => {
  const words = [..."「」『』｢｣。｡、！？今だ\n", "ｶﾞﾗｽ", "走れ！今", "a.png", "\r", work(BAR)];
  const piece = fc.oneof(
    fc.constantFrom(...PIECES),
    fc.constantFrom(...words),
    fc.constantFrom(...words),
  );
  const property = fc.property(fc.array(piece, { maxLength: 20, size: "max" }), (pieces) => {
    const once = fixed(pieces.join(""), ["novel", "transcriber"]);
    expect(fixed(once, ["novel", "transcriber"])).toBe(once);
  });
  holds(property, 300);
});

test("composed edits do what the two rounds do", () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.string({ maxLength: 3 })));
  const editsIn = ({ length }, all) => {
    let end = 0;
    return all.map(([gap, cut, text]) => {
      const start = Math.min(length, end + gap);
      end = Math.min(length, start + cut);
      return { start, end, text };
    });
  };
  const text = "あいうえおかきくけこさしすせそ";
  const property = fc.property(steps, steps, (early, late) => {
    const first = editsIn(text, early);
    const between = applyEdits(text, first);
    const second = editsIn(between, late);
    expect(applyEdits(text, composeEdits(first, between, second))).toBe(
      applyEdits(between, second),
    );
  });
  holds(property, 500);
});
