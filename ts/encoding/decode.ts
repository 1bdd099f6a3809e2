import { decodeAs, type Encoding, encodingNamed } from "./codecs.ts";
import { AozoraError, checkSize } from "./limits.ts";

export interface Decoded {
  text: string;
  encoding: Encoding;
}

const SAMPLE = 4096;
const GUESSES: Encoding[] = ["utf-8", "shift_jis", "euc-jp", "utf-16le", "utf-16be"];

/** How much a decoding looks like Japanese text. A wrong one gives noise and few kana. */
function plausibility(text: string): number {
  let score = 0;
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c === 0x0a || c === 0x0d || (c >= 0x3000 && c <= 0x30ff)) score += 3;
    // ASCII in the wrong byte order looks like kanji.
    else if (c > 0 && c % 0x100 === 0) continue;
    else if ((c >= 0x4e00 && c <= 0x9fff) || (c >= 0xff01 && c <= 0xff5e)) score += 1;
    else if (c === 0x09 || (c >= 0x20 && c < 0x7f)) score += 0.6;
    else if (c < 0xa0 || c === 0xfffd || (c >= 0xe000 && c <= 0xf8ff)) score -= 5;
    else if (c < 0xff61) score -= 0.5;
  }
  return score;
}

function attempt(encoding: Encoding, bytes: Uint8Array, stream = false): string | undefined {
  try {
    return decodeAs(encoding, bytes, { fatal: true, stream });
  } catch {
    return undefined;
  }
}

function detect(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";

  // A long stretch of ASCII at the top says nothing.
  const first = bytes.findIndex((byte) => byte >= 0x80 || byte < 0x09 || byte === 0x1b);
  if (first < 0) return "utf-8";
  const from = Math.max(0, first - 64) & ~1;
  const sample = bytes.subarray(from, from + SAMPLE);
  if (!sample.some((byte) => byte < 0x09)) {
    const shifts =
      bytes[first] === 0x1b && (bytes[first + 1] === 0x24 || bytes[first + 1] === 0x28);
    if (shifts && sample.every((byte) => byte < 0x80)) return "iso-2022-jp";
    if (attempt("utf-8", sample, from + SAMPLE < bytes.length) !== undefined) return "utf-8";
  }
  // No other encoding reads as this much kana, and most files are Shift_JIS.
  if (plausibility(attempt("shift_jis", sample, true) ?? "") > 0.6 * sample.length)
    return "shift_jis";
  const scores = GUESSES.map((guess) => {
    const text = decodeAs(guess, sample, { stream: true });
    const extended = guess === "shift_jis" && /[\uE000-\uF8FF\uFFFD]/.test(text);
    return plausibility(extended ? decodeAs("shift_jisx0213", sample, { stream: true }) : text);
  });
  return GUESSES[scores.indexOf(Math.max(...scores))];
}

function undecodable(encoding: Encoding, bytes: Uint8Array): AozoraError {
  let good = 0;
  for (let bad = bytes.length + 1; bad - good > 1; ) {
    const middle = (good + bad) >>> 1;
    if (attempt(encoding, bytes.subarray(0, middle), true) === undefined) bad = middle;
    else good = middle;
  }
  // Go back over the bytes of the unfinished character.
  let offset = good;
  while (
    offset > 0 &&
    good - offset < 4 &&
    attempt(encoding, bytes.subarray(0, offset)) === undefined
  )
    offset--;
  const lines = decodeAs(encoding, bytes.subarray(0, offset)).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  const hex = (bytes[offset] ?? 0).toString(16).toUpperCase().padStart(2, "0");
  const message = `Byte 0x${hex} at offset ${offset} (${place}) is not valid ${encoding}.`;
  return new AozoraError("undecodable", message);
}

export function decode(bytes: Uint8Array, label?: string): Decoded {
  checkSize(bytes.length);
  let encoding = label === undefined ? detect(bytes) : encodingNamed(label);
  let text = attempt(encoding, bytes);
  // CP932 reads much of Shift_JISX0213's second plane as private use.
  if (encoding === "shift_jis" && (text === undefined || /[\uE000-\uF8FF]/.test(text))) {
    const extended = attempt("shift_jisx0213", bytes);
    if (extended !== undefined) [text, encoding] = [extended, "shift_jisx0213"];
  }
  if (bytes.includes(0) && (text ?? decodeAs(encoding, bytes.subarray(0, SAMPLE))).includes("\0")) {
    throw new AozoraError("binary", "This is not a text file: it holds NUL bytes.");
  }
  if (text === undefined) throw undecodable(encoding, bytes);
  return { text, encoding };
}
