import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";

const WORK = "題\n著者\n\n本文《ほんぶん》\n";

test.each([
  ["render", "works/a.txt", "a.html"],
  ["book", "works/a.txt", "a.epub"],
  ["convert", "works/a.txt", "b.txt"],
  ["corpus", "works", "corpus"],
  ["conformance", "cases", "results.json"],
])("%s takes both --out and --output", (command, input, output) => {
  const vector = { meta: { level: "may" }, source: "あ", expected: { nodes: [] } };
  for (const flag of ["--out", "--output"]) {
    const cwd = folder({ "works/a.txt": WORK, "cases/vector.json": JSON.stringify(vector) });
    expect(cli([command, input, flag, output], { cwd }).status).toBe(0);
    expect(existsSync(join(cwd, output))).toBe(true);
  }
});

test.each([
  ["rendr", "コマンド rendr はありません\n（render ではありませんか）"],
  ["render a --it's", "オプション --it's はありません"],
  ["render", "引数 files が必要です"],
  ["book a", "オプション -o, --output <path> が必要です"],
  ["render a --title", "オプション --title <text> には値が必要です"],
  ["fmt a --check --write", "--check と --write は同時に使えません"],
  ["explain a b", "引数が多すぎます"],
  [
    "setup vi",
    "引数 editor の値 vi は使えません。neovim, helix, emacs, zed, vscode から選んでください。",
  ],
  [
    "query a b --context x",
    "オプション --context <characters> の値 x は使えません。整数で指定してください。",
  ],
])("the usage error of `%s` is said in Japanese", (line, said) => {
  const { stderr, status } = cli(["--lang", "ja", ...line.split(" ")]);
  expect(stderr).toBe(`エラー: ${said}\n使い方は --help で表示できます。\n`);
  expect(status).toBe(2);
});

test("a dependency's words are quoted as they are", () => {
  const cwd = folder({ "cut.zip": "PK\x03\x04 and no more of it than this" });
  const [en, ja] = ["en", "ja"].map((lang) => cli(["--lang", lang, "render", "cut.zip"], { cwd }));
  const [, reason] = en.stderr.split("The zip cannot be read: ");
  expect(ja.stderr).toBe(`aozora-ts: cut.zip: zip ファイルを読み込めません: ${reason}`);
});
