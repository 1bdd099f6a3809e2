// Builds out/aozora.vsix. It uses the browser's platform, whose wasm is embedded in the bundles.

import { cpSync, mkdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { embedWasm } from "./esbuild-wasm.mjs";

const outdir = "out/vscode";
rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
cpSync("editors/vscode", outdir, { recursive: true, filter: (path) => !path.endsWith("src") });
cpSync("dist/style.css", `${outdir}/style.css`);
cpSync("LICENSE", `${outdir}/LICENSE.txt`);

const embedded = {
  name: "embedded-platform",
  setup: (build) =>
    build.onResolve({ filter: /^#platform$/ }, () => ({
      path: resolve("ts/syntax/platform-browser.ts"),
    })),
};
const common = { bundle: true, minify: true, charset: "utf8", outdir, logLevel: "error" };
await build({
  ...common,
  entryPoints: ["editors/vscode/src/extension.ts", "editors/vscode/src/server.ts"],
  platform: "node",
  external: ["vscode"],
  plugins: [embedded, embedWasm],
});
await build({ ...common, entryPoints: ["editors/vscode/src/webview.ts"] });

const packagePath = resolve("out/aozora.vsix");
await createVSIX({
  cwd: resolve(outdir),
  packagePath,
  dependencies: false,
  allowMissingRepository: true,
});
