import { type Document, PublicDocument } from "./api/document.ts";
import { type Input, textOf } from "./encoding/input.ts";
import type { Runtime } from "./syntax/engine.ts";
import { loadBackend } from "./syntax/load.ts";

export type { Fold } from "./assist/folds.ts";
export type { Highlight } from "./assist/highlights.ts";
export type { Heading } from "./assist/outline.ts";
export type { Diagnostic } from "./document/diagnostics.ts";
export { AozoraError } from "./encoding/limits.ts";
export type { HtmlBlock as Block } from "./html/block-cache.ts";
export type { HtmlOptions, Overrides } from "./html/options.ts";
export type { Inline } from "./model/nodes.ts";
export type { Style } from "./notation/style.ts";
export type { Range } from "./syntax/nodes.ts";
export type { Capture } from "./syntax/tree.ts";
export type { Metadata } from "./work/metadata.ts";
export type { Document, Runtime };

export interface Aozora {
  readonly runtime: Runtime;
  /** The encoding of bytes is detected, unless `encoding` names it. */
  parse(input: Input, options?: { encoding?: string }): Document;
}

/** Loads the native runtime if it is built, and otherwise wasm. */
export async function load(options: { runtime?: Runtime } = {}): Promise<Aozora> {
  const backend = await loadBackend(options.runtime, true);
  return {
    runtime: backend.runtime,
    parse: (input, { encoding } = {}) => new PublicDocument(backend, textOf(input, encoding)),
  };
}
