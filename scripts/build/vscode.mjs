// Builds out/aozora.vsix. It uses the browser's platform, whose wasm is embedded in the bundles.

import { execSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { build } from "esbuild";
import { embedWasm, NODE_ONLY } from "./esbuild-wasm.mjs";
import { inputsOf, writeLicenses } from "./licenses.mjs";

const outdir = "out/vscode";
rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
cpSync("editors/vscode", outdir, { recursive: true, filter: (path) => !path.endsWith("src") });
cpSync("dist/style.css", `${outdir}/style.css`);
cpSync("LICENSE", `${outdir}/LICENSE.txt`);
// Everything in the folder is packed, and vsce warns unless this says so.
writeFileSync(`${outdir}/.vscodeignore`, "");
for (const name of ["characters.bin", "readings.bin"])
  cpSync(`data/${name}`, `${outdir}/data/${name}`, { dereference: true });
// For a PDF where no Japanese font is installed, or none can be read.
const FONT = "node_modules/@expo-google-fonts/noto-serif-jp/400Regular/NotoSerifJP_400Regular.ttf";
cpSync(FONT, `${outdir}/mincho.ttf`);

const embedded = {
  name: "embedded-platform",
  setup: (build) =>
    build.onResolve({ filter: /^#platform$/ }, () => ({
      path: resolve("ts/syntax/platform-browser.ts"),
    })),
};
const common = {
  bundle: true,
  minify: true,
  charset: "utf8",
  outdir,
  logLevel: "error",
  metafile: true,
};
const desktop = build({
  ...common,
  entryPoints: {
    extension: "editors/vscode/src/desktop.ts",
    server: "editors/vscode/src/server.ts",
  },
  platform: "node",
  external: ["vscode"],
  plugins: [embedded, embedWasm],
});
// On the web, an extension is one CommonJS file that can require only `vscode`, and its server is a worker.
const web = { ...common, platform: "browser", plugins: [embedded, embedWasm] };
const browser = build({
  ...web,
  entryPoints: ["editors/vscode/src/web.ts"],
  format: "cjs",
  external: ["vscode", ...NODE_ONLY],
});
const worker = build({ ...web, entryPoints: ["ts/lsp/worker.ts"], external: NODE_ONLY });
const webview = build({ ...common, entryPoints: ["editors/vscode/src/webview.ts"] });
writeLicenses(outdir, [FONT, ...inputsOf(await Promise.all([desktop, browser, worker, webview]))]);

// vsce has a manifest of its own, so that no other install has to fetch its many dependencies.
const VSCE = resolve("scripts/build/vsce");
const changed = (path) => statSync(`${VSCE}/${path}`, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (changed("node_modules/.package-lock.json") < changed("package-lock.json")) {
  console.error("Installing vsce, which packs the extension…");
  execSync("npm ci --ignore-scripts --omit=optional --no-audit --no-fund --loglevel=error", {
    cwd: VSCE,
    stdio: "inherit",
  });
}
const { createVSIX } = createRequire(`${VSCE}/package.json`)("@vscode/vsce");

const packagePath = resolve("out/aozora.vsix");
await createVSIX({
  cwd: resolve(outdir),
  packagePath,
  dependencies: false,
  allowMissingRepository: true,
});
