// The nodes for characters that the source spells with several.

import { composeKana } from "../encoding/input.ts";
import type { Inline, Text } from "../model/nodes.ts";
import { isParent } from "../model/nodes.ts";
import { findAccents } from "../notation/accents.ts";
import type { Range } from "../syntax/nodes.ts";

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

/** Puts a voicing mark on each kana within a range that starts and ends between nodes. */
export function voice(nodes: Inline[], range: Range): void {
  for (let index = nodes.length - 1; index >= 0 && nodes[index].end > range.start; index--) {
    const node = nodes[index];
    if (isParent(node)) voice(node.children, range);
    if (node.type !== "text" || node.end > range.end) continue;
    const value = composeKana(node.value.replace(/[ぁ-ゖァ-ヶー]/g, "$&\u3099"));
    nodes[index] = { ...node, type: "accent", value };
  }
}
