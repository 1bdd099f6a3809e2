// Finds the encoding of bytes that do not name it: the one that reads them as the likeliest text.

import { attempt, decodeAs, type Encoding } from "./codecs.ts";
import { jisAddress } from "./jis.ts";

export interface Detected {
  encoding: Encoding;
  /** Another encoding, whose reading is nearly as likely. */
  rival?: Encoding;
  /** Even the best reading is noise. */
  unlikely?: boolean;
}

const SAMPLE = 4096;

/** All costs are in bits, roughly those of text. This is what each encoding costs to begin with. */
const PRIORS: [Encoding, number][] = [
  ["utf-8", 0],
  ["shift_jis", 0],
  ["euc-jp", 5],
  ["windows-1252", 5],
  ["utf-16le", 8],
  ["utf-16be", 9],
  ["shift_jisx0213", 12],
];
const CLEAR_LEAD = 7;
const NOISE = 17.5;

const isLetter = (character = ""): boolean => /[A-Za-z]/.test(character);

function kanjiCost(character: string): number {
  const [plane, row] = jisAddress(character) ?? [];
  return plane !== 1 || !row || row < 16 || row > 84 ? 21 : row < 48 ? 12 : 16;
}

function costOf(character: string, before = "", after = ""): number {
  const inWord = isLetter(before) || isLetter(after);
  if (/[\t\n\r -~]/.test(character)) return 5;
  if (/[　-ヿ]/.test(character)) return 6.5;
  if (/[！-～]/.test(character)) return 9;
  // Western bytes that are misread give a lone kanji or kana in the middle of a word.
  if (/\p{sc=Han}/u.test(character)) return kanjiCost(character) + (inWord ? 8 : 0);
  if (/[ﾞﾟ]/.test(character)) return /[ｳｶ-ﾄﾊ-ﾎ]/.test(before) ? 2 : 18;
  if (/[ｦ-ﾝ]/.test(character))
    return inWord || !/[ｦ-ﾟ]/.test(before + after) ? 14 : /[ｧ-ｯ]/.test(character) ? 8 : 6;
  if (/[｡-･…―‘’“”–—※£€©°½«»]/.test(character)) return 11;
  if (/[À-ſ]/.test(character)) return inWord ? 9 : before + after === "  " ? 11 : 19;
  if (/\p{Co}/u.test(character)) return 22;
  if (/[\p{Cc}\uFFFD]/u.test(character)) return 40;
  return jisAddress(character) ? 15 : 22;
}

/** Hangul has the bytes of common kanji, but spaces between its words. */
const isKorean = (text: string): boolean =>
  !/[ぁ-ヿ]/.test(text) && (text.match(/[一-鿿] (?=[一-鿿])/g)?.length ?? 0) > 3;

function reading(
  encoding: Encoding,
  sample: Uint8Array,
  cut: boolean,
): { encoding: Encoding; text: string; cost: number; noise: boolean } {
  const text = decodeAs(encoding, sample, { stream: cut });
  const characters = [...text];
  const costs = characters.map((each, i) => costOf(each, characters[i - 1], characters[i + 1]));
  const wide = costs.filter((_, i) => characters[i] > "\x7F" && characters[i] !== "\uFFFD");
  const sum = (some: number[]): number => some.reduce((a, b) => a + b, 0);
  return {
    encoding,
    text,
    cost: sum(costs),
    noise:
      (wide.length > 3 && sum(wide) > NOISE * wide.length) ||
      (encoding === "euc-jp" && isKorean(text)),
  };
}

/** No other encoding reads as this much kana, and most files are Shift_JIS. */
const isPlainShiftJis = (sample: Uint8Array): boolean =>
  (attempt("shift_jis", sample, true)?.replace(/[^ぁ-ん、。]+/g, "").length ?? 0) >
  8 + sample.length / 12;

export function detect(bytes: Uint8Array): Detected {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return { encoding: "utf-8" };
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: "utf-16le" };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: "utf-16be" };

  // A long stretch of ASCII at the top says nothing.
  const first = bytes.findIndex((byte) => byte >= 0x80 || byte < 0x09 || byte === 0x1b);
  if (first < 0) return { encoding: "utf-8" };
  const from = Math.max(0, first - 64) & ~1;
  const sample = bytes.subarray(from, from + SAMPLE);
  const cut = from + SAMPLE < bytes.length;
  if (!sample.some((byte) => byte < 0x09)) {
    const shifts =
      bytes[first] === 0x1b && (bytes[first + 1] === 0x24 || bytes[first + 1] === 0x28);
    if (shifts && sample.every((byte) => byte < 0x80)) return { encoding: "iso-2022-jp" };
    if (attempt("utf-8", sample, cut) !== undefined) return { encoding: "utf-8" };
  }
  if (isPlainShiftJis(sample)) return { encoding: "shift_jis" };

  const [best, ...others] = PRIORS.map(([encoding, prior]) => {
    const read = reading(encoding, sample, cut);
    // The two kinds of Shift_JIS are told apart later, on the whole text.
    return {
      ...read,
      encoding: encoding === "shift_jisx0213" ? "shift_jis" : encoding,
      cost: read.cost + prior,
    };
  }).sort((a, b) => a.cost - b.cost);
  const rival = others.find(
    ({ encoding, text, cost }) =>
      encoding !== best.encoding &&
      text !== best.text &&
      !text.includes("\uFFFD") &&
      cost < best.cost + CLEAR_LEAD,
  );
  return { encoding: best.encoding, rival: rival?.encoding, unlikely: best.noise };
}
