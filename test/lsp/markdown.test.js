import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { startClient } from "../../scripts/check/support/lsp-client.mjs";
import { folder } from "../folder.js";

test("the server reads the prose of a Markdown chapter, and its headings", async () => {
  const uri = String(pathToFileURL(join(folder({ "aozora.toml": 'rules = ["novel"]' }), "a.md")));
  const capabilities = { general: { positionEncodings: ["utf-8"] } };
  const client = await startClient({ capabilities }, undefined, uri);
  onTestFinished(client.stop);
  const found = await client.open("# 霧\n\n　`a《`だ、、朝。\n");
  expect(found.map(({ code, range }) => [code, range.start])).toEqual([
    ["doubled-punctuation", { line: 2, character: 12 }],
  ]);
  expect((await client.ask("documentSymbol")).map(({ name }) => name)).toEqual(["霧"]);
});
