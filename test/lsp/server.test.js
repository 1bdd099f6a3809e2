import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { startClient } from "../../scripts/check/support/lsp-client.mjs";
import { folder } from "../folder.js";
import { codes, SAMPLE } from "../helpers.js";

const client = await startClient({
  capabilities: {
    textDocument: {
      completion: { completionItem: { snippetSupport: true } },
      documentSymbol: { hierarchicalDocumentSymbolSupport: true },
      codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    },
  },
});
afterAll(client.stop);

const at = (line, character) => ({ line, character });
const span = (line, from, to = from) => ({ start: at(line, from), end: at(line, to) });
const EVERYTHING = { start: at(0, 0), end: at(999, 0) };

function applied(text, edits) {
  const offset = ({ line, character }) =>
    text.split("\n").slice(0, line).join("\n").length + Math.sign(line) + character;
  return edits
    .toReversed()
    .reduce(
      (all, { range, newText }) =>
        all.slice(0, offset(range.start)) + newText + all.slice(offset(range.end)),
      text,
    );
}

async function actions(text, range, only) {
  await client.open(text);
  const found = await client.ask("codeAction", { range, context: { diagnostics: [], only } });
  return found
    .filter(({ edit }) => edit)
    .map(({ edit }) => applied(text, Object.values(edit.changes)[0]));
}

test.each([
  ["utf-8", 7],
  ["utf-16", 3],
  ["utf-32", 2],
])("positions are in %s if the client asks", async (encoding, column) => {
  const own = await startClient({
    locale: "ja",
    capabilities: { general: { positionEncodings: [encoding] } },
  });
  onTestFinished(own.stop);
  expect(own.capabilities.positionEncoding).toBe(encoding);
  await own.open("\r\n𠮷田です");
  const [{ range, message }] = await own.change(span(1, column), "《");
  expect(range.start).toEqual(at(1, column));
  expect(message).toContain("閉じられていません");
});

test.each([
  ["字《じ。", "字《じ》。"],
  ["［＃改丁]", "［＃改丁］"],
  ["|字《じ》", "｜字《じ》"],
  ["｜字《》", "字"],
  ["青空［＃「青雲」に傍点］", "青空［＃「青空」に傍点］"],
  ["字［＃傍点］字", "字［＃傍点］字［＃傍点終わり］"],
  ["［＃傍点］字［＃傍線終わり］", "［＃傍点］字［＃傍点終わり］"],
  [
    "［＃ここから２字下げ］\n一\n\n二",
    "［＃ここから２字下げ］\n一\n［＃ここで字下げ終わり］\n\n二",
  ],
])("the first fix of %s is %s", async (text, fixed) => {
  expect((await actions(text, EVERYTHING, ["quickfix"]))[0]).toBe(fixed);
  expect(codes(fixed)).toEqual([]);
});

test("a selection takes ruby or emphasis", async () => {
  expect((await actions("青い空だ", span(0, 0, 3))).slice(0, 2)).toEqual([
    "｜青い空《》だ",
    "青い空［＃「青い空」に傍点］だ",
  ]);
  expect((await actions("空《そら》だ", span(0, 0, 6)))[0]).toBe(
    "空《そら》だ［＃「空だ」に傍点］",
  );
});

test("a character outside JIS X 0208 becomes a gaiji, and back", async () => {
  expect(await actions("濹東", span(0, 0))).toEqual([
    "※［＃「さんずい＋（壥－土へん－厂）」、第3水準1-87-25］東",
  ]);
  expect(await actions("𠮷", span(0, 0))).toEqual(["※［＃「土／口」、U+20BB7］"]);
  expect(await actions("東", span(0, 0))).toEqual([]);
  expect(await actions("※［＃「〓」、第3水準1-87-25］", span(0, 2))).toEqual(["濹"]);
  expect(await actions("※［＃縦線、1-1-35］", span(0, 2))).toEqual([]);
});

test("completion fills in the target and the closer, also from half-width", async () => {
  const texts = async (text, position) => {
    await client.open(text);
    return (await client.ask("completion", { position })).items.map(({ textEdit }) =>
      applied(text, [textEdit]),
    );
  };
  const stop = (number, text) => `$\{${number}:${text}}`;
  expect(await texts("今日の青空《あおぞら》[#傍点", at(0, 15))).toContain(
    `今日の青空《あおぞら》［＃「${stop(1, "青空")}」に傍点］`,
  );
  expect(await texts("［＃ここから］", at(0, 6))).toContain(
    `［＃ここから${stop(1, "２")}字下げ］\n$0\n［＃ここで字下げ終わり］`,
  );
  expect((await texts("［＃ここから太字］\n［＃", at(1, 2)))[0]).toBe(
    "［＃ここから太字］\n［＃ここで太字終わり］",
  );
});

test("hover and inlay hints show a gaiji, and hover explains an annotation", async () => {
  await client.open("※［＃二の字点、1-2-22］\n［＃３字下げ］字");
  expect((await client.ask("hover", { position: at(0, 3) })).contents.value).toMatch(
    /^〻 {2}U\+303B/,
  );
  expect((await client.ask("hover", { position: at(1, 2) })).contents.value).toBe(
    "indent (字下げ): 3\nApplies to this line.",
  );
  expect(await client.ask("inlayHint", { range: EVERYTHING })).toEqual([
    { position: at(0, 15), label: "〻" },
  ]);
});

