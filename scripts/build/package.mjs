// Builds dist/: the toolkit for Node and for browsers, the command, and the stylesheet.

import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { embedWasm } from "./esbuild-wasm.mjs";
import { importTypeScript } from "./import-typescript.mjs";

const LIBRARIES = {
  toolkit: "ts/toolkit.ts",
  conformance: "ts/conformance.ts",
  formats: "ts/formats.ts",
  book: "ts/book.ts",
  "markdown-it": "ts/markdown-it.ts",
};

const common = {
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2023",
  charset: "utf8",
  packages: "external",
  chunkNames: "chunks/[name]-[hash]",
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });

await build({
  ...common,
  entryPoints: { ...LIBRARIES, worker: "ts/pool/jobs.ts" },
  platform: "node",
  outdir: "dist",
});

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

// Node reads JSON much sooner than the same table as code, and then only for the commands that use it.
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

// These are only ES modules, which the command cannot require on Node 20.
const INCLUDED = { "markdown-it-cjk-friendly": "LICENSE", "get-east-asian-width": "license" };
const includeModules = {
  name: "include-modules",
  setup(build) {
    build.onResolve(
      { filter: new RegExp(`^(${Object.keys(INCLUDED).join("|")})$`) },
      ({ path }) => ({
        path: fileURLToPath(import.meta.resolve(path)),
      }),
    );
  },
};

// The command is one CommonJS file, which Node starts sooner than a graph of modules.
await build({
  ...common,
  entryPoints: ["ts/cli/main.ts"],
  platform: "node",
  format: "cjs",
  splitting: false,
  outfile: "dist/cli.cjs",
  charset: "ascii",
  minify: true,
  plugins: [leanCommander, includeModules, tablesApart],
  banner: { js: '"use strict";const requireTable = require;' },
  footer: {
    js: Object.entries({ commander: "LICENSE", ...INCLUDED })
      .map(
        ([name, file]) =>
          `/* Includes ${name}.\n${readFileSync(`node_modules/${name}/${file}`, "utf8")}*/`,
      )
      .join("\n"),
  },
  define: { "import.meta.url": "__filename" },
});
writeFileSync(
  "dist/cli.js",
  'import { createRequire } from "node:module";\ncreateRequire(import.meta.url)("./cli.cjs");\n',
);
chmodSync("dist/cli.cjs", 0o755);

await build({
  ...common,
  entryPoints: LIBRARIES,
  platform: "browser",
  outdir: "dist/browser",
  plugins: [embedWasm],
});

writeFileSync("dist/style.css", (await importTypeScript("ts/html/stylesheet.ts")).STYLESHEET);
