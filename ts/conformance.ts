// The specification's projections of a document. Offsets count UTF-8 bytes of the sanitized source.

import { bufferOf, type Document } from "./api/document.ts";
import { project } from "./conformance/project.ts";
import type { Projections } from "./conformance/projections.ts";

export type { Projections };

/** All six axes, shaped like a vector's `expected`. */
export function inspect(document: Document): Projections {
  return project(bufferOf(document).engine, document.text).projections;
}

export const html = (document: Document): Projections["html"] => inspect(document).html;
export const serialize = (document: Document): Projections["serialize"] =>
  inspect(document).serialize;
export const diagnostics = (document: Document): Projections["diagnostics"] =>
  inspect(document).diagnostics;
export const nodes = (document: Document): Projections["nodes"] => inspect(document).nodes;
export const pairs = (document: Document): Projections["pairs"] => inspect(document).pairs;
export const containerPairs = (document: Document): Projections["container_pairs"] =>
  inspect(document).container_pairs;
