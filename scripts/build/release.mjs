// Writes release/, with all that can be used without a clone: the package, the extension and the page.

import { execSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";

const run = (command) => execSync(command, { stdio: ["ignore", "ignore", "inherit"] });
const { version } = JSON.parse(readFileSync("package.json", "utf8"));

/** A folder in the form that fflate takes. */
const contentsOf = (path) =>
  statSync(path).isDirectory()
    ? Object.fromEntries(readdirSync(path).map((name) => [name, contentsOf(join(path, name))]))
    : readFileSync(path);

rmSync("release", { recursive: true, force: true });
mkdirSync("release");

console.log("Packing the package…");
run("npm pack --loglevel=error --pack-destination release");

console.log("Packing the VS Code extension…");
run("node scripts/build/vscode.mjs");
cpSync("out/aozora.vsix", `release/aozora-${version}.vsix`);

console.log("Packing the playground…");
run("node scripts/build/playground.mjs");
const page = `aozora-playground-${version}`;
writeFileSync(`release/${page}.zip`, zipSync({ [page]: contentsOf("out/playground") }));

for (const name of readdirSync("release"))
  console.log(`Wrote release/${name} (${(statSync(`release/${name}`).size / 1e6).toFixed(1)} MB)`);
