import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { startClient } from "../../scripts/check/support/lsp-client.mjs";
import { cli } from "../command.js";
import { folder } from "../folder.js";

async function serverIn(files) {
  const cwd = folder(files);
  if (files["in/1.txt"]) cli(["corpus", "in", "-o", "corpus"], { cwd });
  const literals = {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
  };
  const client = await startClient(
    { capabilities: { textDocument: literals } },
    undefined,
    String(pathToFileURL(join(cwd, "a.txt"))),
  );
  onTestFinished(client.stop);
  return client;
}

const offers = async (client, line, character) =>
  (await client.ask("completion", { position: { line, character } })).items.map(
    ({ textEdit }) => textEdit.newText,
  );

test("the server has the rules of aozora.toml, and offers their fixes", async () => {
  const client = await serverIn({ "aozora.toml": 'rules = ["look-alike"]' });
  const [{ code, range }] = await client.open("アメリ力へ");
  const [{ title, edit }] = await client.ask("codeAction", {
    range,
    context: { diagnostics: [], only: ["quickfix"] },
  });
  expect([code, title, Object.values(edit.changes)[0]]).toEqual([
    "look-alike",
    "Write カ",
    [{ range, newText: "カ" }],
  ]);
});

test("readings come from the work first, and gaiji by their parts", async () => {
  const client = await serverIn({
    "aozora.toml": 'library = "corpus"',
    "in/1.txt": "今日《きょう》と今日《こんにち》",
  });
  await client.open("今日《こんにち》\nは今日《\n※［＃てへん＋劣");
  expect(await offers(client, 1, 4)).toEqual(["こんにち》", "きょう》"]);
  expect(await offers(client, 2, 8)).toEqual(["「てへん＋劣」、第3水準1-84-77］"]);
});

test("a project's own rule is shown as one types, with its rewrite as the fix", async () => {
  const client = await serverIn({
    "aozora.toml":
      '[[queries]]\nfile = "easy.scm"\nmessage = "@base にルビは不要です"\nrewrite = "@base"',
    "easy.scm": '(ruby base: (_) @base (#eq? @base "山"))',
  });
  expect(await client.open("序\n山《やま")).toMatchObject([{ code: "unclosed-bracket" }]);
  const end = { line: 1, character: 4 };
  const [{ code, message, range }] = await client.change({ start: end, end }, "》");
  expect([code, message]).toEqual(["easy", expect.stringContaining("山 にルビは不要です")]);
  const [{ edit }] = await client.ask("codeAction", { range, context: { diagnostics: [] } });
  expect(Object.values(edit.changes)).toEqual([[{ range, newText: "山" }]]);
});

test("a project's rule that is no query is named, and the others go on", async () => {
  const client = await serverIn({
    "aozora.toml": '[[queries]]\nfile = "a.scm"\nmessage = "x"',
    "a.scm": "(rubi)",
  });
  expect((await client.open("字《")).map(({ code }) => code)).toEqual([
    "bad-settings",
    "unclosed-bracket",
  ]);
});
