import type { Engine } from "./engine.ts";
import { RECORD } from "./nodes.ts";

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  syntax_new(): number;
  syntax_delete(syntax: number): void;
  syntax_clear(syntax: number): void;
  syntax_set_variant(syntax: number, variant: number): void;
  syntax_replace(syntax: number, start: number, end: number, count: number): number;
  syntax_parse(syntax: number): number;
  syntax_lines(syntax: number): number;
  syntax_sections(syntax: number): number;
  syntax_compile(syntax: number): number;
  syntax_matches(syntax: number, start: number, end: number, query: number): number;
  syntax_symbol_name(symbol: number): number;
}

/** Writes a string as UTF-16LE. Node has a faster way than this. */
export type WriteUtf16 = (text: string, buffer: ArrayBuffer, byteOffset: number) => void;

const writeUnits: WriteUtf16 = (text, buffer, byteOffset) => {
  const units = new Uint16Array(buffer, byteOffset, text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
};

export async function wasmEngine(
  binary: Uint8Array<ArrayBuffer>,
  write: WriteUtf16 = writeUnits,
): Promise<Engine<number>> {
  // The runtime links these for its logs and time-outs, which are off.
  const unused = (): number => 0;
  const wasi = { clock_time_get: unused, fd_close: unused, fd_seek: unused, fd_write: unused };
  const { instance } = await WebAssembly.instantiate(binary, { wasi_snapshot_preview1: wasi });
  const wasm = instance.exports as unknown as Exports;
  wasm._initialize();

  const records = (pointer: number): Int32Array => {
    const address = pointer >>> 0;
    const count = new DataView(wasm.memory.buffer).getInt32(address, true);
    return new Int32Array(wasm.memory.buffer, address + 4, count * RECORD).slice();
  };

  return {
    create: () => wasm.syntax_new(),
    dispose: (syntax) => wasm.syntax_delete(syntax),
    clear: (syntax) => wasm.syntax_clear(syntax),
    setVariant: (syntax, variant) => wasm.syntax_set_variant(syntax, variant),
    replace(syntax, start, end, text) {
      const room = wasm.syntax_replace(syntax, start, end, text.length) >>> 0;
      write(text, wasm.memory.buffer, room);
    },
    parse: (syntax) => wasm.syntax_parse(syntax) !== 0,
    compile: (syntax) => records(wasm.syntax_compile(syntax)),
    matches(syntax, start, end, query) {
      const found = wasm.syntax_matches(syntax, start, end, query);
      return found ? records(found) : undefined;
    },
    lines: (syntax) => records(wasm.syntax_lines(syntax)),
    sections: (syntax) => records(wasm.syntax_sections(syntax)),
    symbolNames() {
      const bytes = new Uint8Array(wasm.memory.buffer);
      const decoder = new TextDecoder();
      const names: string[] = [];
      for (let at = wasm.syntax_symbol_name(0); at; at = wasm.syntax_symbol_name(names.length)) {
        names.push(decoder.decode(bytes.subarray(at, bytes.indexOf(0, at))));
      }
      return names;
    },
  };
}
