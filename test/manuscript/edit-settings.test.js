import { expect, test } from "vitest";
import { withSetting } from "../../ts/manuscript/edit-settings.ts";

test.each([
  ["", 'dialect = "web"\n'],
  ["# 設定", '# 設定\ndialect = "web"\n'],
  ["dialect = 'aozora' # 記法\r\n", 'dialect = "web" # 記法\r\n'],
  ['"dialect"="aozora"', '"dialect"="web"'],
  [
    '# dialect = "aozora"\r\ntitle = "#" # 題\r\n',
    '# dialect = "aozora"\r\ntitle = "#" # 題\r\ndialect = "web"\r\n',
  ],
  [
    'chapters = [\n  "a=b",\n]\n\n[rules]\nnovel = true\n',
    'chapters = [\n  "a=b",\n]\ndialect = "web"\n\n[rules]\nnovel = true\n',
  ],
  ["[rules]\nnovel = true\n", 'dialect = "web"\n\n[rules]\nnovel = true\n'],
  ['title = """\ndialect = 1\n"""\n', 'title = """\ndialect = 1\n"""\ndialect = "web"\n'],
])("a value is set in %j", (before, after) => {
  expect(withSetting(before, { key: "dialect", value: "web" })).toBe(after);
});

test.each([
  ["", 'rules = ["no-x"]\n'],
  ["rules = []", 'rules = ["no-x"]'],
  ['rules = ["no-x"]', 'rules = ["no-x"]'],
  ['rules = ["a"] # [b]', 'rules = ["a", "no-x"] # [b]'],
  ['rules = [\r\n\t"a" # 注\r\n]\r\n', 'rules = [\r\n\t"a", # 注\r\n\t"no-x",\r\n]\r\n'],
  ['rules = [ "a",\n]', 'rules = [ "a",\n  "no-x",\n]'],
  ["[rules]\na = true # 注\n\n[[queries]]\n", "[rules]\na = true # 注\nx = false\n\n[[queries]]\n"],
  ["[rules]\nx = true # 注\n", "[rules]\nx = false # 注\n"],
  ["rules = { a = true }", "rules = { a = true, x = false }"],
  ["rules = { a = true, x = true }", "rules = { a = true, x = false }"],
  ["rules.a = true\n", "rules.a = true\nrules.x = false\n"],
])("an entry is added in %j", (before, after) => {
  expect(withSetting(before, { key: "rules", add: "no-x" })).toBe(after);
});

test("a file with a mistake is not changed", () => {
  expect(() => withSetting("title = 「題」", { key: "header", value: true })).toThrow(
    "header could not be changed",
  );
});
