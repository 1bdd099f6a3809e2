// Which readings in a <ruby> belong to which bases.

import { emphasis, type Inline, isBlank, NOWHERE, plainText, text } from "../../model/nodes.ts";
import { isDots } from "../../notation/punctuation.ts";
import type { Element, Node } from "./page.ts";

/** The readings on one side of the bases: a run of <rt>, or an <rtc>. */
interface Level {
  readings: Element[];
  /** Its one reading is for all the bases together. */
  spans: boolean;
}

interface Segment {
  bases: Node[][];
  levels: Level[];
}

const isSpacing = (node: Node): boolean =>
  "value" in node ? /^[ \t\n\f]*$/.test(node.value) : !("tagName" in node) || node.tagName === "rp";
const isRt = (node: Node): node is Element => node.nodeName === "rt";

function levelOf(container: Element, bases: number): Level {
  const content = container.childNodes.filter((node) => !isSpacing(node));
  return content.length === bases && content.every(isRt)
    ? { readings: content, spans: false }
    : { readings: [container], spans: true };
}

export function segmentsOf(nodes: Node[]): Segment[] {
  const segments: Segment[] = [];
  let previous = "";
  for (const node of nodes.flatMap((each) =>
    "tagName" in each && each.tagName === "rbc" ? each.childNodes : each,
  )) {
    const name = node.nodeName;
    let last = segments.at(-1);
    if (isSpacing(node)) {
      if (name === "#text" && last?.levels.length === 0) last.bases.at(-1)?.push(node);
      continue;
    }
    const isReading = name === "rt" || name === "rtc";
    if (!last || (!isReading && last.levels.length > 0)) {
      last = { bases: [], levels: [] };
      segments.push(last);
    }
    const { bases, levels } = last;
    if (isRt(node)) {
      if (previous !== "rt") levels.push({ readings: [], spans: false });
      levels[levels.length - 1].readings.push(node);
    } else if (isReading) levels.push(levelOf(node as Element, bases.length));
    else if (name === "rb" || bases.length === 0) bases.push([node]);
    else bases[bases.length - 1].push(node);
    previous = name;
  }
  return segments;
}

/** A reading without a base stays, in brackets. */
export function annotated(
  children: Inline[],
  reading: Inline[],
  side?: "left" | "right",
  isNote = false,
): Inline[] {
  if (children.length === 0 && reading.length > 0) return [text("（"), ...reading, text("）")];
  if (reading.every(isBlank)) return children;
  if (isDots(plainText(reading))) return [{ ...emphasis(""), children }];
  if (!side) return [{ type: "ruby", children, reading, ...NOWHERE }];
  return [{ type: isNote ? "side_note" : "left_ruby", side, children, reading, ...NOWHERE }];
}
