import { bufferOf, type Document } from "./api/document.ts";
import { type Segment, segmentsOf } from "./formats/segments.ts";
import type { Root } from "./formats/unist.ts";
import { fromUnist } from "./formats/unist.ts";
import { blocksOf } from "./work/blocks.ts";

export { convert, type ReadOptions, read, type WriteOptions, write } from "./formats/convert.ts";
export { toDom } from "./formats/segments.ts";
export {
  fromUnified as fromKkast,
  fromUnified as fromPxast,
  toKkast,
  toPxast,
} from "./formats/unified.ts";
export type { Flow, Phrasing } from "./formats/unist.ts";
export type { Loss } from "./model/losses.ts";
export type { Root, Segment };

/** The body of a tree, or of the toolkit's document, as strings and rubies. */
export function segments(content: Root | Document): Iterable<Segment> {
  const blocks = "children" in content ? fromUnist(content) : [...blocksOf(bufferOf(content))];
  return { [Symbol.iterator]: () => segmentsOf(blocks) };
}
