// Builds the command as one CommonJS file, which Node starts sooner than a graph of modules.
// The packages and tables that only some commands use are files of their own, read when needed.

import { chmodSync, cpSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { packagesApart } from "./packages.mjs";

// Commander loads child_process, and with it Node's networking, for a feature that is not used here.
const leanCommander = {
  name: "lean-commander",
  setup(build) {
    build.onResolve({ filter: /^commander$/ }, () => ({
      path: resolve("node_modules/commander/index.js"),
    }));
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: "unused" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};

// Node reads JSON much sooner than the same table as code.
const tablesApart = {
  name: "tables-apart",
  setup(build) {
    build.onResolve({ filter: /^\.\/[\w-]+\.json$/ }, ({ path, resolveDir, importer }) => {
      if (!importer.endsWith(".ts")) return undefined;
      cpSync(resolve(resolveDir, path), resolve("dist/tables", path));
      return { path: `./tables/${path.slice(2)}`, namespace: "table" };
    });
    build.onLoad({ filter: /./, namespace: "table" }, ({ path }) => ({
      contents: `export default requireTable(${JSON.stringify(path)});`,
    }));
  },
};

export async function buildCommand(options) {
  const result = await build({
    ...options,
    entryPoints: ["ts/cli/main.ts"],
    outfile: "dist/cli.cjs",
    // `require` is quicker than `import()`, which starts the loader of ES modules.
    supported: { "dynamic-import": false },
    plugins: [leanCommander, tablesApart, packagesApart],
    banner: { js: '"use strict";const requireTable = require;' },
  });
  writeFileSync(
    "dist/cli.js",
    'import { createRequire } from "node:module";\ncreateRequire(import.meta.url)("./cli.cjs");\n',
  );
  chmodSync("dist/cli.cjs", 0o755);
  return result;
}
