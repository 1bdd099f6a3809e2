// The wasm files are embedded in modules of their own, so that no bundler needs configuring.

import type { Engine, Runtime } from "./engine.ts";
import type { TreeSitter } from "./tree.ts";
import { wasmEngine } from "./wasm-engine.ts";
import { webTreeSitter } from "./web-tree-sitter.ts";

export async function unpack(
  module: Promise<{ default: string }>,
): Promise<Uint8Array<ArrayBuffer>> {
  const packed = Uint8Array.from(atob((await module).default), (char) => char.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function loadEngine(runtime: Runtime): Promise<Engine> {
  if (runtime === "native") throw new Error("A browser has only the wasm runtime.");
  return wasmEngine(await unpack(import("../../engine/engine.wasm")));
}

export async function loadTreeSitter(_runtime: Runtime): Promise<TreeSitter> {
  const [grammar, webGrammar, runtime] = await Promise.all([
    unpack(import("../../tree-sitter-aozora.wasm")),
    unpack(import("../../tree-sitter-aozora-web.wasm")),
    unpack(import("web-tree-sitter/web-tree-sitter.wasm")),
  ]);
  return webTreeSitter(grammar, webGrammar, runtime);
}

export async function loadHarfBuzz() {
  const [shaper, subsetter] = await Promise.all([
    unpack(import("harfbuzzjs/dist/harfbuzz.wasm")),
    unpack(import("harfbuzzjs/dist/harfbuzz-subset.wasm")),
  ]);
  return { shaper, subsetter };
}

export const loadWebp = () => unpack(import("@jsquash/webp/codec/dec/webp_dec.wasm"));

/** The data is too large to embed. */
export function readData(_name: string): Uint8Array {
  throw new Error(
    "In a browser, fetch the package's two data files, and pass their bytes as the option `typos`.",
  );
}
