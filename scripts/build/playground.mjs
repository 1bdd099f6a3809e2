// Builds out/playground/, a static page that also works from a file: URL.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { embedWasm } from "./esbuild-wasm.mjs";
import { importTypeScript } from "./import-typescript.mjs";
import { inputsOf, writeLicenses } from "./licenses.mjs";

const common = {
  outdir: "out/playground",
  bundle: true,
  minify: true,
  charset: "utf8",
  metafile: true,
  plugins: [embedWasm],
  define: {
    SAMPLE: JSON.stringify(readFileSync("corpus/sample.aozora", "utf8")),
    "import.meta.url": "location.href",
  },
};

rmSync(common.outdir, { recursive: true, force: true });
const results = await Promise.all([
  build({ ...common, entryPoints: ["playground/main.ts"] }),
  build({ ...common, entryPoints: { pdf: "playground/pdf-script.ts" } }),
  // One file is both a worker's script and a function, which the page can put in a blob or call.
  build({
    ...common,
    entryPoints: { server: "playground/server-script.ts" },
    banner: { js: "function aozoraServer(port) {" },
    footer: {
      js: '}\nif (typeof document === "undefined") onmessage = ({ data }) => aozoraServer(data);',
    },
  }),
]);

const styles = await importTypeScript(
  "ts/html/stylesheet.ts",
  "ts/assist/theme.ts",
  "ts/assist/preview.ts",
);
const sheets = [
  ...["style", "editor/style", "panes/style", "manuscript/style"].map((name) =>
    readFileSync(`playground/${name}.css`),
  ),
  styles.STYLESHEET,
  styles.PREVIEW_STYLESHEET,
  styles.themeStylesheet(),
];
writeFileSync("out/playground/style.css", sheets.join("\n"));
mkdirSync("out/playground/data", { recursive: true });
for (const name of ["characters.bin", "readings.bin"])
  writeFileSync(
    `out/playground/data/${name}.js`,
    `aozoraData["${name}"] = "${readFileSync(`data/${name}`, "base64")}";\n`,
  );
cpSync("playground/index.html", "out/playground/index.html");
cpSync(
  "node_modules/@expo-google-fonts/noto-serif-jp/LICENSE_FONT",
  "out/playground/font-license.txt",
);
cpSync("LICENSE", "out/playground/LICENSE.txt");
writeLicenses("out/playground", inputsOf(results));
console.log(`Open ${pathToFileURL("out/playground/index.html")}`);
