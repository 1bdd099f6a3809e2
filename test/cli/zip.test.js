import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";

const zip = (files) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])),
  );
const WORK = zip({
  "作品/a.txt": "霧《きり》［＃図（fig.png）入る］［＃図（../up.png）入る］",
  "作品/fig.png": "PNG",
  "作品/../up.png": "UP",
  "__MACOSX/._a.txt": "x",
});

test.each([
  ["check"],
  ["parse"],
  ["highlight"],
  ["fmt"],
  ["inspect", "html"],
  ["query", "(reading) @r"],
])("%s reads a zip", (...args) => {
  expect(cli([...args, "青 空.zip"], { cwd: folder({ "青 空.zip": WORK }) }).stdout).toMatch(
    /きり|bad-image-path/,
  );
});

test("render writes the images beside the page, and nothing outside", () => {
  const cwd = folder({ "a.zip": WORK });
  cli(["render", "a.zip", "-o", "site/a.html"], { cwd });
  expect(readdirSync(cwd, { recursive: true }).sort()).toEqual([
    "a.zip",
    "site",
    join("site", "a.html"),
    join("site", "fig.png"),
  ]);
});

test("render embeds an image on stdout, or if its name is taken", () => {
  const cwd = folder({ "a.zip": WORK, "fig.png": "mine" });
  expect(cli(["render", "-"], { input: WORK }).stdout).toContain(
    'src="data:image/png;base64,UE5H"',
  );
  cli(["render", "a.zip", "-o", "a.html"], { cwd });
  expect(readFileSync(join(cwd, "a.html"), "utf8")).toContain("base64,UE5H");
  expect(readFileSync(join(cwd, "fig.png"), "utf8")).toBe("mine");
});

test.each([
  ["holds no .txt", zip({ "a.png": "x" })],
  ["several texts", zip({ "a.txt": "x", "b.txt": "y" })],
  ["over the limit", zip({ "a.txt": Buffer.alloc(2 ** 26 + 1) })],
  ["cannot be read", WORK.subarray(0, 100)],
])("a bad zip is refused: %s", (reason, input) => {
  expect(cli(["render", "-"], { input })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(reason),
  });
});

test("fmt does not write into a zip", () => {
  const cwd = folder({ "a.zip": zip({ "a.txt": "［＃改頁］" }) });
  expect(cli(["fmt", "--write", "a.zip"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("unpack"),
  });
});
