import { bufferOf, type Document } from "./api/document.ts";
import { treeOf } from "./formats/from-source.ts";
import { type Segment, segmentsOf } from "./formats/segments.ts";
import type { Root } from "./formats/tree.ts";

export { convert, type ReadOptions, read, type WriteOptions, write } from "./formats/convert.ts";
export type { Loss } from "./formats/losses.ts";
export { toDom } from "./formats/segments.ts";
export type { Flow, Phrasing } from "./formats/tree.ts";
export {
  fromUnified as fromKkast,
  fromUnified as fromPxast,
  toKkast,
  toPxast,
} from "./formats/unified.ts";
export type { Root, Segment };

/** The body of a tree, or of the toolkit's document, as strings and rubies. */
export function segments(content: Root | Document): Iterable<Segment> {
  const root = "children" in content ? content : treeOf(bufferOf(content));
  return { [Symbol.iterator]: () => segmentsOf(root) };
}
