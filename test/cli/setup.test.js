import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { cli, win32 } from "../command.js";
import { folder } from "../folder.js";

/** Without a compiler, which .ci/run has when it runs the editors themselves. */
const setup = (home, ...args) =>
  cli(["setup", ...args], {
    cwd: home,
    env: {
      HOME: home,
      USERPROFILE: home,
      APPDATA: join(home, ".config"),
      LOCALAPPDATA: join(home, ".local/share"),
      XDG_CONFIG_HOME: "",
      XDG_DATA_HOME: "",
      CC: "no-such-cc",
    },
  });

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
  expect(setup(home, editor)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("needs a C compiler"),
  });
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

test.skipIf(win32).each([
  ["bo", "book"],
  ["book --pa", "--paper"],
  ["book --paper b", "bunko b6"],
  ["setup he", "helix"],
])("bash completes %s", (typed, expected) => {
  const script = `${cli(["completions", "bash"]).stdout}\nCOMP_WORDS=(aozora-ts ${typed}); COMP_CWORD=${typed.split(" ").length}; _aozora_ts; echo \${COMPREPLY[*]}`;
  expect(spawnSync("bash", ["-c", script], { encoding: "utf8" }).stdout.trim()).toBe(expected);
});
