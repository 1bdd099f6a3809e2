// The nodes for characters that the source spells with several.

import type { Inline, Text } from "../model/nodes.ts";
import { findAccents } from "../notation/accents.ts";

/** Adds text that stands inside an accent span. */
export function pushAccented(nodes: Inline[], { value, start }: Text): void {
  let done = 0;
  const pushText = (to: number): void => {
    const piece = value.slice(done, to);
    if (piece) nodes.push({ type: "text", value: piece, start: start + done, end: start + to });
  };
  for (const { index, length, value: letter } of findAccents(value)) {
    pushText(index);
    done = index + length;
    nodes.push({ type: "accent", value: letter, start: start + index, end: start + done });
  }
  pushText(value.length);
}

export function kunojiten(source: string): string {
  return source.length === 2 ? "〳〵" : "〴〵";
}
