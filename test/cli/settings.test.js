import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";

const WEB = "題\n某\n\nの|鳥《とり》の｜霧《きり》《《だけ》》\n";

test("aozora.toml holds for the files below it, and flags win", () => {
  const cwd = folder({
    "aozora.toml": 'dialect = "web"\nheader = true\nauthor = "甲"\nvertical = true',
    "a/b.txt": WEB,
    "c/aozora.toml": "",
    "c/d.txt": WEB,
  });
  const page = (...flags) => cli(["render", "a/b.txt", ...flags], { cwd }).stdout;
  expect(page()).toMatch(/aozora-vertical">.*content="甲".*<title>題<.*<em class="aozora-bouten/s);
  expect(page("--dialect", "aozora", "--no-header", "--no-vertical", "--author", "乙")).toMatch(
    /lang="ja">.*content="乙".*<title>b<.*《《だけ》》/s,
  );
  expect(JSON.parse(cli(["check", "--json", "."], { cwd }).stdout)).toMatchObject([
    { file: join("c", "d.txt"), code: "web-dialect" },
  ]);
  expect(cli(["fmt", "-"], { cwd, input: WEB }).stdout).toBe(WEB);
});

test.each([
  ['title = """\ndialekt\n"""\n\ndialekt = "web"', 'aozora.toml:5: "dialekt" is not a setting'],
  ['# 注\ndialect = "narou"', 'aozora.toml:2: dialect must be "aozora" or "web".'],
  ['title = "題"\n[header]\na = 1', "aozora.toml:2: header must be true or false."],
  ["header = true\ntitle = 題", "aozora.toml:2: 題 needs quotes"],
])("%j is refused with its line", (toml, message) => {
  const cwd = folder({ "aozora.toml": toml, "a.txt": "字" });
  expect(cli(["render", "a.txt"], { cwd })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("convert goes by the extension of -o, and warns of a flag that does nothing", () => {
  const cwd = folder({ "a.txt": "字《じ》" });
  expect(cli(["convert", "a.txt", "-o", "a.html", "--ruby", "keep"], { cwd }).stderr).toBe(
    "aozora-ts: --ruby has no effect from aozora to html\n",
  );
  expect(readFileSync(join(cwd, "a.html"), "utf8")).toContain("<ruby>字");
  cli(["convert", "a.txt", "-o", "b.html", "--to", "text"], { cwd });
  expect(readFileSync(join(cwd, "b.html"), "utf8")).toBe("字\n");
  expect(cli(["convert", "a.txt", "-o", "a.docx"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--to pandoc"),
  });
});

test.each(["render", "convert", "fmt", "highlight"])(
  "%s says when it guesses the encoding",
  (command) => {
    const input = Buffer.from("fbfc8bb40a82a0f040", "hex");
    expect(cli([command, "-"], { input }).stderr).toContain(
      "<stdin>:1: read as shift_jis, but it could be shift_jisx0213",
    );
    expect(cli([command, "-", "--encoding", "cp932"], { input }).stderr).toBe("");
  },
);
