// The set `typos` reaches each way in, and says so when its files do not.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { startClient } from "../../scripts/check/support/lsp-client.mjs";
import { cli, folder, using } from "../helpers.js";

const SLIP = "　それは義埋にも言えることではなかった。\n";
const FILES = {
  characters: readFileSync("data/characters.bin"),
  readings: readFileSync("data/readings.bin"),
};

async function until(client, first, isIt) {
  let diagnostics = await first;
  while (!diagnostics.some(isIt)) diagnostics = await client.next();
  return diagnostics;
}

test("after init, check finds a slip in text and in Markdown, and --fix leaves it", () => {
  const cwd = folder({ "1.txt": SLIP, "2.md": `# 二\n\n${SLIP}` });
  expect(cli(["check", "--strict", "."], { cwd }).status).toBe(0);
  cli(["init"], { cwd });
  const found = JSON.parse(cli(["check", "--fix", "--json", "."], { cwd }).stdout);
  expect(found.map(({ file, line, hint }) => [file, line, hint])).toEqual([
    ["1.txt", 1, expect.stringContaining("義理")],
    ["2.md", 3, expect.stringContaining("義理")],
  ]);
  expect(readFileSync(join(cwd, "1.txt"), "utf8")).toBe(SLIP);
});

test("the API reads the package's files, or those that it is given", () =>
  using(SLIP, (doc) => {
    const found = doc.diagnostics({ rules: ["typos"] });
    expect(found).toHaveLength(1);
    expect(doc.diagnostics({ rules: ["typos"], typos: FILES })).toEqual(found);
    expect(doc.diagnostics({ typos: FILES })).toEqual([]);
    expect(() => doc.diagnostics({ rules: ["typos"], typos: {} })).toThrow(/each a Uint8Array/);
  }));

test.each(Object.keys(FILES))("a damaged %s.bin is named", (name) => {
  const flipped = Uint8Array.from(FILES[name]);
  flipped[100_000] ^= 1;
  for (const bytes of [flipped, FILES[name].subarray(0, 1001), new Uint8Array()])
    expect(() =>
      using(SLIP, (doc) =>
        doc.diagnostics({ rules: ["typos"], typos: { ...FILES, [name]: bytes } }),
      ),
    ).toThrow(new RegExp(`data/${name}.bin.*damaged`));
});

test("the server gives other findings first, then a slip at the end of a long text, with its fix", async () => {
  const cwd = folder({ "aozora.toml": "[rules]\ntypos = true\n" });
  const client = await startClient({}, undefined, String(pathToFileURL(join(cwd, "a.txt"))));
  onTestFinished(client.stop);
  const first = await client.open(
    `字《\n${"　朝になると、彼女は窓を開けて海を眺めた。\n".repeat(2000)}${SLIP}`,
  );
  expect(first.map(({ code }) => code)).toEqual(["unclosed-bracket"]);
  const [, { range }] = await until(client, first, ({ message }) => message.includes("義理"));
  expect(range.start.line).toBe(2001);
  const actions = await client.ask("codeAction", { range, context: { diagnostics: [] } });
  expect(actions[0].title).toContain("理");
});

test("a server without the files says so, and asks for them only when the set is on", async () => {
  const client = await startClient({
    initializationOptions: { servesFiles: true, dataFolder: "x:/data" },
  });
  onTestFinished(client.stop);
  const asked = [];
  client.connection.onRequest("aozora/stat", () => null);
  client.connection.onRequest("aozora/readFile", ({ uri }) => void asked.push(uri));
  expect([await client.open(SLIP), asked]).toEqual([[], []]);
  const next = client.next();
  client.connection.sendNotification("workspace/didChangeConfiguration", {
    settings: { aozora: { rules: ["typos"] } },
  });
  const [{ message }] = await until(client, next, ({ code }) => code === "no-typo-data");
  expect(message).toMatch(/data\/characters.bin.*No such file/);
});
