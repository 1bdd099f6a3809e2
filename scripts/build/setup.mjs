// Makes a fresh clone ready to use: installs what is missing, and builds what is out of date.
// --no-dist leaves dist/ as it is, for the tests that read the sources.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const newest = (...folders) =>
  Math.max(
    ...folders.flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) => changed(join(folder, file))),
    ),
  );

const ADDON = "build/Release/tree_sitter_aozora_binding.node";

if (!existsSync("node_modules/esbuild")) run("npm ci --include=dev --no-audit --no-fund");
if (existsSync(ADDON) && changed(ADDON) < newest("src", "engine", "bindings/node")) {
  run('npm exec --call "node-gyp rebuild --loglevel=error"');
}
const needsDist = !process.argv.includes("--no-dist");
if (needsDist && changed("dist/cli.js") < newest("ts", "engine")) run("npm run build");
