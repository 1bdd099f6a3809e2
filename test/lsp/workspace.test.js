import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { embedWasm } from "../../scripts/build/esbuild-wasm.mjs";
import { startClient } from "../../scripts/check/support/lsp-client.mjs";
import { folder } from "../folder.js";

async function start(initialize, uri) {
  const client = await startClient(initialize, undefined, uri);
  onTestFinished(client.stop);
  return client;
}

async function fixSetting(client, { range }) {
  const actions = await client.ask("codeAction", { range, context: { diagnostics: [] } });
  const command = actions.find((each) => each.command === "aozora.applySetting");
  const next = client.next();
  await client.connection.sendRequest("workspace/executeCommand", command);
  return next;
}

test("the worker's entry needs no Node", async () => {
  const options = { entryPoints: ["ts/lsp/worker.ts"], bundle: true, write: false };
  expect((await build({ ...options, plugins: [embedWasm] })).errors).toEqual([]);
});

test("a manuscript is read through the client, and a keystroke asks it for nothing", async () => {
  const root = "memory://host/本/";
  const files = {
    "aozora.toml": 'dialect = "web"\nchapters = ["序.md", "1.txt"]',
    "1.txt": "",
    "序.md": "# はじめに\n\n本文",
    "メモ.txt": "案",
  };
  const client = await start({ initializationOptions: { servesFiles: true } }, `${root}1.txt`);
  let asked = 0;
  const answer = (method, give) =>
    client.connection.onRequest(method, ({ uri }) => {
      asked++;
      const text = files[decodeURIComponent(uri).replace(root, "")];
      return text === undefined ? null : give(Buffer.from(text));
    });
  answer("aozora/stat", ({ length }) => ({ type: "file", size: length, mtime: 0 }));
  answer("aozora/readFile", (bytes) => ({ base64: bytes.toString("base64") }));
  client.connection.onRequest("aozora/readDirectory", () => {
    asked++;
    return Object.keys(files).map((name) => ({ name, type: "file" }));
  });
  expect(await client.open("彼《《だけ》》")).toEqual([]);
  expect(await client.ask("aozora/manuscript", { folder: root })).toMatchObject({
    name: "本",
    chapters: [
      { title: "はじめに", format: "markdown", count: { characters: 6 } },
      { path: "1.txt", settings: { dialect: "web" }, count: { characters: 3 } },
    ],
    notices: [{ code: "not-listed" }],
  });
  expect(await client.ask("aozora/init", { folder: root })).toMatchObject({
    exists: true,
    text: expect.stringContaining('"メモ.txt"'),
  });
  await client.ask("aozora/count");
  asked = 0;
  const top = { line: 0, character: 0 };
  await client.change({ start: top, end: top }, "あ");
  expect([(await client.ask("aozora/count")).whole.characters, asked]).toEqual([10, 0]);
});

test("a quick fix changes aozora.toml, and no hint names a flag", async () => {
  const cwd = folder({ "aozora.toml": '\uFEFFdialect = "aozora" # 記法\r\n' });
  const client = await start({}, String(pathToFileURL(join(cwd, "a.txt"))));
  const found = await client.open("彼《《だけ》》\n町の《記憶》が[#改ページ]");
  expect(found.map(({ message }) => message).join()).not.toContain("--");
  await fixSetting(client, found[0]);
  expect(readFileSync(join(cwd, "aozora.toml"), "utf8")).toBe('\uFEFFdialect = "web" # 記法\r\n');
});

test("without aozora.toml, it changes the client's setting", async () => {
  const client = await start({ initializationOptions: { changesSettings: true } });
  const changes = [];
  client.connection.onRequest("aozora/changeSetting", (change) => void changes.push(change));
  expect(await fixSetting(client, (await client.open("彼《《だけ》》"))[0])).toEqual([]);
  expect(changes).toMatchObject([{ key: "dialect", value: "web" }]);
});

test("symbols match loosely, in folders that are added later", async () => {
  const uri = String(
    pathToFileURL(folder({ "a.aozora": "［＃中見出し］第三章　ネコの話［＃中見出し終わり］" })),
  );
  const { connection } = await start({});
  const names = async (event) => {
    await connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
    const found = await connection.sendRequest("workspace/symbol", { query: "3ねこ" });
    return found.map(({ name }) => name);
  };
  expect(await names({ added: [{ uri }], removed: [] })).toEqual(["第三章　ネコの話"]);
  expect(await names({ added: [], removed: [{ uri }] })).toEqual([]);
});
