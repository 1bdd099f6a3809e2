import { afterAll, expect, onTestFinished, test } from "vitest";
import { startClient } from "../../scripts/check/support/lsp-client.mjs";

const client = await startClient();
afterAll(client.stop);

/** `^` is the cursor, and two of them a selection. */
async function ask(marked, own = client) {
  const text = marked.replaceAll("^", "");
  const [start, end = start] = [...marked.matchAll(/\^/g)].map(({ index }, before) => {
    const lines = text.slice(0, index - before).split("\n");
    return { line: lines.length - 1, character: lines.at(-1).length };
  });
  await own.open(text);
  return [await own.ask("aozora/ruby", { range: { start, end } }), text];
}

/** The first line after the edits, with the selection in ⟦⟧. */
async function added(marked, own) {
  const [ruby, text] = await ask(marked, own);
  if (!ruby) return null;
  const splice = (line, { start, end }, change) =>
    line.slice(0, start.character) +
    change(line.slice(start.character, end.character)) +
    line.slice(end.character);
  const edited = ruby.edits.reduceRight(
    (line, { range, newText }) => splice(line, range, () => newText),
    text,
  );
  const { range, before, after } = ruby.replace;
  expect(splice(text, range, () => `${before}よみ${after}`)).toBe(
    splice(edited, ruby.selection, () => "よみ"),
  );
  return splice(edited, ruby.selection, (reading) => `⟦${reading}⟧`);
}

test.each([
  ["あの^青梅へ", "あの｜青梅《⟦⟧》へ"],
  ["あの青^梅へ", "あの｜青梅《⟦⟧》へ"],
  ["あの青梅^へ", "あの｜青梅《⟦⟧》へ"],
  ["毎日学^校へ", "毎日｜学校《⟦⟧》へ"],
  ["道を走る^。", "道を｜走《⟦⟧》る。"],
  ["あの綺^堂が", "あの｜綺堂《⟦⟧》が"],
  ["の^𠮷田が", "の｜𠮷田《⟦⟧》が"],
  ["あのコーヒー^を", "あの｜コーヒー《⟦⟧》を"],
  ["の^※［＃「木＋世」、第3水準1-85-56］が", "の｜※［＃「木＋世」、第3水準1-85-56］《⟦⟧》が"],
  ["青梅《おうめ》^街道", "青梅《おうめ》｜街道《⟦⟧》"],
  ["^青空［＃「青空」に傍点］", "｜青空《⟦⟧》［＃「青空」に傍点］"],
  ["｜青^梅へ", "｜青梅《⟦⟧》へ"],
  ["^青い空^だ", "｜青い空《⟦⟧》だ"],
  ["^　青空\r\n^次", "　｜青空《⟦⟧》\r\n次"],
])("%s gets a new ruby", async (marked, expected) => {
  expect(await added(marked)).toBe(expected);
});

test.each([
  ["｜^青梅^《おうめ》", "｜青梅《⟦おうめ⟧》"],
  ["^｜青梅《おうめ》^", "｜青梅《⟦おうめ⟧》"],
  ["の^青梅《おうめ》", "の青梅《⟦おうめ⟧》"],
  ["青梅《お^うめ》", "青梅《⟦おうめ⟧》"],
  ["青梅《おうめ》^へ", "青梅《⟦おうめ⟧》へ"],
  ["｜青^梅《》", "｜青梅《⟦⟧》"],
  ["の青^梅《》", "の青梅《⟦⟧》"],
  ["｜青梅《^》", "｜青梅《⟦⟧》"],
])("%s has its reading selected", async (marked, expected) => {
  expect(await added(marked)).toBe(expected);
});

test.each([
  "^",
  "。^。",
  "空［＃「^空」に傍点］海",
  "^青\n空^",
  "^の青梅《お^うめ》",
  "^青梅《おうめ》街道^",
])("no ruby goes at %j", async (marked) => expect(await added(marked)).toBeNull());

test("the work's other readings are offered, the commonest first", async () => {
  const [ruby] = await ask("^今日《けふ》\n今日《こんにち》と今日《きょう》と今日《きょう》");
  expect(ruby).toMatchObject({ base: "今日", reading: "けふ" });
  expect(ruby.readings.map(({ reading }) => reading)).toEqual(["きょう", "こんにち"]);
  expect((await ask("｜今日《^》と今日《きょう》"))[0].readings).toEqual([
    { reading: "きょう", detail: "in this work" },
  ]);
});

test("in Markdown of the web dialect, it edits a reading after | and spares code", async () => {
  const own = await startClient(
    { initializationOptions: { dialect: "web" } },
    undefined,
    "file:///a.md",
  );
  onTestFinished(own.stop);
  expect(await added("**|青^い空《そら》**", own)).toBe("**|青い空《⟦そら⟧》**");
  expect(await added("# 青^空", own)).toBe("# ｜青空《⟦⟧》");
  expect(await added("《《青^空》》", own)).toBe("《《｜青空《⟦⟧》》》");
  expect(await added("`青^空`", own)).toBeNull();
});
