// Runs an installed package as a user of Windows does: node.exe windows.mjs PACKAGE-FOLDER

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";

assert.equal(process.platform, "win32", "This check needs Node for Windows.");

const installed = process.argv[2];
const CLI = join(installed, "dist/cli.cjs");
const env = { ...process.env, LC_ALL: "C" };

/** Ways in which a program holds a file. libuv's flag shares it with nobody. */
const HOLDS = { shared: fs.constants.O_RDONLY, exclusive: fs.constants.O_RDWR | 0x10000000 };

const CHAPTERS = {
  "原稿/第1章.txt": "　霧《きり》の朝。\r\n",
  "原稿/第2章.TXT": "　峠《とうげ》の昼。\r\n",
  "原稿/第10章.txt": "　港《みなと》の夜。\r\n［＃改頁］\r\n",
};

function newUser(t, files = CHAPTERS) {
  const cwd = fs.mkdtempSync(join(tmpdir(), "山田 表示-"));
  t.after(() => fs.rmSync(cwd, { recursive: true, maxRetries: 5 }));
  const path = (name) => join(cwd, name);
  for (const [name, data] of Object.entries(files)) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), data);
  }
  return {
    cwd,
    read: (name) => fs.readFileSync(path(name), "utf8"),
    list: (name) => fs.readdirSync(path(name)).sort(),
    open: (name, how) => fs.openSync(path(name), HOLDS[how]),
    /** Through cmd.exe. */
    run(line, expected = 0) {
      const { status, stdout, stderr } = spawnSync(`"${process.execPath}" "${CLI}" ${line}`, {
        cwd,
        env: { ...env, HOME: cwd, APPDATA: cwd, LOCALAPPDATA: cwd, CC: "no-such-cc" },
        shell: true,
        encoding: "utf8",
      });
      assert.equal(status, expected, `${line}\n${stderr}`);
      return stdout + stderr;
    },
  };
}

function whileHeld(user, name, how, action) {
  const descriptor = user.open(name, how);
  try {
    return action();
  } finally {
    fs.closeSync(descriptor);
  }
}

test("the README's examples work in cmd.exe", (t) => {
  const user = newUser(t, {
    "corpus/sample.aozora": fs.readFileSync(join(installed, "corpus/sample.aozora")),
  });
  const examples = fs.readFileSync(join(installed, "README.md"), "utf8").match(/^aozora-ts .*/gm);
  assert.ok(examples.length > 5);
  for (const example of examples) user.run(example.replace("aozora-ts ", ""));
  assert.match(user.read("page.html"), /<rt>/);
  assert.match(user.run(String.raw`query "((reading) @r (#eq? @r \"とうげ\"))" corpus`), /とうげ/);
  assert.match(user.run("query '(ruby) @ruby' corpus", 2), /cmd\.exe does not take/);
});

test("wildcards find Japanese paths, in reading order", (t) => {
  const user = newUser(t);
  user.run("render 原稿\\*.txt -o 出力");
  assert.deepEqual(user.list("出力"), ["第10章.html", "第1章.html", "第2章.html"]);
  assert.match(user.run("book **\\第*.txt -o 霧の朝.epub"), /第1章.txt, 第2章.TXT, 第10章.txt/);
  assert.match(user.read("霧の朝.epub"), /^PK/);
  assert.match(user.run(`highlight "${user.cwd}\\原稿\\第?章.txt"`), /霧.*峠[^港]*$/s);
});

test("a new manuscript is checked for typos", (t) => {
  const user = newUser(t, {
    ...CHAPTERS,
    "原稿/第3章.txt": "　それは義埋にも言えることではなかった。\r\n",
  });
  user.run("init 原稿");
  assert.match(user.run("check 原稿"), /第3章\.txt:1:.*義理/s);
});

test("a PDF takes a font that the user has installed", (t) => {
  const font =
    "../../node_modules/@expo-google-fonts/noto-serif-jp/400Regular/NotoSerifJP_400Regular.ttf";
  const user = newUser(t, {
    ...CHAPTERS,
    "Microsoft/Windows/Fonts/明朝.TTF": fs.readFileSync(new URL(font, import.meta.url)),
  });
  assert.doesNotMatch(user.run("book 原稿 -o 霧の朝.pdf --print"), /no font has/);
  assert.match(user.read("霧の朝.pdf"), /^%PDF-/);
  user.run('book 原稿 -o 霧の朝.pdf --font "Noto Serif JP"');
});

test("pages whose names differ only in capitals are refused", (t) => {
  const user = newUser(t, { "a/Ch1.txt": "一", "b/ch1.txt": "二" });
  assert.match(user.run("render a\\Ch1.txt b\\ch1.txt -o out", 2), /a\\Ch1.txt and b\\ch1.txt/);
  assert.deepEqual(user.list("."), ["a", "b"]);
});

for (const how of Object.keys(HOLDS)) {
  test(`an output that is held (${how}) is named, and left as it was`, (t) => {
    const user = newUser(t, { ...CHAPTERS, "頁.html": "old" });
    const said = whileHeld(user, "頁.html", how, () =>
      user.run("render 原稿\\第1章.txt -o 頁.html", 1),
    );
    assert.match(said, /頁\.html: The file is in use/);
    assert.equal(user.read("頁.html"), "old");
    assert.deepEqual(user.list("."), ["原稿", "頁.html"]);
  });
}

test("an input that is held is named, and the others go on", (t) => {
  const user = newUser(t);
  const said = whileHeld(user, "原稿/第1章.txt", "exclusive", () =>
    user.run("render 原稿 -o 出力 --lang ja", 1),
  );
  assert.match(said, /第1章\.txt: ファイルが別のプログラムで使用中/);
  assert.deepEqual(user.list("出力"), ["第10章.html", "第2章.html"]);
});

test("a corpus's table that is held is named, and the corpus resumes", (t) => {
  const user = newUser(t);
  user.run("corpus 原稿 -o 表");
  const files = user.list("表");
  const said = whileHeld(user, "表/works.csv", "exclusive", () => user.run("corpus 原稿 -o 表", 1));
  assert.match(said, /works\.csv: The file is in use/);
  assert.deepEqual(user.list("表"), files);
  assert.match(user.run("corpus 原稿 -o 表"), /3 unchanged/);
});

test("a file that is let go in a moment is written", async (t) => {
  const user = newUser(t);
  const descriptor = user.open("原稿/第10章.txt", "shared");
  const child = spawn(process.execPath, [CLI, "fmt", "--write", "原稿"], { cwd: user.cwd, env });
  const exit = once(child, "exit");
  while (child.exitCode === null && !user.list("原稿").some((name) => name.endsWith(".tmp")))
    await sleep(10);
  await sleep(100);
  fs.closeSync(descriptor);
  assert.deepEqual(await exit, [0, null]);
  assert.match(user.read("原稿/第10章.txt"), /［＃改ページ］\r\n$/);
});

test("setup without a compiler writes nothing, and its hint is for Windows", (t) => {
  const user = newUser(t, { ".emacs": "" });
  const said = user.run("setup emacs", 1);
  assert.match(said, /Nothing was changed.*winget install/);
  assert.deepEqual([user.list("."), user.read(".emacs")], [[".emacs"], ""]);
});
