import { factsOf, type LineFacts } from "../document/analysis.ts";
import { countCharacters } from "../document/body.ts";
import { readMeaning } from "../document/meaning.ts";
import { plainText } from "../document/model.ts";
import { bodyRange } from "../document/parts.ts";
import type { Source } from "../document/source.ts";

export interface Count {
  /** Of the body, without notation, readings and line breaks. */
  characters: number;
  /** 原稿用紙 of 20 by 20, each paragraph starting a new row. */
  sheets: number;
}

const lengths = new WeakMap<LineFacts, number>();

export function count(source: Source): Count {
  void source.analysis;
  let [characters, rows] = [0, 0];
  for (const line of source.lines.slice(...bodyRange(source.lines, source.parts))) {
    const facts = factsOf(line);
    if (facts.silent) continue;
    const length = lengths.get(facts) ?? countCharacters(plainText(readMeaning(line).children));
    lengths.set(facts, length);
    characters += length;
    rows += Math.max(1, Math.ceil(length / 20));
  }
  return { characters, sheets: Math.ceil(rows / 20) };
}
