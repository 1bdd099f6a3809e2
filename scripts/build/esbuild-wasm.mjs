import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";

/** web-tree-sitter names these, but loads them only in Node. */
export const NODE_ONLY = ["fs/promises", "module"];

/** Turns an imported wasm file or font into a module that holds it, gzipped, in base64. */
export const embedWasm = {
  name: "embed-wasm",
  setup(build) {
    build.onResolve({ filter: /\.(wasm|ttf)$/ }, ({ path, importer }) => ({
      path: createRequire(importer).resolve(path),
    }));
    build.onLoad({ filter: /\.(wasm|ttf)$/ }, ({ path }) => ({
      contents: gzipSync(readFileSync(path), { level: 9 }).toString("base64"),
      loader: "text",
    }));
  },
};
