// The specification's projections of a document.

import { checked } from "./api/arguments.ts";
import { bufferOf, type Document } from "./api/document.ts";
import { project } from "./conformance/project.ts";
import type { Projections } from "./conformance/projections.ts";
import type { Revision } from "./conformance/revisions.ts";

export type { Projections };

export interface InspectOptions {
  /**
   * The revision of the specification to follow. Offsets count UTF-8 bytes: of the sanitized source
   * under "f02014d", the default, and of `document.text` under "a547306".
   */
  revision?: Revision;
}

/** The second form lets `documents.map(html)` compile, though `map` passes an index too. */
interface Projection<Result> {
  (document: Document, options?: InspectOptions): Result;
  (document: Document): Result;
}

/** All six axes, shaped like a vector's `expected`. */
export const inspect: Projection<Projections> = (document, options: InspectOptions = {}) => {
  const { engine } = bufferOf(document);
  const revision = typeof options === "number" ? undefined : checked(options).revision;
  return project(engine, document.text, revision).projections;
};

const axis =
  <Name extends keyof Projections>(name: Name): Projection<Projections[Name]> =>
  (document, options?: InspectOptions) =>
    inspect(document, options)[name];

export const html = axis("html");
export const serialize = axis("serialize");
export const diagnostics = axis("diagnostics");
export const nodes = axis("nodes");
export const pairs = axis("pairs");
export const containerPairs = axis("container_pairs");
