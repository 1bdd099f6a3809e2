// Follows docs/editors.md in each editor of install.sh, as a new user would.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import iconv from "iconv-lite";
import { newUser } from "./terminal.mjs";

const CHAPTER = "青空\n序章［＃「序章」は中見出し］\n霧《きり》と字》\n";
const FILES = {
  "novel/aozora.toml": "",
  "novel/1.txt": CHAPTER,
  "work.txt": iconv.encode(readFileSync("corpus/sample.aozora", "utf8"), "cp932"),
  "old.aozora": iconv.encode("吾輩《わがはい》は猫である。名前はまだ無い。\r\n", "cp932"),
};
const COMPLETED = /^青空［＃「青空」に傍点］\n/;

function setUp(t, editor) {
  const user = newUser(t, FILES);
  user.setUp(editor, "novel");
  return user;
}

const capturesOf = (folder) =>
  [
    ...readFileSync(`editors/${folder}/queries/aozora/highlights.scm`, "utf8").matchAll(
      /@([\w.]+)/g,
    ),
  ].map(([, name]) => name);

const below = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(folder, name), "utf8"));

test("Neovim: highlights, diagnostics, completion, outline", async (t) => {
  const user = setUp(t, "neovim");
  user.start("nvim novel/1.txt");
  await user.seesColoured("きり");
  await user.sees(/E .*霧/);
  await user.type("A", "［", "＃");
  await user.sees(/「青空」に傍点/);
  await user.type("<C-n>", "<C-y>", "<Escape>", "<Escape>", ":w", "<Enter>");
  await user.saved("novel/1.txt", COMPLETED);
  await user.type("gO");
  await user.sees(/\[String\] 序章/);
});

test("Neovim: a work in Shift_JIS", async (t) => {
  const user = setUp(t, "neovim");
  user.start("nvim work.txt");
  await user.seesColoured("とうげ");
});

test("Neovim: the repository as a plugin, as plugin managers load it", async (t) => {
  const user = newUser(t, {
    ...FILES,
    ".config/nvim/init.lua": `vim.opt.runtimepath:prepend(${JSON.stringify(resolve("."))})`,
  });
  user.start("nvim novel/1.txt");
  await user.seesColoured("きり");
  await user.sees(/E .*霧/);
});

test("Neovim's help has each capture", () => {
  const [help] = below("out/editors/conda/share/nvim", "treesitter.txt");
  assert.deepEqual(
    capturesOf("neovim").filter((name) => !help.includes(`\n@${name} `)),
    [],
  );
});

test("Helix: highlights, diagnostics, completion, outline", async (t) => {
  const user = setUp(t, "helix");
  user.start("hx 1.txt", "novel");
  await user.seesColoured("きり");
  await user.sees(/●.*霧/);
  await user.type("A", "［", "＃");
  await user.sees(/「青空」に傍点/);
  await user.type("<C-n>", "<Enter>", "<Escape>", ":w", "<Enter>");
  await user.saved("novel/1.txt", COMPLETED);
  await user.type(" ", "s");
  await user.sees(/string +序章/);
});

test("Helix: a work in Shift_JIS", async (t) => {
  const user = setUp(t, "helix");
  user.start("hx old.aozora");
  await user.seesColoured("わがはい");
});

test("Helix's themes know each capture, or the scope that it falls back to", () => {
  const themes = below("out/editors/conda/libexec/helix/runtime/themes", ".toml");
  const isKnown = (name) =>
    themes.filter((theme) => new RegExp(`^"?${name}"? *=`, "m").test(theme)).length >
      themes.length / 4 ||
    (name.includes(".") && isKnown(name.replace(/\.\w+$/, "")));
  assert.deepEqual(
    capturesOf("helix").filter((name) => !isKnown(name)),
    [],
  );
});

test("Emacs: highlights, diagnostics, completion, outline", async (t) => {
  const user = setUp(t, "emacs");
  user.start("emacs -nw novel/1.txt");
  await user.seesColoured("きり");
  await user.sees(/Flymake\[1 0\]/);
  await user.type("<C-e>", "［＃", "<C-M-i>");
  await user.sees(/「青空」に傍点/);
  await user.type("<M-Down>", "<M-Enter>", "<C-x>", "<C-s>");
  await user.saved("novel/1.txt", COMPLETED);
  const index =
    '(progn (load "~/.emacs.d/init.el") (find-file "novel/1.txt") (prin1 (funcall imenu-create-index-function)))';
  assert.match(user.run("emacs", ["--batch", "--eval", index]), /\(\("序章" \. \d+\)\)/);
});

test("Emacs: a work in Shift_JIS", async (t) => {
  const user = setUp(t, "emacs");
  user.start("emacs -nw work.txt");
  await user.seesColoured("とうげ");
});

test("Zed: the grammar is a repository, also when set up twice", (t) => {
  const user = setUp(t, "zed");
  assert.match(user.setUp("zed", "novel"), /^0 of/m);
  assert.match(
    user.run("git", ["ls-tree", "-r", "main"], ".local/share/aozora-ts/grammar"),
    /src\/parser.c/,
  );
});

test("fish and zsh complete a flag's value", async (t) => {
  const user = newUser(t, {
    ".zshrc": `autoload compinit; compinit -u; source <(node ${resolve("dist/cli.cjs")} completions zsh)`,
  });
  assert.match(
    user.run("fish", [
      "-c",
      `node ${resolve("dist/cli.cjs")} completions fish | source; function aozora-ts; end; complete -C 'aozora-ts book --paper sh'`,
    ]),
    /^shinsho/,
  );
  user.start("zsh");
  await user.sees(/[#%] *\n/);
  await user.type("aozora-ts book --paper sh", "<Tab>");
  await user.sees(/--paper shinsho/);
});
