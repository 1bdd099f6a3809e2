import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { encode } from "../../ts/encoding/encode.ts";
import { asciiString } from "../../ts/setup/block.ts";
import { cli, win32 } from "../command.js";
import { folder } from "../folder.js";

/** It writes its arguments as the library. .ci/run has a real one, and runs the editors. */
const COMPILER = 'require("fs").writeFileSync(process.argv.at(-1), process.argv[2])';

const setupWith = (env, home, ...args) =>
  cli(["setup", ...args], {
    cwd: home,
    env: {
      HOME: home,
      USERPROFILE: home,
      APPDATA: join(home, ".config"),
      LOCALAPPDATA: join(home, ".local/share"),
      XDG_CONFIG_HOME: "",
      XDG_DATA_HOME: "",
      CC: `"${process.execPath}" "${join(folder({ "my cc.cjs": COMPILER }), "my cc.cjs")}" -m64`,
      ...env,
    },
  });

const setup = (home, ...args) => setupWith({}, home, ...args);

const everythingIn = (home) => readdirSync(home, { recursive: true }).sort();

test.each(["neovim", "helix", "emacs", "zed"])(
  "--dry-run shows what %s gets, and writes nothing",
  (editor) => {
    const home = folder();
    expect(setup(home, editor, "--dry-run")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("highlights.scm"),
    });
    expect(readdirSync(home)).toEqual([]);
  },
);

test.each([
  ["helix", ".config/helix/languages.toml", '[[language]]\nname = "rust" # 自分の'],
  ["emacs", ".emacs", "(setq 自分の t)"],
])("%s keeps the user's own configuration, also when run twice", (editor, name, own) => {
  const home = folder({ [name]: own });
  expect(setup(home, editor)).toMatchObject({ status: 0, stderr: "" });
  const once = readFileSync(join(home, name), "utf8");
  expect([once.startsWith(`${own}\n`), once.includes("cli.cjs")]).toEqual([true, true]);
  expect(setup(home, editor).stdout).toMatch(/^0 of/m);
  expect(readFileSync(join(home, name), "utf8")).toBe(once);
});

test("Helix's own entry for the language is left alone, and a manuscript claims its texts", () => {
  const own = '[[language]]\nname = "aozora"\n';
  const home = folder({ ".config/helix/languages.toml": own, "aozora.toml": "" });
  expect(setup(home, "helix").stdout).toContain("is left as it is");
  expect(readFileSync(join(home, ".config/helix/languages.toml"), "utf8")).toBe(own);
  expect(
    parse(readFileSync(join(home, ".helix/languages.toml"), "utf8")).language[0]["file-types"],
  ).toContain("txt");
});

test("CC may have arguments", () => {
  const home = folder();
  setup(home, "emacs");
  const library = everythingIn(home).find((name) => name.includes("libtree-sitter-aozora"));
  expect(readFileSync(join(home, library), "utf8")).toBe("-m64");
});

test.each([
  ["neovim", { CC: "no-such-cc -m64" }, "needs a C compiler"],
  ["helix", { CC: "no-such-cc" }, "needs a C compiler"],
  ["emacs", { CC: `"${process.execPath}" -e process.exit(3) --` }, "it ended with 3"],
  ["zed", { PATH: "" }, "git was not found"],
])("%s gets nothing if a tool fails", (editor, env, reason) => {
  const home = folder({ ".emacs": "(setq a t)", "aozora.toml": "" });
  const { status, stderr } = setupWith(env, home, editor);
  expect([status, stderr]).toEqual([1, expect.stringMatching(`Nothing was changed.*${reason}`)]);
  expect(everythingIn(home)).toEqual([".emacs", "aozora.toml"]);
  expect(readFileSync(join(home, ".emacs"), "utf8")).toBe("(setq a t)");
});

test("what was written is taken back if the last file cannot be", () => {
  const home = folder({ ".emacs": "(setq a t)", ".emacs.d/tree-sitter": "not a folder" });
  const before = everythingIn(home);
  expect(setup(home, "emacs")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Nothing was changed.*libtree-sitter-aozora/),
  });
  expect(everythingIn(home)).toEqual(before);
  expect(readFileSync(join(home, ".emacs"), "utf8")).toBe("(setq a t)");
});

test.each([
  ["shift_jis", []],
  ["euc-jp", []],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
])("an init file keeps %s and CRLF", (encoding, mark) => {
  const own = ";; 自分の設定表\r\n";
  const home = folder({ ".emacs": Buffer.of(...mark, ...encode(own, encoding)) });
  setup(home, "emacs");
  expect(setup(home, "emacs").stdout).toMatch(/^0 of/m);
  const decoder = new TextDecoder(encoding, { fatal: true });
  const bytes = readFileSync(join(home, ".emacs"));
  const text = decoder.decode(bytes);
  expect([...bytes.subarray(0, mark.length)]).toEqual(mark);
  expect(text.slice(0, own.length)).toBe(own);
  expect(text.slice(own.length)).toMatch(/^\r\n;; aozora-ts setup: begin\r\n([ -~]+\r\n){4}$/);
});

test("a path in an init file is spelled in ASCII", () => {
  expect(asciiString("C:\\𠮷田")).toBe(String.raw`"C:\\\U00020bb7\u7530"`);
});

test("for VS Code it says what to do", () => {
  const home = folder();
  expect(setup(home, "vscode")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("code --install-extension"),
  });
  expect(readdirSync(home)).toEqual([]);
});

test("PowerShell's script is ASCII in Japanese too, so no code page garbles it", () => {
  expect(cli(["completions", "powershell", "--lang", "ja"]).stdout).toMatch(
    /^Register-ArgumentCompleter[\n -~]+$/,
  );
});

test.skipIf(win32).each([
  ["bo", "book"],
  ["book --pa", "--paper"],
  ["book --paper b", "bunko b6"],
  ["check --rules t", "transcriber typos"],
  ["setup he", "helix"],
])("bash completes %s", (typed, expected) => {
  const script = `${cli(["completions", "bash"]).stdout}\nCOMP_WORDS=(aozora-ts ${typed}); COMP_CWORD=${typed.split(" ").length}; _aozora_ts; echo \${COMPREPLY[*]}`;
  expect(spawnSync("bash", ["-c", script], { encoding: "utf8" }).stdout.trim()).toBe(expected);
});
