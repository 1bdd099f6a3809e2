import { checked } from "./api/arguments.ts";
import { type Document, PublicDocument } from "./api/document.ts";
import { type Input, readInput } from "./encoding/input.ts";
import type { Dialect } from "./reader/source-line.ts";
import type { Runtime } from "./syntax/engine.ts";
import { loadBackend } from "./syntax/load.ts";

export type { Fold } from "./assist/folds.ts";
export type { Highlight } from "./assist/highlights.ts";
export type { Heading } from "./assist/outline.ts";
export { AozoraError } from "./encoding/limits.ts";
export type { HtmlBlock as Block } from "./html/block-cache.ts";
export type { HtmlOptions, Overrides } from "./html/options.ts";
export type { Inline } from "./model/nodes.ts";
export type { Style } from "./notation/style.ts";
export type { Diagnostic } from "./proof/diagnostic.ts";
export type { Match } from "./query/search.ts";
export type { Range } from "./syntax/nodes.ts";
export type { Capture } from "./syntax/query.ts";
export type { Metadata } from "./work/metadata.ts";
export type { Document, Runtime };

export interface ParseOptions {
  /** Of bytes, instead of detecting it. */
  encoding?: string;
  dialect?: Dialect;
  /** The first lines are a header, though there is no legend or colophon; or, if false, never. */
  header?: boolean;
}

export interface Aozora {
  readonly runtime: Runtime;
  parse(input: Input, options?: ParseOptions): Document;
}

/** Loads the native runtime if it is built, and otherwise wasm. */
export async function load(options: { runtime?: Runtime } = {}): Promise<Aozora> {
  const backend = await loadBackend(checked(options).runtime, true);
  return {
    runtime: backend.runtime,
    parse(input, options = {}) {
      // As a callback of `map` it gets an index here.
      const { encoding, dialect, header } =
        typeof options === "number" ? ({} as ParseOptions) : checked(options);
      const { text, guess, encoding: bytesIn } = readInput(input, encoding);
      return new PublicDocument(backend, text, { dialect, header, guess, bytesIn });
    },
  };
}