test("a target is linked to its text, and an opener to its closer", async () => {
  await client.open("の青空［＃「青空」に傍点］\n［＃ここから太字］\n字\n［＃ここで太字終わり］");
  const twins = async (position) => (await client.ask("linkedEditingRange", { position }))?.ranges;
  expect(await twins(at(0, 2))).toEqual([span(0, 1, 3), span(0, 6, 8)]);
  expect(await twins(at(1, 7))).toEqual([span(1, 6, 8), span(3, 5, 7)]);
  expect(await twins(at(2, 0))).toBeUndefined();
  expect(await client.ask("documentHighlight", { position: at(3, 1) })).toEqual([
    { range: span(1, 0, 9) },
    { range: span(3, 0, 11) },
  ]);
});

test("a delta turns the old semantic tokens into the new", async () => {
  await client.open(SAMPLE);
  const old = await client.ask("semanticTokens/full");
  await client.change(span(18, 0), "字《じ》");
  const { edits } = await client.ask("semanticTokens/full/delta", {
    previousResultId: old.resultId,
  });
  expect(old.data.toSpliced(edits[0].start, edits[0].deleteCount, ...edits[0].data)).toEqual(
    (await client.ask("semanticTokens/full")).data,
  );
  const { data } = await client.ask("semanticTokens/range", { range: span(18, 0, 4) });
  expect([data.length, ...data.slice(0, 3)]).toEqual([20, 18, 0, 1]);
});

test("folds, outline, selections, formatting and the count", async () => {
  await client.open("上［＃「上」は大見出し］\n一［＃「一」は中見出し］\n字《じ》\n［＃改頁］");
  expect(await client.ask("foldingRange")).toMatchObject([
    { startLine: 0, endLine: 3 },
    { startLine: 1, endLine: 3 },
  ]);
  expect(await client.ask("documentSymbol")).toMatchObject([
    { name: "上", children: [{ name: "一" }] },
  ]);
  expect(await client.ask("selectionRange", { positions: [at(2, 2)] })).toMatchObject([
    { range: span(2, 2, 3), parent: { range: span(2, 0, 4) } },
  ]);
  expect(await client.ask("formatting", { options: {} })).toEqual([
    { range: span(3, 3, 4), newText: "ページ" },
  ]);
  expect(await client.ask("aozora/count")).toEqual({ characters: 3, sheets: 1 });
});

test("a text over the limits is refused, and served again once it is within them", async () => {
  expect(await client.open("\n".repeat(1_000_001))).toMatchObject([{ code: "too-large" }]);
  expect(await client.ask("foldingRange")).toBeNull();
  expect(await client.change({ start: at(1, 0), end: at(1_000_001, 0) }, "字》")).toMatchObject([
    { range: span(1, 1, 2) },
  ]);
  expect(await client.change(span(0, 0), "\n".repeat(1_000_001))).toMatchObject([
    { code: "too-large" },
  ]);
  expect(await client.open("\0\uFFFD《")).toMatchObject([{ code: "unclosed-bracket" }]);
});

test("a request that fails says why in the client's language", async () => {
  const own = await startClient({ locale: "ja" });
  onTestFinished(own.stop);
  await own.open(`${"［＃太字］".repeat(200)}字`);
  await expect(own.ask("aozora/preview")).rejects.toMatchObject({
    code: -32803,
    message: expect.stringContaining("上限"),
  });
});

test("the dialect comes from the client, or from aozora.toml as it now is", async () => {
  const cwd = folder();
  const own = await startClient(
    { initializationOptions: { dialect: "web" } },
    undefined,
    pathToFileURL(`${cwd}/part/a.txt`).href,
  );
  onTestFinished(own.stop);
  expect(await own.open("彼《《だけ》》")).toEqual([]);
  writeFileSync(`${cwd}/aozora.toml`, 'dialect = "aozora"');
  expect(await own.change(span(0, 0), "a")).toMatchObject([{ code: "web-dialect" }]);
  writeFileSync(`${cwd}/aozora.toml`, '\ndialect = "kakuyomu"');
  expect(await own.change(span(0, 0), "a")).toMatchObject([
    { code: "bad-settings", message: expect.stringContaining("aozora.toml:2:") },
  ]);
});

test("decomposed kana mean what composed ones do, at the client's own columns", async () => {
  expect(await client.open("［＃ここから２字下げ］\nがが《\n".normalize("NFD"))).toMatchObject([
    { code: "unclosed-container", range: span(0, 0, 12) },
    { code: "unclosed-bracket", range: span(1, 4, 5) },
  ]);
  expect(await client.change(span(1, 1, 2), "")).toMatchObject([{}, { range: span(1, 3, 4) }]);
  await client.change(span(2, 0), "［＃ここて字下げ終わり］");
  expect(await client.change(span(2, 5), "\u3099")).toMatchObject([{ code: "unclosed-bracket" }]);
});

test.each([
  [
    "。《今》",
    1,
    ["。※［＃始め二重山括弧、1-1-52］今※［＃終わり二重山括弧、1-1-53］", "｜。《今》"],
  ],
  ["|字《じ》と《《句》》", 0, ["｜字《じ》と［＃傍点］句［＃傍点終わり］"]],
])("the fixes of %s", async (text, column, expected) => {
  expect(await actions(text, span(0, column), ["quickfix"])).toEqual(expected);
});
