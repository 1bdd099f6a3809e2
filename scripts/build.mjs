// Builds dist/: the toolkit for Node and for browsers, the command, and the stylesheet.

import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { embedWasm } from "./esbuild-wasm.mjs";
import { importTypeScript } from "./import-typescript.mjs";

const LIBRARIES = {
  toolkit: "ts/toolkit.ts",
  conformance: "ts/conformance.ts",
  formats: "ts/formats.ts",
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
  entryPoints: { ...LIBRARIES, cli: "ts/cli/main.ts", worker: "ts/library/jobs.ts" },
  platform: "node",
  outdir: "dist",
});
chmodSync("dist/cli.js", 0o755);

await build({
  ...common,
  entryPoints: LIBRARIES,
  platform: "browser",
  outdir: "dist/browser",
  plugins: [embedWasm],
});

writeFileSync("dist/style.css", (await importTypeScript("ts/html/stylesheet.ts")).STYLESHEET);
