import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, cli, win32 } from "../command.js";
import { folder } from "../folder.js";
import { SAMPLE } from "../helpers.js";

test("render writes to stdout, a file or a folder", () => {
  const cwd = folder({ "a.txt": "甲", "b c.aozora": "乙" });
  expect(cli(["render", "--fragment", "-"], { input: "字" }).stdout).toBe("<p>字</p>\n");
  expect(cli(["render", "a.txt", "--vertical", "-o", "a.html"], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "a.html"), "utf8")).toMatch(
    /aozora-vertical">.*<title>a<\/title>/s,
  );
  cli(["render", "a.txt", "b c.aozora", "-o", "pages"], { cwd });
  expect(readdirSync(join(cwd, "pages"))).toEqual(["a.html", "b c.html"]);
});

test("render does not overwrite its input", () => {
  const cwd = folder({ "a.txt": "甲" });
  expect(cli(["render", "a.txt", "-o", "./a.txt"], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, "a.txt"), "utf8")).toBe("甲");
});

test("check puts carets under wide characters", () => {
  const { stdout, status } = cli(["check", "-"], { input: "ab漢字《かんじ\n" });
  expect(stdout).toBe(`<stdin>:1:5: error[unclosed-bracket]: 《 is not closed on the same line
    ab漢字《かんじ
          ^^
    hint: Close it, or write the bracket as a gaiji annotation.\n\n`);
  expect(status).toBe(1);
});

test("check fails on warnings only with --strict", () => {
  const input = "|字《じ》";
  expect(cli(["check", "-"], { input }).status).toBe(0);
  const { stdout, status } = cli(["check", "--strict", "--json", "-"], { input });
  expect(JSON.parse(stdout)).toMatchObject([
    { file: "<stdin>", code: "half-width-notation", line: 1, column: 1 },
  ]);
  expect(status).toBe(1);
});

test("check speaks Japanese by locale", () => {
  expect(cli(["check", "-"], { input: "字《》", env: { LC_ALL: "ja_JP.UTF-8" } }).stdout).toContain(
    "ルビが空です",
  );
});

test("parse prints the tree", () => {
  expect(cli(["parse", "-"], { input: "字《じ》" }).stdout).toBe(`(document 0..4
  (line 0..4
    (ruby 0..4
      base: (base 0..1 "字")
      reading: (reading 2..3 "じ"))))\n`);
});

test("highlight colours only where colour is wanted", () => {
  const input = "字《じ》";
  expect(cli(["highlight", "-"], { input, env: { FORCE_COLOR: "1" } }).stdout).toContain(
    "\x1b[32mじ\x1b[0m",
  );
  expect(cli(["highlight", "-"], { input, env: { FORCE_COLOR: "1", NO_COLOR: "1" } }).stdout).toBe(
    input,
  );
  expect(cli(["highlight", "--html", "-"], { input }).stdout).toContain(
    '<span class="hl-string">じ</span>',
  );
});

test("a file's text never controls the terminal", () => {
  for (const args of [["render"], ["check"], ["parse"], ["highlight"], ["query", "(text) @t"]]) {
    const { stdout } = cli([...args, "-"], { input: "\x1b[2J\u009b字《" });
    expect(stdout).toContain("字");
    expect([...stdout].filter((character) => "\x1b\u009b".includes(character))).toEqual([]);
  }
});

test("convert --strict fails on a loss, and names it", () => {
  expect(
    cli(["convert", "--to", "kakuyomu", "--strict", "-"], { input: "［＃改丁］" }),
  ).toMatchObject({
    status: 1,
    stderr: "<stdin>:1: page break is not kept\n",
  });
});

test("a failed file is named, and the others go on", () => {
  const { status, stderr } = cli(["check", "none.txt", "corpus/sample.aozora"]);
  expect(stderr).toBe(
    "aozora-ts: none.txt: No such file or folder.\n0 errors and 0 warnings in 1 file\n",
  );
  expect(status).toBe(1);
});

test.each([[[]], [["rendre"]], [["render"]], [["render", "--encoding", "x", "-"]]])(
  "%j is a usage error",
  (args) => {
    expect(cli(args).status).toBe(2);
  },
);

test.skipIf(win32)("a closed pipe is quiet", () => {
  const command = `"${process.execPath}" "${CLI}" render - | head -c 1`;
  expect(
    spawnSync(command, { shell: true, input: SAMPLE.repeat(200), encoding: "utf8" }),
  ).toMatchObject({
    stdout: "<",
    stderr: "",
  });
});
