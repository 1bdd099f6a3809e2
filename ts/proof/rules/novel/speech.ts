// Brackets hold speech, but also titles, names and quoted words, whose punctuation is their own.

export interface Bracketed {
  /** The offsets of the two brackets; -1 and the text's length where they are on other lines. */
  open: number;
  close: number;
  isSpeech: boolean;
}

const OPENER = /[\p{Ps}“‘]/u;

/** The outermost brackets of a line's text. Speech is in 「」, and is no part of another sentence. */
export function bracketsIn(text: string): Bracketed[] {
  const found: Bracketed[] = [];
  const [first, last] = [text.length - text.trimStart().length, text.trimEnd().length - 1];
  const add = (open: number, close: number): void => {
    const starts =
      open < 0 ||
      (text[open] === "「" &&
        (open === first ||
          /[。！？]\s?$/.test(text.slice(Math.max(0, open - 2), open)) ||
          (found.at(-1)?.isSpeech === true && found.at(-1)?.close === open - 1)));
    const ends =
      close === text.length ||
      (text[close] === "」" && (close === last || text[close + 1] === "「"));
    found.push({ open, close, isSpeech: starts && ends });
  };
  let [depth, open] = [0, -1];
  for (const { 0: bracket, index } of text.matchAll(/[\p{Ps}\p{Pe}“‘”’]/gu)) {
    if (OPENER.test(bracket)) {
      if (depth++ === 0) open = index;
    } else if (depth === 0) {
      if (found.length === 0) add(-1, index);
    } else if (--depth === 0) add(open, index);
  }
  if (depth > 0) add(open, text.length);
  // In 「甲」「乙」を見た the first is as much a part of the sentence as the second.
  for (let at = found.length - 2; at >= 0; at--)
    if (found[at].close + 1 === found[at + 1].open) found[at].isSpeech &&= found[at + 1].isSpeech;
  return found;
}

/** For each offset of a line's text, 1 where it is in brackets that may hold a title or a term. */
export function quotedIn(text: string): Uint8Array {
  const quoted = new Uint8Array(text.length);
  for (const { open, close, isSpeech } of bracketsIn(text)) {
    if (!isSpeech) quoted.fill(1, open + 1, close);
    else
      for (let at = open + 1, depth = 0; at < close; at++) {
        if (OPENER.test(text[at])) depth++;
        else if (/[\p{Pe}”’]/u.test(text[at])) depth = Math.max(0, depth - 1);
        quoted[at] = Math.sign(depth);
      }
  }
  return quoted;
}
