// Each manual names all that the product has, and nothing that it lacks.

import { describe, expect, test } from "vitest";
import { COMMANDS, EDITOR_SETTINGS, FLAGS, KEYS } from "./declared.js";
import { ENGLISH, JAPANESE, tokensOf, wordsOf } from "./pages.js";

/** Each piece of code in a sentence, and each line of a block that is not a command's output. */
const codeOf = (page) =>
  tokensOf(page)
    .filter(({ type, info }) => type === "code_inline" || (type === "fence" && info !== "text"))
    .flatMap(({ content }) => content.split("\n"));

const flagsIn = (code) => code.match(/(?<![\w-])--[a-z][\w-]*/gi) ?? [];

/** Flags of aozora2html and ast-grep, which a page quotes without the program's name. */
const FOREIGN = ["--use-jisx0213", "--use-unicode", "--custom-languages", "--kind"];

test("the product's lists are found", () => {
  expect(COMMANDS.get("render")).toEqual(expect.arrayContaining(["--out", "--lang", "--help"]));
  expect(KEYS).toEqual(expect.arrayContaining(["first-page", "isbn", "severity"]));
  expect(EDITOR_SETTINGS).toEqual(
    expect.arrayContaining(["aozora.rules", "vim.g.aozora_lsp", "aozora-ts-mode-server"]),
  );
});

describe.each([
  ["English", "docs", ENGLISH],
  ["Japanese", "docs/ja", JAPANESE],
])("the %s manual", (_, folder, pages) => {
  const lacking = (names, code) => {
    const named = new Set(code.map((each) => /[\w.-]+/.exec(each.replace(/^aozora-ts /, ""))?.[0]));
    return names.filter((name) => !named.has(name));
  };

  test("has every command and flag on the page of the command line", () => {
    const code = codeOf(`${folder}/cli.md`);
    expect(lacking([...COMMANDS.keys()], code)).toEqual([]);
    expect(lacking(FLAGS, code.flatMap(flagsIn))).toEqual([]);
  });

  test("has every key of aozora.toml", () => {
    const about = ["manuscripts", "books", "pdf", "proofreading", "queries"];
    expect(
      lacking(
        KEYS,
        about.flatMap((name) => codeOf(`${folder}/${name}.md`)),
      ),
    ).toEqual([]);
  });

  test("has every setting of the editors", () => {
    expect(lacking(EDITOR_SETTINGS, codeOf(`${folder}/editors.md`))).toEqual([]);
  });

  test.each(pages)("names no command or flag in %s that the product lacks", (page) => {
    const unknown = codeOf(page).filter((code) => {
      const words = wordsOf(code);
      const called = words[0] === "aozora-ts" && /^[a-z]+$/.test(words[1] ?? "");
      const name = words[called ? 1 : 0];
      if (called && name !== "help" && !COMMANDS.has(name)) return true;
      // A flag after another program's name is that program's.
      const known =
        COMMANDS.get(name) ?? (name?.startsWith("--") ? [...FLAGS, ...FOREIGN] : undefined);
      const flags = words.filter((word) => word.startsWith("--")).flatMap(flagsIn);
      return known && flags.some((flag) => !known.includes(flag));
    });
    expect(unknown).toEqual([]);
  });
});
