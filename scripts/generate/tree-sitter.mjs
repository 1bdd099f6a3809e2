// Runs the tree-sitter command that package.json pins, from npm or from cargo, whichever is there.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const VERSION = JSON.parse(readFileSync("package.json", "utf8")).devDependencies["tree-sitter-cli"];

// Every folder of the path is tried, since npm puts first a launcher whose binary may be missing.
const FOLDERS = [
  "node_modules/tree-sitter-cli",
  join(homedir(), ".cargo/bin"),
  ...(process.env.PATH ?? "").split(delimiter),
];

const isPinned = (command) =>
  spawnSync(command, ["--version"], { encoding: "utf8" }).stdout?.split(/\s/)[1] === VERSION;

/** @param {string[]} args */
export function treeSitter(args) {
  const command = FOLDERS.map((folder) => join(folder, "tree-sitter")).find(isPinned);
  if (!command) {
    console.error(`tree-sitter ${VERSION} is missing. Download it or build it, with either of:
  npm explore tree-sitter-cli -- node install.js
  cargo install tree-sitter-cli --locked --version ${VERSION}`);
    process.exit(1);
  }
  const { status } = spawnSync(command, args, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) treeSitter(process.argv.slice(2));
