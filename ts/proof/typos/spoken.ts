// Today's novels spell speech and sounds as they are heard, which the library's works seldom do.

/** A drawn-out vowel (おーい, なぁ), a catch of the breath (そっか, ふふっと, あのっ！), or てて for ていて. */
const SOUNDED = /(?<=[ぁ-ん])[ー〜～]|[ぁぃぅぇぉ]|っ(?![ぁ-ん一-鿿])|っ(?=[かとす])|てて/g;
/** A mimetic word (こくこく), or a cry that stands alone (「がう」, 　ぐぬぬ……). */
const NOISE =
  /([ぁ-んァ-ン])(?!\1)([ぁ-んァ-ンー]{1,2})\1\2|(?<=^|[「『（　…、。])[ぁ-んァ-ンー]{1,5}(?=[」』）…―！？]|$)/g;
/** Speech drops particles, the い of ている, the ら of られる and the う of だろう. */
const DROPPED = "はがをにへのだいらう";
/** It adds these at the end of a sentence. */
const FINAL = /^[よなねさしかのわぞぜ]{1,3}[。」』）…！？]/;
const REACH = 8;

function touches(pattern: RegExp, line: string, from: number, to: number, reach: number): boolean {
  const start = Math.max(0, from - reach);
  for (const { 0: found, index } of line.slice(start, to + reach).matchAll(pattern))
    if (start + index <= to && from <= start + index + found.length) return true;
  return false;
}

/** Whether an author may well have meant the text that `meant` would replace between two offsets. */
export function isSpoken(line: string, from: number, to: number, meant: string): boolean {
  if (touches(SOUNDED, line, from, to, 2) || touches(NOISE, line, from, to, REACH)) return true;
  if (FINAL.test(line.slice(from, from + 4))) return true;
  const isInSpeech = (): boolean => line.lastIndexOf("「", from) > line.lastIndexOf("」", from - 1);
  return from === to && DROPPED.includes(meant) && isInSpeech();
}
