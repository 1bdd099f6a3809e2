// Builds dist/packages/, with one file for each bundled package. The command and the toolkit for
// Node share these files, and read each only when they need it.

import { writeFileSync } from "node:fs";
import { build } from "esbuild";

/** Every command needs the first. A default export of the others would not survive `require`. */
const INCLUDED = /^(commander|string-width|markdown-it-cjk-friendly|@jsquash)(\/|$)/;

/** These packages are imported under several names, which must share their code. */
const MERGED = {
  "vscode-languageserver": 'module.exports = require("vscode-languageserver/node.js");',
  "image-in-browser": ["png", "gif", "jpeg"]
    .map((format) => `export * from "image-in-browser/lib/src/formats/${format}-decoder.js";`)
    .join(""),
};

/** It starts from the package's root, so it still works when a user bundles the toolkit. */
const REQUIRE = `import { createRequire } from "node:module";
export default createRequire(createRequire(import.meta.url).resolve("tree-sitter-aozora/package.json"));`;

// Piscina starts its threads from a worker.js in its own folder.
const entryPoints = { worker: "./node_modules/piscina/dist/worker.js" };

/** Leaves the packages out of a build, and notes them for `buildPackages`. */
export const packagesApart = {
  name: "packages-apart",
  setup(build) {
    const { external, format } = build.initialOptions;
    build.onResolve({ filter: /^[\w@][^:]*$/ }, ({ path, importer, kind }) => {
      if (!importer.endsWith(".ts") || INCLUDED.test(path) || external.includes(path)) return;
      const [owner] = path.split("/");
      const name = owner in MERGED ? owner : path.replace(/\.js$/, "").replaceAll("/", "-");
      entryPoints[name] = owner in MERGED ? `merged:${owner}` : path;
      if (format === "cjs") return { path: `./packages/${name}.js`, external: true };
      // As a chunk of esbuild's, CommonJS would have only a default export. Node finds the others.
      if (kind === "dynamic-import") return { path: `#packages/${name}`, external: true };
      return { path: name, namespace: "package" };
    });
    build.onLoad({ filter: /./, namespace: "package" }, ({ path }) => ({
      contents: `module.exports = require("root:require").default("./dist/packages/${path}.js");`,
    }));
    build.onResolve({ filter: /^root:/ }, () => ({ path: "require", namespace: "root" }));
    build.onLoad({ filter: /./, namespace: "root" }, () => ({ contents: REQUIRE }));
  },
};

const merged = {
  name: "merged",
  setup(build) {
    build.onResolve({ filter: /^merged:/ }, ({ path }) => ({
      path: path.split(":")[1],
      namespace: "merged",
    }));
    build.onLoad({ filter: /./, namespace: "merged" }, ({ path }) => ({
      contents: MERGED[path],
      resolveDir: process.cwd(),
    }));
  },
};

export async function buildPackages(options) {
  const result = await build({
    ...options,
    entryPoints,
    outdir: "dist/packages",
    // Node prints the whole line of an uncaught error.
    lineLimit: 200,
    plugins: [merged],
    // Piscina loads this optional addon only to change a thread's priority.
    external: ["@napi-rs/nice"],
  });
  writeFileSync("dist/packages/package.json", '{ "type": "commonjs" }\n');
  return result;
}
