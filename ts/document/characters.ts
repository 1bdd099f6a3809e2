// The nodes for characters that the source spells with several.

import { type Accent, findAccents, findDots } from "../notation/accents.ts";
import type { Inline, Text } from "./model.ts";

function pushReplaced(nodes: Inline[], { value, start }: Text, accents: Accent[]): void {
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
  for (const accent of accents) {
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

/** Adds text that stands inside an accent span. */
export function pushAccented(nodes: Inline[], text: Text): void {
  pushReplaced(nodes, text, findAccents(text.value));
}

/** Puts the dots of ［＃mは上ドット付き］ on the word before it. False if the letters are not there. */
export function applyDots(nodes: Inline[], instructions: string): boolean {
  // The word may already be in pieces, around its accents.
  let from = nodes.length;
  let word = "";
  for (; from > 0 && word.length < 64 && !/[^\p{Script=Latin}'-]/u.test(word); from--) {
    const node = nodes[from - 1];
    if (node.type !== "text" && node.type !== "accent") break;
    word = node.value + word;
  }
  const [last] = /[\p{Script=Latin}'-]*[^\p{Script=Latin}]{0,2}$/u.exec(word.slice(-64)) ?? [""];
  const dots = findDots(last, instructions);
  if (!dots) return false;

  let offset = last.length - word.length;
  for (const node of nodes.splice(from) as Text[]) {
    const own = dots
      .map((dot) => ({ ...dot, index: dot.index - offset }))
      .filter(({ index }) => index >= 0 && index < node.value.length);
    if (own.length > 0) pushReplaced(nodes, node, own);
    else nodes.push(node);
    offset += node.value.length;
  }
  return true;
}

export function kunojiten(source: string): string {
  return source.length === 2 ? "〳〵" : "〴〵";
}
