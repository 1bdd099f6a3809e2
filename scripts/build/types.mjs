// Builds dist/types/, and keeps only the files that the package's entry points lead to.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";

const tsc = (...args) =>
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...args], {
    encoding: "utf8",
    stdio: ["ignore", args.includes("--listFilesOnly") ? "pipe" : "inherit", "inherit"],
  });

tsc("-p", "tsconfig.types.json");

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).flatMap(({ types }) => types ?? []);
const listed = tsc("--ignoreConfig", "--listFilesOnly", "--module", "nodenext", ...entries);
const reached = new Set(listed.split(/\r?\n/).map((path) => resolve(path)));

/** Says whether anything is left in the folder. */
function prune(folder) {
  const kept = readdirSync(folder, { withFileTypes: true }).filter((entry) => {
    const path = resolve(folder, entry.name);
    const keep = entry.isDirectory() ? prune(path) : reached.has(path);
    if (!keep) rmSync(path, { recursive: true });
    return keep;
  });
  return kept.length > 0;
}

if (!prune("dist/types")) throw new Error("tsc listed none of the files in dist/types.");
