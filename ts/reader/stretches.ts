// Most of a long line is text and plain ruby, which mean what they say. Making nodes of them costs
// more than all else, so only the stretches that annotations reach are read.

import type { Stretch } from "../model/blocks.ts";
import { isBlock } from "../model/nodes.ts";

import { isAnnotation } from "../syntax/nodes.ts";
import { readStretch } from "./read-line.ts";

import type { SourceLine } from "./source-line.ts";

/** How far an annotation is taken to reach back, in multiples of its own length. */
const REACH = 2;

const NONE: Stretch[] = [];

/**
 * The stretches between which all is plain. With them the line means what `readMeaning` says, and
 * has no mistake, heading, layout or container. Undefined if that takes reading the whole line.
 */
export function stretchesOf(line: SourceLine): Stretch[] | undefined {
  if (line.accentFrom || line.accentTo) return undefined;
  if (line.marked.length === 0) return NONE;
  const stretches: Stretch[] = [];
  for (const node of line.marked) {
    const type = line.type(node);
    if (isBlock(type)) return undefined;
    const start = line.start(node);
    const reached = isAnnotation(type) ? start - REACH * (line.end(node) - start) : start;
    const last = stretches.at(-1);
    const limit = last?.next ?? line.firstChild();
    let first = node;
    while (first !== limit && line.start(first) > reached) first = line.plainBefore(first);
    if (last && first === limit) last.next = line.nextBeside(node);
    else stretches.push({ first, next: line.nextBeside(node), children: [] });
  }
  for (const stretch of stretches)
    if (!readStretch(line, stretch.first, stretch.next, stretch.children)) return undefined;
  return stretches;
}
