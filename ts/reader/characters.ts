// The nodes for characters that the source spells with several.

import type { Inline, Text } from "../model/nodes.ts";
import { findAccents } from "../notation/accents.ts";

/** Adds text that stands inside an accent span. */
export function pushAccented(nodes: Inline[], { value, start }: Text): void {
  let done = 0;
  const pushText = (to: number): void => {
    if (to === done) return;
    nodes.push({
      type: "text",
      value: value.slice(done, to),
      start: start + done,
      end: start + to,
    });
  };
  for (const accent of findAccents(value)) {
    pushText(accent.index);
    done = accent.index + accent.length;
    nodes.push({
      type: "accent",
      value: accent.value,
      start: start + accent.index,
      end: start + done,
    });
  }
  pushText(value.length);
}

export function kunojiten(source: string): string {
  return source.length === 2 ? "〳〵" : "〴〵";
}
