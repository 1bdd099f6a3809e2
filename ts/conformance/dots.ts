// ［＃mは上ドット付き］, which the specification carries out on the Latin word before it.

import { bodyOf } from "../reader/annotation.ts";
import { element, escapeText } from "./markup.ts";
import type { Stream } from "./stream.ts";

/** Undefined if the word lacks one of the letters. */
function dotted(word: string, instructions: string): string | undefined {
  const letters = word.split("");
  const clauses = /(前|後|最初|最後|\d+つめ)?の?([A-Za-z]+)は(?:ともに)?([上下])/g;
  for (const [, which = "", wanted, side] of instructions.normalize("NFKC").matchAll(clauses)) {
    for (const letter of wanted) {
      // Counting takes in capitals too.
      const counts = (each: string): boolean => (which ? each.toLowerCase() : each) === letter;
      const places = word.split("").flatMap((each, index) => (counts(each) ? [index] : []));
      const index = places.at(which.endsWith("後") ? -1 : (Number.parseInt(which, 10) || 1) - 1);
      if (index === undefined) return undefined;
      letters[index] = (word[index] + (side === "上" ? "\u0307" : "\u0323")).normalize("NFC");
    }
  }
  return letters.join("");
}

export function addDots(stream: Stream, node: number): void {
  const { start: at } = stream.range(node);
  const before = stream.text.slice(Math.max(stream.plainStart, at - 100), at);
  const [word] = /(〔[^〔〕]*〕|[\p{sc=Latin}-]*)$/u.exec(before) ?? [""];
  const result = dotted(word, bodyOf(stream.line, node));
  if (result === undefined) stream.addDirective(node);
  else
    stream.add("emphasis", node, element("span", "accent-dot", escapeText(result)), {
      start: at - word.length,
    });
}
