import { spawnSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { cli, win32 } from "../command.js";
import { folder } from "../folder.js";

const hex = (digits) => Buffer.from(digits, "hex");
const sjis = (text) => iconv.encode(text, "cp932");
const checked = (cwd, ...paths) =>
  JSON.parse(cli(["check", "--json", ...paths], { cwd }).stdout).map(({ file }) => file);

test.skipIf(win32)("--write keeps links, owner and mode, and refuses a read-only file", () => {
  const cwd = folder({
    "a.txt": "［＃改頁］",
    "own.txt": "［＃改頁］",
    "locked.txt": "［＃改頁］",
  });
  const path = (name) => join(cwd, name);
  linkSync(path("a.txt"), path("twin"));
  const [uid, gid] = process.getuid() === 0 ? [4321, 8765] : [process.getuid(), process.getgid()];
  chownSync(path("own.txt"), uid, gid);
  chmodSync(path("own.txt"), 0o640);
  chmodSync(path("locked.txt"), 0o444);
  const { status, stderr } = cli(["fmt", "--write", "."], { cwd });
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining("locked.txt: The file is read-only."),
  ]);
  expect(["twin", "own.txt", "locked.txt"].map((name) => readFileSync(path(name), "utf8"))).toEqual(
    ["［＃改ページ］", "［＃改ページ］", "［＃改頁］"],
  );
  expect(statSync(path("own.txt"))).toMatchObject({ uid, gid, mode: 0o100640 });
  expect(readdirSync(cwd)).toHaveLength(4);
});

test("--write keeps the bytes of the characters that it does not change", () => {
  // CP932 has ∵ three times and 纊 twice.
  const twins = hex("81e6879afa5bed40fa5c");
  const both = (keyword, note) => ({
    "nfd.txt": Buffer.from(`が𠮷の${keyword}霧《ぎり》ぱ［＃${note}］`.normalize("NFD")),
    "cp932.txt": Buffer.concat([twins, sjis(`これは、あの${keyword}霧《きり》`), twins]),
  });
  const cwd = folder(both("｜", "2字下げ"));
  cli(["fmt", "--write", "."], { cwd });
  for (const [name, bytes] of Object.entries(both("", "２字下げ")))
    expect(readFileSync(join(cwd, name))).toEqual(bytes);
});

test.skipIf(win32).each(["utf8", "cp932"])("patch takes --diff of CRLF in %s", (encoding) => {
  const text = (word) =>
    iconv.encode(
      `${word}\r\n${"あの字\r\n".repeat(9)}${word}\r\n${word}\r\nの\r\n${word}`,
      encoding,
    );
  const cwd = folder({ "a b.txt": text("［＃改頁］") });
  const input = cli(["fmt", "--diff", "a b.txt"], { cwd, encoding: "buffer" }).stdout;
  expect(spawnSync("patch", ["-p0"], { cwd, input }).status).toBe(0);
  expect(readFileSync(join(cwd, "a b.txt"))).toEqual(text("［＃改ページ］"));
});

test("a linked folder is read once, under its own name", () => {
  const [cwd, outside] = [folder({ "z/a.txt": "《" }), folder({ "b.txt": "《" })];
  for (const [target, name] of [
    ["z", "a"],
    [".", "loop"],
    [outside, "out"],
    [outside, "out2"],
  ])
    symlinkSync(target, join(cwd, name), "junction");
  expect(checked(cwd, ".")).toEqual([join("z", "a.txt"), join("out", "b.txt")]);
});

test.skipIf(win32)("a folder that cannot be read is named, and the rest goes on", () => {
  // The superuser may read any folder, but not one whose path is too long.
  const cwd = folder({ "z.txt": "《" });
  const deep = "d".repeat(250);
  spawnSync("sh", ["-c", `for i in $(seq 17); do mkdir ${deep}; cd -P ${deep}; done`], { cwd });
  const { stdout, stderr, status } = cli(["check", "."], { cwd });
  spawnSync("rm", ["-rf", deep], { cwd });
  expect([stdout, stderr, status]).toEqual([
    expect.stringContaining("z.txt:1:1"),
    expect.stringContaining(`aozora-ts: ${deep}/`),
    1,
  ]);
});

test.runIf(process.platform === "linux")("names in Shift_JIS open, and are shown as text", () => {
  const cwd = folder();
  const raw = (name) => Buffer.concat([Buffer.from(`${cwd}/`), sjis(name)]);
  mkdirSync(raw("小説"));
  writeFileSync(raw("小説/表紙.txt"), "［＃改頁］《");
  expect(checked(cwd, ".")).toEqual(["小説/表紙.txt"]);
  expect(checked(cwd, sjis("小説/表紙.txt").toString())).toEqual(["小説/表紙.txt"]);
  cli(["fmt", "--write", "."], { cwd });
  expect(readFileSync(raw("小説/表紙.txt"), "utf8")).toBe("［＃改ページ］《");
  cli(["render", ".", "-o", "out"], { cwd });
  expect(existsSync(join(cwd, "out/小説/表紙.html"))).toBe(true);
});

test("a corpus is never read as works, and bears a file manager's files", () => {
  const cwd = folder({ "a.txt": "《", "one/.DS_Store": "" });
  for (const out of ["one", "two", "one"])
    expect(cli(["corpus", ".", "-o", out], { cwd }).stderr).toMatch(/^1 work in/);
  expect(checked(cwd, ".")).toEqual(["a.txt"]);
  expect(cli(["check", "one"], { cwd }).stderr).toContain("one is a corpus");
});

test("corpus says when another run is active, and not when it has died", () => {
  const cwd = folder({ "a.txt": "字", "out/.lock": `${process.pid} ${hostname()}` });
  expect(cli(["corpus", ".", "-o", "out"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Another run is active"),
  });
  writeFileSync(join(cwd, "out/.lock"), `${spawnSync(process.execPath, ["-v"]).pid} ${hostname()}`);
  expect(cli(["corpus", ".", "-o", "out"], { cwd }).status).toBe(0);
  expect(existsSync(join(cwd, "out/.lock"))).toBe(false);
});

test.each([
  ["word/document.xml", ".docx"],
  ["META-INF/container.xml", ".epub"],
])("a zip with %s is refused as a %s", (name, kind) => {
  const cwd = folder({ a: zipSync({ [name]: hex("00"), "readme.txt": hex("61") }) });
  expect(cli(["render", "a"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`(${kind}), not a text`),
  });
});

test("each page shows its own picture, though all have one name in any case", () => {
  const zip = (number) =>
    zipSync({
      "a.txt": Buffer.from("［＃図（fig.png）入る］"),
      "FIG.PNG": Buffer.from(`picture ${number}`),
    });
  const cwd = folder(
    Object.fromEntries(Array.from({ length: 64 }, (_, i) => [`${i}.zip`, zip(i)])),
  );
  expect(cli(["render", ".", "--fragment", "-o", "out"], { cwd }).status).toBe(0);
  for (let i = 0; i < 64; i++) {
    const [, src] = /src="([^"]*)/.exec(readFileSync(join(cwd, `out/${i}.html`), "utf8"));
    const shown = src.startsWith("data:")
      ? Buffer.from(src.split(",")[1], "base64")
      : readFileSync(join(cwd, "out", src));
    expect(String(shown)).toBe(`picture ${i}`);
  }
});
