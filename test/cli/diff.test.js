import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";

const FILES = { "a.txt": "　意昧のない霧《きり》だ。\n", "b.txt": "　意味のない霧《ぎり》だ。\n" };

const diff = (args, files = {}, options = {}) =>
  cli(["diff", ...args.split(" ")], { cwd: folder({ ...FILES, ...files }), ...options });

test("lists the changes as the work manual does", () => {
  expect(diff("a.txt b.txt")).toMatchObject({
    status: 1,
    stderr: "",
    stdout: `a.txt → b.txt
1:3 [text] 　意昧のない霧《きり》だ。　→　　意味のない霧《ぎり》だ。　【昧】
1:8 [ruby] 　意昧のない霧《きり》だ。　→　　意味のない霧《ぎり》だ。　【き】
2 changes.
`,
  });
  expect(diff("a.txt b.txt --lang ja").stdout).toMatch(/\[本文\].*\[ルビ\].*2 か所/s);
  expect(diff("a.txt a.txt")).toMatchObject({ status: 0, stdout: "a.txt → a.txt\nNo changes.\n" });
});

test("gives them as JSON and as a page", () => {
  const cwd = folder(FILES);
  const { stdout, status } = diff("a.txt b.txt --ignore ruby --json --html out.html", {}, { cwd });
  const passage = (text) => ({ line: 1, column: 3, before: "　意", text, after: "のない霧だ。" });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    old: "a.txt",
    new: "b.txt",
    changes: [{ kind: "text", old: passage("昧"), new: passage("味") }],
  });
  expect(readFileSync(join(cwd, "out.html"), "utf8")).toContain("<del>昧</del><ins>味</ins>");
});

test("reads a zip in Shift_JIS against Markdown in UTF-8 on stdin", () => {
  const zip = zipSync({
    "w.txt": iconv.encode("朝の霧《きり》が、一\uFF5E二時間ほど続いた。\r\n", "cp932"),
  });
  const input = "朝の｜霧《きり》が、一\u301C二時間ほど続いた。\n";
  expect(diff("w.zip - --from aozora,markdown", { "w.zip": zip }, { input }).status).toBe(0);
});

test("as git's difftool, takes the manuscript's settings for a file outside it, and /dev/null", () => {
  const files = {
    "m/aozora.toml": 'dialect = "web"\n',
    "m/1.txt": "《《昼》》だ\n",
    "1.txt": "《《朝》》だ\n",
  };
  expect(diff("1.txt m/1.txt", files).stdout).toContain("朝だ　→　昼だ　【朝】\n1 change.");
  expect(diff("/dev/null b.txt").stdout).toContain("(nothing)　→　　意味のない霧《ぎり》だ。↵");
  expect(diff("a.txt /dev/null").stdout).toContain("だ。↵　→　(nothing)");
});

test("--path gives two copies the name and the settings of their file", () => {
  const files = {
    "m/aozora.toml": 'dialect = "web"\n',
    "1.txt": "《《朝》》だ\n",
    "2.txt": "《《昼》》だ\n",
  };
  expect(diff("--path m/gone.txt 1.txt 2.txt", files).stdout).toBe(
    "m/gone.txt → m/gone.txt\n1:3 [text] 朝だ　→　昼だ　【朝】\n1 change.\n",
  );
  expect(diff("--path m/gone.txt 1.txt /dev/null", files).stdout).toContain(
    "m/gone.txt → /dev/null\n",
  );
});

test("shows what cannot be seen, and lets nothing control the terminal", () => {
  const files = { "a.txt": "葛飾の朝だ。\n", "b.txt": "葛\u{E0100}飾の朝だ。\x1b[2J\u202E\x9b\n" };
  expect(diff("a.txt b.txt", files).stdout).toContain("【葛 U+845B → U+845B U+E0100】");
  for (const flags of ["", " --json"])
    expect(diff(`a.txt b.txt${flags}`, files).stdout.replaceAll("\n", "")).not.toMatch(
      /[\p{Cc}\u202E]/u,
    );
});

test("says so if the files differ only in spelling", () => {
  const { status, stderr } = diff("a.txt c.txt", { "c.txt": "　意昧のない｜霧《きり》だ。\n" });
  expect([status, stderr]).toEqual([0, expect.stringContaining("differ only in")]);
});

test.each([
  ["a.txt none.txt", "none.txt: No such file"],
  [". b.txt", "folder"],
  ["a.txt c.pdf", "PDF"],
  ["- -", "Only one"],
  ["a.txt b.txt --ignore rubi", "ruby, annotations"],
  ["a.txt b.txt --from aozora,html,html", "two with a comma"],
  ["a.txt b.txt --html a.txt", "a.txt"],
  ["a.txt b.txt --html a.txt/out.html", "not a folder"],
  ["a.txt", "new"],
])("diff %s exits with 2", (args, said) => {
  const { status, stderr } = diff(args, { "c.pdf": "%PDF-1.7" });
  expect([status, stderr]).toEqual([2, expect.stringContaining(said)]);
});
