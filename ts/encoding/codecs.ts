import { message, say } from "../report/words.ts";
import { jisCharacter } from "./jis.ts";

export const ENCODINGS = [
  "utf-8",
  "shift_jis",
  "euc-jp",
  "utf-16le",
  "utf-16be",
  "iso-2022-jp",
  "shift_jisx0213",
  "windows-1252",
] as const;

export type Encoding = (typeof ENCODINGS)[number];

const ALIASES: Record<string, Encoding> = {
  sjis: "shift_jis",
  cp932: "shift_jis",
  windows31j: "shift_jis",
  shiftjis2004: "shift_jisx0213",
  utf16: "utf-16le",
  jis: "iso-2022-jp",
  ms932: "shift_jis",
  cp1252: "windows-1252",
  latin1: "windows-1252",
  iso88591: "windows-1252",
};

export function encodingNamed(label: string): Encoding {
  const squeeze = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  const key = squeeze(label);
  const encoding = Object.hasOwn(ALIASES, key)
    ? ALIASES[key]
    : ENCODINGS.find((name) => squeeze(name) === key);
  if (encoding) return encoding;
  const said = message(
    'Unknown encoding "{label}"; expected one of {names}.',
    "文字コード {label} は使えません。{names} から選んでください。",
    { label, names: ENCODINGS.join(", ") },
  );
  throw Object.assign(new RangeError(say(said, "en")), { said });
}

/** Undecodable bytes become U+FFFD, or with `fatal` throw. With `stream` the last may be cut. */
export function decodeAs(
  encoding: Encoding,
  bytes: Uint8Array,
  { fatal = false, stream = false } = {},
): string {
  if (encoding === "shift_jisx0213") return decodeX0213(bytes, fatal, stream);
  if (encoding === "windows-1252") return decodeWestern(bytes);
  const text = new TextDecoder(encoding, { fatal }).decode(bytes, { stream });
  return encoding === "shift_jis" ? restoreControls(text, bytes) : text;
}

const WESTERN_SIGNS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Some releases of Node read this encoding as Latin-1, which has controls in place of these. */
const decodeWestern = (bytes: Uint8Array): string =>
  new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (control) => WESTERN_SIGNS[control.charCodeAt(0) - 0x80]);

/** Node's Shift_JIS follows IBM, which rotates three control codes, Ctrl-Z among them. */
function restoreControls(text: string, bytes: Uint8Array): string {
  const codes = [0x1a, 0x1c, 0x7f];
  if (!codes.some((code) => bytes.includes(code))) return text;
  const decoded = [...new TextDecoder("shift_jis").decode(Uint8Array.from(codes))];
  const pattern = new RegExp(`[${decoded.join("")}]`, "g");
  return text.replace(pattern, (control) => String.fromCharCode(codes[decoded.indexOf(control)]));
}

/** The rows of plane 2, two for each lead byte from F0 on. */
const PLANE_2_ROWS = [
  1,
  8,
  3,
  4,
  5,
  12,
  13,
  14,
  15,
  ...Array.from({ length: 17 }, (_, i) => 78 + i),
];

function pairX0213(lead: number, trail: number): string | undefined {
  if (!(trail >= 0x40 && trail <= 0xfc) || trail === 0x7f) return undefined;
  const second = trail >= 0x9f;
  const cell = second ? trail - 0x9e : trail - (trail > 0x7f ? 0x40 : 0x3f);
  const index = (lead - (lead >= 0xe0 ? 0xc1 : 0x81)) * 2 + Number(second);
  // The first rows read as in CP932, which the rest of the library is in.
  if (index < 2) {
    const usual = decodeAs("shift_jis", Uint8Array.of(lead, trail));
    if (!usual.includes("\uFFFD")) return usual;
  }
  return index < 94
    ? jisCharacter(1, index + 1, cell)
    : jisCharacter(2, PLANE_2_ROWS[index - 94], cell);
}

function decodeX0213(bytes: Uint8Array, fatal: boolean, stream: boolean): string {
  const pairs = new Map<number, string | undefined>();
  let text = "";
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    let character: string | undefined;
    if (byte < 0x80) {
      character = String.fromCharCode(byte);
    } else if (byte >= 0xa1 && byte <= 0xdf) {
      character = String.fromCharCode(0xff61 + byte - 0xa1);
    } else if (byte !== 0x80 && byte !== 0xa0 && byte <= 0xfc) {
      if (++i === bytes.length && stream) break;
      const code = byte * 256 + bytes[i];
      if (!pairs.has(code)) pairs.set(code, pairX0213(byte, bytes[i]));
      character = pairs.get(code);
    }
    if (character === undefined && fatal) throw new TypeError("Not Shift_JISX0213.");
    text += character ?? "\uFFFD";
  }
  return text;
}

/** Undefined if the bytes are not of this encoding. With `stream` the last character may be cut. */
export function attempt(encoding: Encoding, bytes: Uint8Array, stream = false): string | undefined {
  try {
    return decodeAs(encoding, bytes, { fatal: true, stream });
  } catch {
    return undefined;
  }
}
