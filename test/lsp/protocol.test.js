import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import iconv from "iconv-lite";
import { expect, onTestFinished, test } from "vitest";
import { startClient } from "../../scripts/check/support/lsp-client.mjs";
import { folder } from "../folder.js";

async function start(initialize, path) {
  const client = await startClient(initialize, undefined, path && String(pathToFileURL(path)));
  onTestFinished(client.stop);
  return client;
}

const at = (character, line = 0) => ({ position: { line, character } });

const applied = (text, edits) =>
  edits
    .toSorted((a, b) => b.range.start.character - a.range.start.character)
    .reduce(
      (line, { range, newText }) =>
        line.slice(0, range.start.character) + newText + line.slice(range.end.character),
      text,
    );

test("it answers only between initialize and shutdown", async () => {
  const { ask, connection } = await start(null);
  await expect(ask("hover", at(0))).rejects.toMatchObject({ code: -32002 });
  await connection.sendRequest("initialize", { processId: null, capabilities: {} });
  expect(await ask("hover", at(0))).toBeNull();
  await expect(ask("definition", at(0))).rejects.toMatchObject({ code: -32601 });
  await connection.sendRequest("shutdown");
  await expect(ask("hover", at(0))).rejects.toMatchObject({ code: -32600 });
});

test("a plain client gets flat symbols, commands, and no more folds than it takes", async () => {
  const client = await start({
    capabilities: { textDocument: { foldingRange: { rangeLimit: 1 } } },
  });
  const [{ range }] = await client.open("上［＃「上」は大見出し］\n一［＃「一」は中見出し］\n字》");
  expect(await client.ask("documentSymbol")).toMatchObject([
    { name: "上", location: {} },
    { name: "一", containerName: "上" },
  ]);
  expect(await client.ask("foldingRange")).toMatchObject([{ startLine: 0 }]);
  const [command] = await client.ask("codeAction", { range, context: { diagnostics: [] } });
  let edit;
  client.connection.onRequest("workspace/applyEdit", (params) => {
    edit = params.edit;
    return { applied: true };
  });
  await client.connection.sendRequest("workspace/executeCommand", command);
  expect(Object.values(edit.changes)[0]).toEqual([{ range, newText: "" }]);
});

test("linked ranges match their own pattern", async () => {
  const client = await start({});
  const text = "※［＃米印、1-2-8］字［＃「※［＃米印、1-2-8］字」に傍点］";
  await client.open(text);
  const { ranges, wordPattern } = await client.ask("linkedEditingRange", at(12));
  expect(text.slice(ranges[0].start.character, ranges[0].end.character)).toMatch(
    new RegExp(`^${wordPattern}$`),
  );
});

test.each([
  ["［＃２字下げ］本文", 2],
  ["※［＃米印、1-2-8］", 3],
  ["字《じ》と字《じい》", 8],
])("nothing is offered that would tear %s apart", async (text, character) => {
  const client = await start({});
  await client.open(text);
  expect(await client.ask("completion", at(character))).toBeNull();
});

test("the labels of a completion share no start", async () => {
  const client = await start({});
  await client.open("青空［＃");
  const { items } = await client.ask("completion", at(4));
  expect(new Set(items.map(({ label }) => label[0])).size).toBeGreaterThan(1);
  expect(applied("青空［＃", [items[0].textEdit])).toBe("青空［＃「青空」に傍点］");
});

test.each([
  [
    "青空《あおぞら》［＃「青空」に傍点］［＃「青空」は太字］",
    "青海",
    "青海《あおぞら》［＃「青海」に傍点］［＃「青海」は太字］",
  ],
  ["の空［＃「空」に傍点］", "夜空", "の夜空［＃「夜空」に傍点］"],
])("rename changes a target with its text in %s", async (text, newName, expected) => {
  const client = await start({});
  await client.open(text);
  expect(
    applied(text, Object.values((await client.ask("rename", { ...at(1), newName })).changes)[0]),
  ).toBe(expected);
  await expect(client.ask("rename", { ...at(1), newName: "《" })).rejects.toThrow("notation");
});

test("a manuscript's chapters are symbols and are counted, and its settings are followed", async () => {
  const cwd = folder({
    "aozora.toml": "",
    "10.txt": "終［＃「終」は中見出し］",
    "2.txt": iconv.encode("中の章［＃「中の章」は中見出し］", "cp932"),
    "1.txt": "",
  });
  const client = await start({}, join(cwd, "1.txt"));
  expect(await client.open("序［＃「序」は中見出し］\n船だ。")).toEqual([]);
  expect(
    (await client.connection.sendRequest("workspace/symbol", { query: "" })).map(
      ({ name }) => name,
    ),
  ).toEqual(["序", "中の章", "終"]);
  expect(await client.ask("aozora/count")).toMatchObject({
    characters: 4,
    whole: { characters: 8, files: 3 },
  });
  writeFileSync(join(cwd, "aozora.toml"), 'rules = ["novel"]');
  expect(await client.next()).toMatchObject([{ code: "paragraph-indent" }]);
});

test.each(["utf8", "latin1"])(
  "Shift_JIS that was read as %s gets advice, and nothing else",
  async (encoding) => {
    const client = await start({ clientInfo: { name: "helix" }, locale: "ja" });
    const found = await client.open(
      iconv.encode("吾輩《わがはい》は猫である。", "cp932").toString(encoding),
    );
    expect(found).toMatchObject([
      { code: "garbled-text", message: expect.stringMatching(/文字化け.*:encoding/) },
    ]);
  },
);
