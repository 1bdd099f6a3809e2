import { factsOf, type LineFacts } from "../document/analysis.ts";
import { MARKUP, withoutMarkup } from "../document/masks.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { plainText } from "../model/nodes.ts";
import { countCharacters } from "../model/plain-text.ts";
import { readMeaning } from "../reader/read-line.ts";
import { bodyLines } from "../work/body.ts";

export interface Count {
  /** Of the body, without notation, readings and line breaks. */
  characters: number;
  /** 原稿用紙 of 20 by 20, each paragraph starting a new row. */
  sheets: number;
}

const lengths = new WeakMap<LineFacts, number>();

export function count(buffer: TextBuffer): Count {
  void buffer.analysis;
  let [characters, rows] = [0, 0];
  for (const line of bodyLines(buffer)) {
    const facts = factsOf(line);
    if (facts.silent) continue;
    const length =
      lengths.get(facts) ?? countCharacters(withoutMarkup(plainText(readMeaning(line).children)));
    lengths.set(facts, length);
    // Front matter and comments take no row.
    if (length === 0 && line.source.startsWith(MARKUP)) continue;
    characters += length;
    rows += Math.max(1, Math.ceil(length / 20));
  }
  return { characters, sheets: Math.ceil(rows / 20) };
}
