// The built command, for the tests of the project "built" (see vitest.config.js).

import { spawnSync } from "node:child_process";
import { inject } from "vitest";

export const CLI = inject("cli");

export const win32 = process.platform === "win32";

export function cli(args, { env, ...options } = {}) {
  if (!CLI) throw new Error("A unit test cannot start the command. Move it to test/cli/.");
  const clean = { ...process.env, LC_ALL: "C", NO_COLOR: "", FORCE_COLOR: "", ...env };
  return spawnSync(process.execPath, [CLI, ...args], {
    encoding: "utf8",
    env: clean,
    maxBuffer: 2 ** 28,
    ...options,
  });
}
