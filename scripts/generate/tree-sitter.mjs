// Runs the pinned tree-sitter command, from npm or from cargo, whichever is there.

import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const VERSION = "0.27.1";

const isPinned = (command) =>
  spawnSync(command, ["--version"], { encoding: "utf8" }).stdout?.includes(` ${VERSION}`);

/** @param {string[]} args */
export function treeSitter(args) {
  const command = ["tree-sitter", join(homedir(), ".cargo/bin/tree-sitter")].find(isPinned);
  if (!command) {
    console.error(`tree-sitter ${VERSION} is missing. Install it with either of:
  npm install --global tree-sitter-cli@${VERSION}
  cargo install tree-sitter-cli --locked --version ${VERSION}`);
    process.exit(1);
  }
  const { status } = spawnSync(command, args, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) treeSitter(process.argv.slice(2));
