// Builds dist/: the toolkit for Node and for browsers, the command, and the stylesheet.
// Every package that is not among the `dependencies` is bundled, which keeps an install small.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { buildCommand } from "./command.mjs";
import { embedWasm } from "./esbuild-wasm.mjs";
import { importTypeScript } from "./import-typescript.mjs";
import { inputsOf, writeLicenses } from "./licenses.mjs";
import { buildPackages, packagesApart } from "./packages.mjs";

const LIBRARIES = {
  toolkit: "ts/toolkit.ts",
  conformance: "ts/conformance.ts",
  formats: "ts/formats.ts",
  book: "ts/book.ts",
  "markdown-it": "ts/markdown-it.ts",
};

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const common = {
  bundle: true,
  target: "es2023",
  external: Object.keys(dependencies),
  define: { WASM_FOLDER: '"dist/wasm"' },
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
};

const commonJs = {
  ...common,
  platform: "node",
  format: "cjs",
  charset: "ascii",
  minify: true,
  define: { ...common.define, "import.meta.url": "__filename" },
};

// Names and short lines are kept, so that a stack trace can be read.
const library = {
  ...common,
  splitting: true,
  format: "esm",
  charset: "utf8",
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  chunkNames: "chunks/[name]-[hash]",
};

rmSync("dist", { recursive: true, force: true });

const results = await Promise.all([
  build({
    ...library,
    entryPoints: { ...LIBRARIES, worker: "ts/pool/jobs.ts" },
    platform: "node",
    outdir: "dist",
    plugins: [packagesApart],
  }),
  build({
    ...library,
    entryPoints: LIBRARIES,
    platform: "browser",
    outdir: "dist/browser",
    plugins: [embedWasm],
  }),
  buildCommand(commonJs),
]);
results.push(await buildPackages(commonJs));

// Node reads as files the same wasm that the browser's build embeds.
const inputs = inputsOf(results);
const isBundledWasm = (path) => /node_modules\/(?!web-tree-sitter\/).*\.wasm$/.test(path);
mkdirSync("dist/wasm");
for (const path of inputs.filter(isBundledWasm))
  writeFileSync(`dist/wasm/${basename(path)}.gz`, gzipSync(readFileSync(path)));
writeLicenses("dist", inputs);

writeFileSync("dist/style.css", (await importTypeScript("ts/html/stylesheet.ts")).STYLESHEET);
