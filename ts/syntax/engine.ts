import { AozoraError } from "../encoding/limits.ts";

export type Runtime = "native" | "wasm";

/** The calls of engine/engine.h. `Handle` is one document's tree. */
export interface Engine<Handle = unknown> {
  create(): Handle;
  dispose(handle: Handle): void;
  replace(handle: Handle, start: number, end: number, text: string): void;
  /** False if the tree would not fit in memory. */
  parse(handle: Handle): boolean;
  compile(handle: Handle): Int32Array;
  matches(handle: Handle, start: number, end: number, query: Handle): Int32Array | undefined;
  lines(handle: Handle, start: number, end: number): Int32Array;
  sections(handle: Handle, all: 0 | 1): Int32Array;
  symbolNames(): string[];
}

const abandoned = new FinalizationRegistry<() => void>((release) => release());

/** One document's tree, inside an engine. */
export class Syntax {
  readonly #engine: Engine;
  #handle: unknown;

  constructor(engine: Engine) {
    const handle = engine.create();
    this.#engine = engine;
    this.#handle = handle;
    abandoned.register(this, engine.dispose.bind(engine, handle), this);
  }

  get handle(): unknown {
    if (this.#handle === undefined) throw new Error("The document has been disposed of.");
    return this.#handle;
  }

  replace(start: number, end: number, text: string): void {
    this.#engine.replace(this.handle, start, end, text);
    if (!this.#engine.parse(this.handle)) this.#refuse();
  }

  /** Makes this a query instead of a document. `bytes` has one of UTF-8 in each character. */
  compile(bytes: string): Int32Array {
    this.#engine.replace(this.handle, 0, 0, bytes);
    return this.#engine.compile(this.handle);
  }

  matches(query: Syntax, start: number, end: number): Int32Array {
    return this.#engine.matches(this.handle, start, end, query.handle) ?? this.#refuse();
  }

  #refuse(): never {
    this.dispose();
    throw new AozoraError(
      "too-large",
      "The text's tree is over the limit of 8 million nodes or 1.5 GB.",
    );
  }

  lines(start: number, end: number): Int32Array {
    return this.#engine.lines(this.handle, start, end);
  }

  sections(all: boolean): Int32Array {
    return this.#engine.sections(this.handle, all ? 1 : 0);
  }

  dispose(): void {
    if (this.#handle === undefined) return;
    abandoned.unregister(this);
    this.#engine.dispose(this.#handle);
    this.#handle = undefined;
  }
}
