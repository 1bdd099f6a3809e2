import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";

const counted = (cwd, ...paths) => JSON.parse(cli(["count", "--json", ...paths], { cwd }).stdout);

test("count follows the book, without notation", () => {
  const cwd = folder({
    "あとがき.txt": "終《おわ》り\n",
    "第1話.md": "**朝**が来た\n",
    "メモ.txt": "案",
  });
  expect(counted(cwd)).toEqual([
    { file: "第1話.md", characters: 4, sheets: 1 },
    { file: "あとがき.txt", characters: 2, sheets: 1 },
  ]);
  expect(counted(cwd, "*.md")).toMatchObject([{ file: "第1話.md" }]);
});

test("a list holds from the folders above and below it", () => {
  const cwd = folder({
    "a/aozora.toml": 'chapters = ["b/2.txt", "b/1.txt"]',
    "a/b/1.txt": "一",
    "a/b/2.txt": "二二",
    "a/b/3.txt": "三三三",
  });
  for (const path of [".", "a", "a/b"])
    expect(counted(cwd, path).map(({ characters }) => characters)).toEqual([2, 1]);
});

test("init never overwrites", () => {
  const cwd = folder({ "aozora.toml": "# mine\n", "1.txt": "朝" });
  expect(cli(["init"], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, "aozora.toml"), "utf8")).toBe("# mine\n");
});

test("a mistake in aozora.toml is told once, with no guess before it", () => {
  const cwd = folder({ "1.txt": "朝\n", "2.txt": "夜\n", "aozora.toml": 'exclude = ["2.txt"\n' });
  const { status, stderr } = cli(["count", "."], { cwd });
  expect([status, stderr.match(/aozora\.toml/g).length]).toEqual([1, 1]);
});
