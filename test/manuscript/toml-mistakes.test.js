import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { settingsFor } from "../../ts/files/settings.ts";
import { say } from "../../ts/report/words.ts";

function read(content) {
  const folder = mkdtempSync(join(tmpdir(), "aozora-toml-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "aozora.toml"), content);
  try {
    return settingsFor(join(folder, "1.txt"));
  } catch (error) {
    return say(error.said, "ja");
  }
}

// biome-ignore format: a table
test.each([
  ['title　= "霧"', 1, "全角スペース"], ['title =　"霧"', 1, "全角スペース"], ['title = "霧　朝"　# 題', 1, "全角スペース"],
  ["header = true\n　\n", 2, "全角スペース"], ["header = true　", 1, "全角スペース"], ['rules = [\n　"a",\n]', 2, "全角スペース"],
  ['title ＝ "霧"', 1, "半角の ="], ["＃ 設定", 1, "半角の #"], ["［rules］", 1, "半角の ["], ['rules = ["a"、"b"]', 1, "半角の ,"],
  ["title = “霧”", 1, "引用符 “"], ['title = "霧”\nheader = true', 1, "引用符 ”"], ["title = 「霧」", 1, "引用符 「"],
  ['cover = "絵\\表紙.png"', 1, "バックスラッシュ"], ['cover = "C:\\Users\\a.png"', 1, "バックスラッシュ"],
  ['\ncover = "images\\top.png"', 2, "バックスラッシュ"], ['library = "D:\\"', 1, "バックスラッシュ"],
  ['[rules]\nfoo = true\ndialect = "web"', 3, "dialect が [rules] より下"], ["[rules]\nvertical = true", 2, "[rules] より下"],
  ['[[queries]]\nfile = "a.scm"\ntitle = "霧"', 3, "[[queries]] より下"],
  ["title = 霧　の朝", 1, '"霧　の朝"'], ["header = True", 1, "true と false"], ["rules = [style]", 1, '"style"'],
  ["title =\n", 1, "値がありません"], ['title = "霧\n', 1, "閉じられていません"], ['題名 = "霧"', 1, "題名 という設定"],
  ['rules = ["a" "b"]', 1, "カンマ"], ['rules = ["a",\ntitle = "霧"', 2, "閉じ括弧"], ["header = true\nheader = false", 2, "すでに"],
  ['author = "甲", "乙"', 1, "余分な"], ['title: "霧"', 1, "名前 = "], ["[rules", 1, "[名前]"], ['title\u00a0= "霧"', 1, "U+00A0"],
])("%j is a mistake at line %i: %s", (toml, line, cause) => {
  for (const text of [toml, toml.replaceAll("\n", "\r\n")]) {
    expect(read(text)).toContain(cause);
    expect(read(text)).toContain(`aozora.toml:${line}:`);
  }
});

test("the same signs are right in strings and comments", () => {
  const toml = `title = "“霧”　＝\\t朝" # 「題」　\ncover = 'a\\top.png'\nlibrary = "a\\\\b" # "\\t"`;
  expect(read(toml).title).toBe("“霧”　＝\t朝");
});

test.each([
  ["UTF-8 with a mark", Buffer.from('\uFEFFtitle = "表"\r\n')],
  ["UTF-16", Buffer.from('\uFEFFtitle = "表"\r\n', "utf16le")],
  ["UTF-16 BE", Buffer.from('\uFEFFtitle = "表"\r\n', "utf16le").swap16()],
  ["Shift_JIS", Buffer.from('title = "\x95\x5c"\r\n', "latin1")],
])("a file that Notepad saved as %s is read", (_, bytes) => {
  expect(read(bytes).title).toBe("表");
});
