import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { cli, win32 } from "../command.js";
import { folder } from "../folder.js";

const PNG = readFileSync("docs/spread.png");
const filesOf = (...path) => unzipSync(readFileSync(join(...path)));

test("a folder's files are one book, in natural order, under its aozora.toml", () => {
  const cwd = folder({
    "本/第十話.txt": "　丙。",
    "本/第二話.md": "乙。",
    "本/第1話.txt": "　《《甲》》。",
    "本/README.md": "x",
    "本/aozora.toml": 'dialect = "web"\nauthor = "山田"',
  });
  const { status, stderr } = cli(["book", "本", "-o", "a.epub"], { cwd });
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/第1話.txt, 第二話.md, 第十話.txt\n.*「本」.*「山田」/),
  ]);
  expect(strFromU8(filesOf(cwd, "a.epub")["item/xhtml/p-001.xhtml"])).toMatch(/<em[^>]*>甲/);
});

test("--each makes a book of each work, with a zip's images, and goes on past a bad one", () => {
  const zip = zipSync({ "a.txt": Buffer.from("　文。［＃図（fig.png）入る］"), "FIG.PNG": PNG });
  const many = Object.fromEntries(
    Array.from({ length: 20 }, (_, i) => [`in/sub/${i}.txt`, `題${i}\n\n　文。`]),
  );
  const cwd = folder({ "in/a.zip": zip, "in/bad.txt": Buffer.alloc(99), ...many });
  const { status, stderr } = cli(["book", "--each", "in", "-o", "out"], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining("bad.txt: ")]);
  expect(Buffer.from(filesOf(cwd, "out/a.epub")["item/image/img-001.png"]).equals(PNG)).toBe(true);
  expect(existsSync(join(cwd, "out/sub/19.epub"))).toBe(true);
});

// Windows lets only some users make a link to a file.
test.skipIf(win32)("a link to an image outside the work's folder is not followed", () => {
  const cwd = folder({ "secret.png": PNG, "w/a.txt": "　文。［＃図（a.png）入る］" });
  symlinkSync("../secret.png", join(cwd, "w/a.png"));
  expect(cli(["book", "w/a.txt", "-o", "a.epub"], { cwd }).stderr).toContain(
    "a.txt:1: the image a.png is missing",
  );
  expect(Object.keys(filesOf(cwd, "a.epub")).join()).not.toContain("image/");
});

test.each([
  ["a.txt -o a.mobi", 2, "must end in .epub or .pdf"],
  ["a.txt -o a.pdf --grid 40", 2, "as in 40x30"],
  ["a.txt b.txt -o a.epub", 1, "b.txt: No such file"],
  ["a.txt -o a.epub --cover c.png", 1, "The cover c.png cannot be read"],
  ["a.txt -o a.pdf --paper 128", 2, "as in 128x182"],
  ["a.txt -o a.pdf --paper b7 --lang ja", 2, "128x182 のような"],
  ["a.txt -o a.pdf --columns 1.5", 2, "a whole number from 1 to 6"],
  ["a.txt -o a.pdf --margins 1,2,3,4,5", 2, "one to four lengths"],
  ["a.txt -o a.pdf --font none.ttf", 1, "none.ttf: No such file"],
  ["a.txt -o a.epub --browser none", 0, "--browser has no effect"],
  ["a.txt -o a.epub --no-hang", 0, "--no-hang has no effect"],
  ["a.txt -o a.epub --paper a5", 0, "--paper has no effect"],
  ["empty.txt -o a.epub", 1, "no text"],
])("book %s", (args, status, message) => {
  const result = cli(["book", ...args.split(" ")], {
    cwd: folder({ "a.txt": "文。", "empty.txt": "" }),
  });
  expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(message)]);
});

test("a PDF follows aozora.toml, whose font lies beside it, and flags win", () => {
  const font = "@expo-google-fonts/noto-serif-jp/400Regular/NotoSerifJP_400Regular.ttf";
  const cwd = folder({
    "本/a.txt": "　文。",
    "本/字.ttf": readFileSync(join("node_modules", font)),
    "本/aozora.toml": 'title = "題"\nfont = "字.ttf"\npaper = "128x182"\nprint = true',
  });
  const made = (...flags) => {
    expect(cli(["book", "本/a.txt", "-o", "a.pdf", ...flags], { cwd }).stderr).toBe("");
    return readFileSync(join(cwd, "a.pdf"));
  };
  const stated = made();
  expect(made("--paper", "128x182", "--print").equals(stated)).toBe(true);
  expect(made("--paper", "a5").equals(stated)).toBe(false);
  expect(made("--no-print").equals(stated)).toBe(false);
});
