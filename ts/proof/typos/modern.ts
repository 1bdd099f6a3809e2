// Today's prose has words that the library lacks, so the model doubts them for no good reason.

import { isKanji } from "./edits.ts";
import type { Hopeful } from "./ranker.ts";

const LATIN = /[0-9A-Za-z０-９Ａ-Ｚａ-ｚ]/;
const KATAKANA = /^[ァ-ヺー]+$/;

/** Whether the edit would only turn a newer word into one that the model knows. */
export function isModern(
  line: string,
  { kind, from, to }: Pick<Hopeful, "kind" | "from" | "to">,
): boolean {
  // No keyboard gives a kanji that neither sounds nor looks like the one meant (練度 for 態度).
  if (kind === "partner") return true;
  if (LATIN.test(line.slice(Math.max(0, from - 1), to + 1))) return true;
  // 意思疎通 lacks no particle.
  if (from === to) return isKanji(line.charCodeAt(from - 1)) && isKanji(line.charCodeAt(from));
  // リリース and ソフトウェア are spelled so.
  return (kind === "doubled" || kind === "size") && KATAKANA.test(line.slice(from, to));
}
