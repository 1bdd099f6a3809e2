// The ranker's weights for when the set `novel` is on.

import { fit } from "./fit.mjs";

/** The slips of an author at a keyboard: kana left over from rewording, dropped or swapped, and wrong conversions. */
export const TYPING = {
  // biome-ignore format: a table
  shares: {
    extraKana: 24, missingKana: 24, doubled: 8, swapped: 6, kana: 12, word: 8, sound: 8,
    voicing: 3, size: 1, kanaShape: 1, kanjiShape: 4, partner: 0.5, extraKanji: 0.5,
  },
  misprint: 0,
  /** Before the spellings of speech are spared. Today's manuscripts then have under 400. */
  findings: 430,
};

/** Old kana spell っ large, so such a work has more つた and つて than った and って. */
function isInNewKana({ lines }) {
  const count = (pattern) =>
    lines.reduce((sum, line) => sum + (line.match(pattern)?.length ?? 0), 0);
  return count(/っ[たて]/g) > count(/つ[たて]/g);
}

/** Like `fit`, on the works that are spelled as novelists write today. */
export const fitTyping = (data, works, tuning) =>
  fit(data, works.filter(isInNewKana), tuning.filter(isInNewKana), TYPING);
