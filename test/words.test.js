import { readdirSync, readFileSync } from "node:fs";
import { parseAst } from "vite";
import { expect, test } from "vitest";
import { japanese, translate } from "../ts/words/translate.ts";
import { cli, folder } from "./helpers.js";

/** These have both languages in tables of their own, hold CSS or stored output, or speak only to programmers. */
const EXEMPT =
  /^ts\/(words|conformance|rules\/(reader-rules|\w+\/))|problems|project-rules|assist\/(hover|actions)|stylesheet|corpus\/report|scoring\/comparison|arguments|cli\/(completions|help)|syntax\/(load|platform)|unist/;
const PROGRAMMERS =
  /^The (source|document)|^An edit|No newline|dictionary of|^\{\} aozora-ts setup|^aozora-ts: \{\}/;
const NO_MESSAGE = new Set(["ICU {}", "C-x RET r cp932", "shut down", "title, h1, button, label"]);
const SENTENCE = /(^|[ "])[A-Za-z]{2,}[,:]? ([a-z]+( |[.,:;]|$)|\{\})|\{\} [a-z]{2,}( |[.,]|$)/;
const CODE = /^\s*[<.]|=\\?"|[{;] ?\n|<\/|px|aozora-[a-z]{3}|\n./;

function* literals(node) {
  if (
    !node ||
    typeof node !== "object" ||
    (node.type === "NewExpression" && /^(Type|Range)Error$/.test(node.callee.name))
  )
    return;
  if (node.type === "Literal" && typeof node.value === "string") yield node.value;
  if (node.type === "TemplateLiteral")
    yield node.quasis.map(({ value }) => value.cooked ?? "").join("{}");
  for (const child of Object.values(node)) yield* literals(child);
}

const sources = ["ts", "playground", "editors/vscode/src"]
  .flatMap((root) =>
    readdirSync(root, { recursive: true }).map((name) => `${root}/${name}`.replaceAll("\\", "/")),
  )
  .filter((file) => file.endsWith(".ts") && !EXEMPT.test(file));

test("every message has its Japanese", () => {
  const lacking = sources.flatMap((file) =>
    [...literals(parseAst(readFileSync(file, "utf8"), { lang: "ts" }))]
      .filter(
        (text) =>
          SENTENCE.test(text) &&
          !CODE.test(text.replace(/aozora-ts|^<\{\}>/g, "")) &&
          !PROGRAMMERS.test(text) &&
          !NO_MESSAGE.has(text),
      )
      .filter(
        (text) =>
          /[a-z]{2,} [a-z]{2,} [a-z]{2,}|^[^ぁ-ヿ一-鿿]*$/.test(
            translate(text.replaceAll("{}", "1"), "ja").replace(
              /aozora-ts \w+|apt install.*|zed: install dev extension|pandoc -f json/g,
              "",
            ),
          ) && !japanese().has(text),
      )
      .map((text) => `${file}: ${text}`),
  );
  expect(lacking).toEqual([]);
});

test("the Japanese uses only parts that the English has", () => {
  const wrong = [...japanese()].filter(([english, words]) =>
    [...words.matchAll(/\{\*?(\d)\}/g)].some(([, at]) => at >= english.split("{}").length),
  );
  expect(wrong).toEqual([]);
});

test("the playground and the extension have their own words in both languages", () => {
  const labels = [
    ...readFileSync("playground/index.html", "utf8").matchAll(
      /([^<>\n]+)<\/(?:h1|button|label)>|aria-label="(.*?)"/g,
    ),
  ].map(([, text, label]) => (text ?? label).trim());
  expect(labels.filter((label) => !japanese().has(label))).toEqual([]);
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
  ["render 無い.txt", "無い.txt: ファイルかフォルダーがありません。"],
  ["render a.txt --vertica", "オプション --vertica はありません\n（--vertical ではありませんか）"],
  ["convert a.txt --to text", "a.txt:1: 字下げは失われます"],
  ["convert a.txt --to text", "注記 ［＃bold］ は省かれます"],
  [
    "query bad.scm a.txt",
    "bad.scm: クエリの 1 行 2 桁（rubi） に誤りがあります: この種類のノードはありません。",
  ],
  ["corpus . -o broken", "corpus.json は空か途中で切れていて"],
  ["check set/a.txt", "aozora.toml:1: header は true か false で指定してください。"],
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
