import { AozoraError } from "../encoding/limits.ts";
import { message } from "../report/words.ts";
import { readSections, type Section } from "./nodes.ts";

export type Runtime = "native" | "wasm";

/** In the order of src/variant.h. */
const VARIANTS = ["guide", "prose", "web"] as const;

/** Which of the grammar's languages a text is parsed in. They differ only in what is ruby. */
export type Variant = (typeof VARIANTS)[number];

/** The calls of engine/engine.h. `Handle` is one document's tree. */
export interface Engine<Handle = unknown> {
  create(): Handle;
  dispose(handle: Handle): void;
  clear(handle: Handle): void;
  setVariant(handle: Handle, variant: number): void;
  replace(handle: Handle, start: number, end: number, text: string): void;
  /** False if the tree would not fit in memory. */
  parse(handle: Handle): boolean;
  compile(handle: Handle): Int32Array;
  matches(handle: Handle, start: number, end: number, query: Handle): Int32Array | undefined;
  lines(handle: Handle): Int32Array;
  sections(handle: Handle): Int32Array;
  symbolNames(): string[];
}

// biome-ignore format: a table
const TOO_LARGE = message("The text's tree is over the limit of 8 million nodes or 1.5 GB.", "構文木が上限（800 万ノードまたは 1.5 GB）を超えています。");

const abandoned = new FinalizationRegistry<() => void>((release) => release());

/** A tree inside an engine, for queries. It is parsed, or reparsed, when one runs. */
export class Syntax {
  readonly #engine: Engine;
  #handle: unknown;

  constructor(engine: Engine, variant: Variant = "guide") {
    const handle = engine.create();
    engine.setVariant(handle, VARIANTS.indexOf(variant));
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
  }

  /** Makes this a query instead of a document. `bytes` has one of UTF-8 in each character. */
  compile(bytes: string): Int32Array {
    this.#engine.replace(this.handle, 0, 0, bytes);
    return this.#engine.compile(this.handle);
  }

  matches(query: Syntax, start: number, end: number): Int32Array {
    const found = this.#engine.matches(this.handle, start, end, query.handle);
    if (found) return found;
    throw new AozoraError("too-large", TOO_LARGE);
  }

  dispose(): void {
    if (this.#handle === undefined) return;
    abandoned.unregister(this);
    this.#engine.dispose(this.#handle);
    this.#handle = undefined;
  }
}

/** One for each engine: Node frees a native handle only when the event loop turns. */
const scratches = new Map<Engine, Syntax>();

/** The tree lasts only for the call, which must not ask for another. */
export function withTree<T>(
  engine: Engine,
  text: string,
  variant: Variant,
  use: (tree: Syntax) => T,
): T {
  const tree = scratches.get(engine) ?? new Syntax(engine);
  scratches.set(engine, tree);
  try {
    engine.setVariant(tree.handle, VARIANTS.indexOf(variant));
    tree.replace(0, 0, text);
    return use(tree);
  } finally {
    engine.clear(tree.handle);
  }
}

/** Sections are the legend, the colophon, chapters and containers, outer before inner. */
function sectionsOf(engine: Engine, { handle }: Syntax): Section[] {
  if (!engine.parse(handle)) throw new AozoraError("too-large", TOO_LARGE);
  return readSections(engine.sections(handle));
}

/** They are the same in every variant. */
export const parseSections = (engine: Engine, text: string): Section[] =>
  withTree(engine, text, "guide", (tree) => sectionsOf(engine, tree));

export const parseText = (
  engine: Engine,
  text: string,
  variant: Variant,
): { sections: Section[]; records: Int32Array } =>
  withTree(engine, text, variant, (tree) => ({
    sections: sectionsOf(engine, tree),
    records: engine.lines(tree.handle),
  }));
