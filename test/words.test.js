import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cli, folder } from "./helpers.js";

test("the extension's manifest has its words in both languages", () => {
  const keys = [...readFileSync("editors/vscode/package.json", "utf8").matchAll(/"%(.*)%"/g)]
    .map(([, key]) => key)
    .sort();
  for (const file of ["package.nls.json", "package.nls.ja.json"])
    expect(Object.keys(JSON.parse(readFileSync(`editors/vscode/${file}`, "utf8"))).sort()).toEqual(
      keys,
    );
});

const JA = { env: { LC_ALL: "ja_JP.UTF-8" } };
const commands = [...cli(["--help"]).stdout.matchAll(/^ {2}(?!help|aozora)([a-z]+) /gm)].map(
  ([, name]) => name,
);

test.each(commands)("the help of %s has an example, and is in Japanese with --lang ja", (name) => {
  const { stdout } = cli([name, "--help", "--lang", "ja"]);
  expect(stdout).toMatch(new RegExp(`^使い方:.*例:\n {2}aozora-ts ${name} (?!undefined)`, "s"));
  expect(stdout).not.toMatch(/\b(the|for|with|choices|default)\b/);
});

test.each([
  ["render 無い.txt", "無い.txt: ファイルまたはフォルダーが見つかりません。"],
  ["render a.txt --vertica", "オプション --vertica はありません\n（--vertical ではありませんか）"],
  ["convert a.txt --to text", "a.txt:1: 字下げは反映されません"],
  ["convert a.txt --to text", "注記［＃bold］は出力されません"],
  [
    "query bad.scm a.txt",
    "bad.scm: クエリの 1 行 2 桁（rubi）に誤りがあります: この種類のノードはありません。",
  ],
  ["corpus . -o broken", "corpus.json は空か途中で切れているため"],
  ["check set/a.txt", "aozora.toml:1: header には true または false を指定してください。"],
])("under a Japanese locale, %s says %s", (args, message) => {
  const cwd = folder({
    "a.txt": "［＃２字下げ］字［＃bold］",
    "bad.scm": "(rubi) @r",
    "broken/corpus.json": "{",
    "set/a.txt": "字",
    "set/aozora.toml": "header = 1",
  });
  expect(cli(args.split(" "), { cwd, ...JA }).stderr).toContain(message);
});

test.each(["check --json -", "check --format sarif -", "query (ruby)@r --json -", "inspect all -"])(
  "%s does not vary by locale",
  (args) => {
    const input = "字《じ》［＃傍点］";
    expect(cli(args.split(" "), { input, ...JA }).stdout).toBe(
      cli(args.split(" "), { input }).stdout,
    );
  },
);
