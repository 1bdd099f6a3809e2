import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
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

export async function loadEngine(runtime: Runtime): Promise<Engine> {
  if (runtime === "native") return require("node-gyp-build")(root) as Engine;
  return wasmEngine(readFileSync(join(root, "engine/engine.wasm")), (text, buffer, offset) => {
    Buffer.from(buffer, offset, text.length * 2).write(text, "utf16le");
  });
}

export async function loadTreeSitter(runtime: Runtime): Promise<TreeSitter> {
  if (runtime === "wasm") return webTreeSitter(readFileSync(join(root, "tree-sitter-aozora.wasm")));
  const Parser = require("tree-sitter") as NodeTreeSitter;
  const language: unknown = require(join(root, "bindings/node/index.cjs"));
  const parser = new Parser();
  parser.setLanguage(language);
  return {
    // Its default buffer refuses a text of more than 32 K characters.
    parse: (text, old) => parser.parse(text, old, { bufferSize: text.length + 2 }),
  };
}
