import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type { Engine, Runtime } from "./engine.ts";
import type { OwnedTree, TreeSitter } from "./tree.ts";
import { wasmEngine } from "./wasm-engine.ts";
import { webTreeSitter } from "./web-tree-sitter.ts";

/** node-tree-sitter is optional, so its own types may not be there to build with. */
interface NodeTreeSitter {
  new (): {
    setLanguage(language: unknown): void;
    parse(text: string, old: unknown, options: object): OwnedTree;
  };
}

const require = createRequire(import.meta.url);
const root = dirname(require.resolve("tree-sitter-aozora/package.json"));

/** The build defines this, as the place where it puts the gzipped wasm files of bundled packages. */
declare const WASM_FOLDER: string | undefined;

function readWasm(specifier: string): Uint8Array<ArrayBuffer> {
  if (typeof WASM_FOLDER === "undefined") return readFileSync(require.resolve(specifier));
  // Not imported, as most commands never need it.
  const { gunzipSync } = require("node:zlib") as typeof import("node:zlib");
  return gunzipSync(readFileSync(join(root, WASM_FOLDER, `${basename(specifier)}.gz`)));
}

function loadAddon(): Engine & { webLanguage: unknown } {
  const addon = require("node-gyp-build")(root) as Engine & { webLanguage: unknown };
  // A clone keeps its build when it is updated.
  if (!addon.webLanguage) throw new Error("The native addon was built from older sources.");
  return addon;
}

export async function loadEngine(runtime: Runtime): Promise<Engine> {
  if (runtime === "native") return loadAddon();
  return wasmEngine(readFileSync(join(root, "engine/engine.wasm")), (text, buffer, offset) => {
    Buffer.from(buffer, offset, text.length * 2).write(text, "utf16le");
  });
}

export async function loadTreeSitter(runtime: Runtime): Promise<TreeSitter> {
  if (runtime === "wasm") {
    return webTreeSitter(
      readFileSync(join(root, "tree-sitter-aozora.wasm")),
      readFileSync(join(root, "tree-sitter-aozora-web.wasm")),
    );
  }
  const Parser = require("tree-sitter") as NodeTreeSitter;
  const language = require(join(root, "bindings/node/index.cjs")) as object;
  const [parser, webParser] = [new Parser(), new Parser()];
  parser.setLanguage(language);
  webParser.setLanguage({ ...language, language: loadAddon().webLanguage });
  return {
    // Its default buffer refuses a text of more than 32 K characters.
    parse: (text, old, web) =>
      (web ? webParser : parser).parse(text, old, { bufferSize: text.length + 2 }),
  };
}

export async function loadHarfBuzz() {
  return {
    shaper: readWasm("harfbuzzjs/dist/harfbuzz.wasm"),
    subsetter: readWasm("harfbuzzjs/dist/harfbuzz-subset.wasm"),
  };
}

export async function loadWebp() {
  return readWasm("@jsquash/webp/codec/dec/webp_dec.wasm");
}

export const readData = (name: string): Uint8Array => readFileSync(join(root, "data", name));
