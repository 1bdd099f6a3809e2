// An editor in a terminal of its own, with a home that has no configuration.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";

const PATIENCE_MS = 30_000;

export function newUser(t, files) {
  const home = mkdtempSync(join(tmpdir(), "aozora-"));
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), data);
  }
  const env = {
    HOME: home,
    PATH: `${resolve("out/editors/bin")}:${process.env.PATH}`,
    LANG: "C.UTF-8",
    TERM: "xterm-256color",
    COLORTERM: "truecolor",
  };
  const run = (command, args, cwd = "") =>
    execFileSync(command, args, { cwd: join(home, cwd), env, encoding: "utf8", stdio: "pipe" });
  const tmux = (...args) => run("tmux", ["-u", "-S", join(home, "tmux"), ...args]);
  let started = false;
  t.after(async () => {
    if (started) tmux("kill-server");
    await setTimeout(300);
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  });

  async function until(read, pattern) {
    for (const start = Date.now(); !pattern.test(read()) && Date.now() - start < PATIENCE_MS; )
      await setTimeout(100);
    assert.match(
      read(),
      pattern,
      `${pattern} is not in:\n${read()}\n${tmux("capture-pane", "-p")}`,
    );
  }

  return {
    run,
    setUp: (editor, cwd) => run(process.execPath, [resolve("dist/cli.cjs"), "setup", editor], cwd),
    start(command, cwd = "") {
      tmux("new-session", "-d", "-x", "150", "-y", "40", "-c", join(home, cwd), command);
      started = true;
    },
    /** A word in angle brackets is a key, as tmux names it. */
    async type(...inputs) {
      for (const input of inputs) {
        tmux("send-keys", ...(/^<.+>$/.test(input) ? [input.slice(1, -1)] : ["-l", input]));
        await setTimeout(250);
      }
    },
    sees: (pattern) => until(() => tmux("capture-pane", "-p"), pattern),
    /** The text starts in a colour of its own. */
    seesColoured: (text) =>
      until(
        () => tmux("capture-pane", "-p", "-e"),
        new RegExp(`\x1b\\[[\\d;]*(3[1-8]|9\\d)[\\d;]*m(\x1b\\[[\\d;]*m)*${text}`),
      ),
    saved: (name, pattern) => until(() => readFileSync(join(home, name), "utf8"), pattern),
  };
}
