// Most of a long line is text and plain ruby, which mean what they say. Making nodes of them costs
// more than all else, so only the stretches that annotations reach are read.

import type { Stretch } from "../model/blocks.ts";
import { isBlock } from "../model/nodes.ts";
import { isDot } from "../notation/punctuation.ts";
import { isAnnotation } from "../syntax/nodes.ts";
import { readStretch } from "./read-line.ts";
import { isOnPunctuation } from "./ruby-forms.ts";
import type { SourceLine } from "./source-line.ts";

/** How far an annotation is taken to reach back, in multiples of its own length. */
const REACH = 2;

const NONE: Stretch[] = [];

function isPlain(line: SourceLine, node: number): boolean {
  const type = line.type(node);
  if (type !== "ruby") return type === "text" || type === "kunojiten";
  const reading = line.reading(node);
  return (
    reading !== undefined &&
    line.isLeaf(line.base(node)) &&
    line.isLeaf(reading) &&
    !isDot(line.source[line.start(reading)]) &&
    !isOnPunctuation(line, node)
  );
}

/**
 * The stretches between which all is plain. With them the line means what `readMeaning` says, and
 * has no mistake, heading, layout or container. Undefined if that takes reading the whole line.
 */
export function stretchesOf(line: SourceLine): Stretch[] | undefined {
  if (line.accentFrom || line.accentTo || line.readAs.dialect === "web") return undefined;
  let stretches = NONE;
  let first = line.firstChild();
  for (let node = first; node; node = line.nextBeside(node)) {
    if (isPlain(line, node)) continue;
    const type = line.type(node);
    if (isBlock(type)) return undefined;
    const start = line.start(node);
    const reached = isAnnotation(type) ? start - REACH * (line.end(node) - start) : start;
    while (line.end(first) <= reached) first = line.nextBeside(first);
    if (stretches === NONE) stretches = [];
    const [last, next] = [stretches.at(-1), line.nextBeside(node)];
    if (last && line.start(first) <= line.start(last.next)) last.next = next;
    else stretches.push({ first, next, children: [] });
  }
  for (const stretch of stretches)
    if (!readStretch(line, stretch.first, stretch.next, stretch.children)) return undefined;
  return stretches;
}
