// HarfBuzz's C functions, from harfbuzzjs's wasm files. Its own wrapper awaits at the top level,
// which neither the command nor the extension can bundle, and it does not subset.

import { type FontSource, fontFile } from "./sfnt.ts";

type Name = `hb_${string}` | "malloc" | "free" | "_initialize" | "__wasm_call_ctors";

export type HarfBuzz = Record<Name, (...args: number[]) => number> & { memory: WebAssembly.Memory };

const PAGE = 65536;
const WRITABLE = 2;

/** Each instance has its own memory, which goes when the instance does. */
export async function startShaper(wasm: Uint8Array<ArrayBuffer>): Promise<HarfBuzz> {
  const abort = () => {
    throw new Error("HarfBuzz stopped.");
  };
  const { instance } = await WebAssembly.instantiate(wasm, {
    wasi_snapshot_preview1: { proc_exit: abort },
    env: {
      _abort_js: abort,
      _setitimer_js: () => 0,
      _emscripten_runtime_keepalive_clear: () => 0,
      emscripten_resize_heap(size: number) {
        hb.memory.grow(Math.ceil(((size >>> 0) - hb.memory.buffer.byteLength) / PAGE));
        return 1;
      },
    },
  });
  const hb = instance.exports as HarfBuzz;
  hb.__wasm_call_ctors();
  return hb;
}

export async function startSubsetter(wasm: Uint8Array<ArrayBuffer>): Promise<HarfBuzz> {
  const hb = (await WebAssembly.instantiate(wasm)).instance.exports as HarfBuzz;
  hb._initialize();
  return hb;
}

export const tagOf = (name: string): number =>
  [...name].reduce((tag, char) => (tag << 8) | char.charCodeAt(0), 0);

/** Loads some of a face's tables. */
export function loadFace(hb: HarfBuzz, source: FontSource, tags: string[]) {
  const file = fontFile(source, tags);
  const data = hb.malloc(file.size);
  if (!data) throw new Error(`There is no memory for the font ${source.postScriptName}.`);
  file.writeTo(new Uint8Array(hb.memory.buffer, data, file.size).fill(0));
  const blob = hb.hb_blob_create(data, file.size, WRITABLE, 0, 0);
  const face = hb.hb_face_create(blob, 0);
  hb.hb_blob_destroy(blob);
  return {
    face,
    free() {
      hb.hb_face_destroy(face);
      hb.free(data);
    },
  };
}
