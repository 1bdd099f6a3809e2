// Today's novels spell speech as it sounds, which the library's works seldom do.

/** A drawn-out vowel (おーい, なぁ), a catch of the breath (そっか, ふふっと, あのっ！), or てて for ていて. */
const SOUNDED = /(?<=[ぁ-ん])[ー〜～]|[ぁぃぅぇぉ]|っ(?![ぁ-ん一-鿿])|っ(?=[かとす])|てて/g;
/** Speech drops particles, the い of ている, the ら of られる and the う of だろう. */
const DROPPED = "はがをにへのだいらう";

/** Whether an author may well have meant the text that `meant` would replace between two offsets. */
export function isSpoken(line: string, from: number, to: number, meant: string): boolean {
  const start = Math.max(0, from - 2);
  for (const { 0: found, index } of line.slice(start, to + 2).matchAll(SOUNDED))
    if (start + index <= to && from <= start + index + found.length) return true;
  const isInSpeech = (): boolean => line.lastIndexOf("「", from) > line.lastIndexOf("」", from - 1);
  return from === to && DROPPED.includes(meant) && isInSpeech();
}
