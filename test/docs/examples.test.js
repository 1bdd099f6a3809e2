import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { parseSettings } from "../../ts/files/parse-settings.ts";
import { aozora, using } from "../helpers.js";
import { EASY_RUBY, runExample } from "./desk.js";
import { blocks, commandsIn, ENGLISH, JAPANESE, wordsOf } from "./pages.js";

const RUN = ["README.md", "docs/api.md", "docs/queries.md", "docs/rules.md", ...JAPANESE];
const ALL = [...ENGLISH, ...JAPANESE];

const runnable = blocks(RUN, "js").filter(
  ({ code }) => aozora.runtime === "native" || !code.includes('"tree-sitter"'),
);

test.each(runnable)("a script in $page prints what its comments say", ({ code }) => {
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    input: code,
    encoding: "utf8",
  });
  expect(stderr).toBe("");
  expect(stdout.split("\n").filter(Boolean)).toEqual(
    [...code.matchAll(/^\/\/ (.*)/gm)].map(([, line]) => line),
  );
});

/** A query's block names its file in a comment on its first line. */
const queryFiles = (page) =>
  Object.fromEntries(
    blocks([page], "scheme").flatMap(({ code }) => {
      const name = /^; (\S+\.scm)\n/.exec(code)?.[1];
      return name ? [[name, code]] : [];
    }),
  );

// Starting the command is what takes time, so one that several pages show runs once.
const commands = [
  ...new Map(commandsIn(RUN).map((each) => [wordsOf(each.line).join(" "), each])).values(),
];

test.each(commands.map(({ page, line }) => [page, line]))("%s: %s", (page, line) => {
  const { status, stderr } = runExample(line, queryFiles(page));
  expect(stderr).not.toMatch(/^(aozora-ts|error): /m);
  // These give 1 for what they find.
  const finds = /^aozora-ts (diff|(check|fmt) .*--(strict|check|diff))\b/.test(line);
  expect(finds ? [0, 1] : [0], stderr).toContain(status);
});

test("the Japanese pages' commands mean the same in cmd.exe, PowerShell and sh", () => {
  const differs = (line) =>
    /[$`%\\]|""/.test(line) || /['#@;&(){}^<~]/.test(line.replace(/"[^"]*"/g, ""));

  expect(commandsIn(JAPANESE).filter(({ line }) => differs(line))).toEqual([]);
});

const settings = blocks(ALL, "toml");

test.each(settings)("an aozora.toml in $page loads", ({ page, code }) => {
  const text = (path) => queryFiles(page)[path] ?? EASY_RUBY;
  expect(parseSettings(code, page, { locate: (path) => path, text })).not.toEqual({});
});

test.each(blocks(ALL, "scheme"))("a query in $page compiles", ({ code }) => {
  expect(() => using("字《じ》", (doc) => doc.query(code))).not.toThrow();
});
