import { checked } from "./api/arguments.ts";
import { bufferOf, type Document } from "./api/document.ts";
import * as formats from "./formats/convert.ts";
import { type Loss, toLoss } from "./formats/reports.ts";
import { type Segment, segmentsOf } from "./formats/segments.ts";
import { fromUnist, type Root } from "./formats/unist.ts";
import { blocksOf } from "./work/blocks.ts";

export type { ReadOptions, WriteOptions } from "./formats/convert.ts";
export { toDom } from "./formats/segments.ts";
export {
  fromUnified as fromKkast,
  fromUnified as fromPxast,
  toKkast,
  toPxast,
} from "./formats/unified.ts";
export type { Flow, Phrasing } from "./formats/unist.ts";
export type { Loss, Root, Segment };

const withLosses = ({ text, reports }: formats.Written): { text: string; losses: Loss[] } => ({
  text,
  losses: reports.map(toLoss),
});

export const read: typeof formats.read = async (input, options = {}) =>
  formats.read(input, checked(options));
export const write = async (...[content, options = {}]: Parameters<typeof formats.write>) =>
  withLosses(await formats.write(content, checked(options)));
export const convert = async (...[input, options = {}]: Parameters<typeof formats.convert>) =>
  withLosses(await formats.convert(input, checked(options)));

/** The body of a tree, or of the toolkit's document, as strings and rubies. */
export function segments(content: Root | Document): Iterable<Segment> {
  const blocks = "children" in content ? fromUnist(content) : [...blocksOf(bufferOf(content))];
  return { [Symbol.iterator]: () => segmentsOf(blocks) };
}
