import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { startClient } from "../../scripts/check/support/lsp-client.mjs";
import { folder } from "../folder.js";

const rules = ["novel"];

test.each([
  [
    { "aozora.toml": "\uFEFF[rules]\r\nnovel = true # 作法\r\n" },
    '\uFEFFallow = ["Wi-Fi"]\r\n\r\n[rules]\r\nnovel = true # 作法\r\n',
  ],
  [{}, 'allow = ["Wi-Fi"]\n'],
])("the server's quick fix writes to %j", async (files, expected) => {
  const cwd = folder({ ...files, "a.txt": "" });
  const rootUri = String(pathToFileURL(cwd));
  const initialize = { rootUri, initializationOptions: { rules } };
  const client = await startClient(initialize, undefined, `${rootUri}/a.txt`);
  onTestFinished(client.stop);
  const [{ range }] = await client.open("　Wi-Fiだ。");
  const actions = await client.ask("codeAction", { range, context: { diagnostics: [] } });
  const next = client.next();
  await client.connection.sendRequest(
    "workspace/executeCommand",
    actions.find(({ title }) => title.startsWith("Allow 「Wi-Fi」")),
  );
  expect(await next).toEqual([]);
  expect(readFileSync(join(cwd, "aozora.toml"), "utf8")).toBe(expected);
});
