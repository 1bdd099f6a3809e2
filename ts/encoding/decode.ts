import type { Report } from "../report/report.ts";
import { message } from "../report/words.ts";
import { attempt, decodeAs, type Encoding, encodingNamed } from "./codecs.ts";
import type { Detected } from "./detect.ts";
import { detect } from "./detect.ts";
import { AozoraError, checkSize } from "./limits.ts";
import { encodingReport } from "./reports.ts";

/** Two encodings read the bytes as likely text. They first differ on `line`, from 1. */
export interface Guess {
  encoding: Encoding;
  rival: Encoding;
  line: number;
}

export interface Decoded {
  text: string;
  encoding: Encoding;
  guess?: Guess;
}

// biome-ignore format: a table
const [ZIP, NUL, UNLIKELY] = [
  message("This is not a text file: it is a zip, as a .docx or an .epub is.", "テキストファイルではありません。.docx や .epub のような zip 形式のファイルです。"),
  message("This is not a text file: it holds NUL bytes.", "テキストファイルではありません。NUL バイトを含んでいます。"),
  message("The bytes read as text in no Japanese or Western encoding. Save the file as UTF-8, or name its encoding.", "日本語と欧文のどの文字コードでも読めません。UTF-8 で保存するか、文字コードを指定してください。"),
];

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
  const [line, column] = [lines.length, lines[lines.length - 1].length + 1];
  const hex = (bytes[offset] ?? 0).toString(16).toUpperCase().padStart(2, "0");
  return new AozoraError(
    "undecodable",
    message(
      "Byte 0x{hex} at offset {offset} (line {line}, column {column}) is not valid {encoding}.",
      "{line} 行 {column} 桁（位置 {offset}）のバイト 0x{hex} は {encoding} として読めません。",
      { hex, offset, line, column, encoding },
    ),
  );
}

function guessed(text: string, encoding: Encoding, rival: Encoding, bytes: Uint8Array): Decoded {
  const other = attempt(rival, bytes);
  if (other === undefined || other === text) return { text, encoding };
  let same = 0;
  while (text[same] === other[same]) same++;
  return {
    text,
    encoding,
    guess: { encoding, rival, line: text.slice(0, same).split(/\r\n?|\n/).length },
  };
}

/** The bytes of Shift_JISX0213's second plane are, in CP932, the user's own characters and IBM's. */
function eitherShiftJis(cp932: string, bytes: Uint8Array): Decoded {
  // Users fill their cells from the first on.
  const extended = /[\uE000-\uE0BB髙﨑德栁濵]/.test(cp932)
    ? undefined
    : attempt("shift_jisx0213", bytes);
  return extended === undefined
    ? guessed(cp932, "shift_jis", "shift_jisx0213", bytes)
    : guessed(extended, "shift_jisx0213", "shift_jis", bytes);
}

export function decode(bytes: Uint8Array, label?: string): Decoded {
  checkSize(bytes.length);
  const { encoding, rival, unlikely } =
    label === undefined ? detect(bytes) : ({ encoding: encodingNamed(label) } as Detected);
  const text = attempt(encoding, bytes);
  if (bytes.includes(0) && (text ?? decodeAs(encoding, bytes.subarray(0, 4096))).includes("\0")) {
    throw new AozoraError("binary", bytes[0] === 0x50 && bytes[1] === 0x4b ? ZIP : NUL);
  }
  if (text === undefined) {
    // "Shift_JIS" names a family; "CP932" names one member.
    const family = encoding === "shift_jis" && !/\d/.test(label ?? "");
    const extended = family ? attempt("shift_jisx0213", bytes) : undefined;
    if (extended === undefined) throw undecodable(encoding, bytes);
    return { text: extended, encoding: "shift_jisx0213" };
  }
  if (unlikely) throw new AozoraError("undecodable", UNLIKELY);
  if (label === undefined && encoding === "shift_jis" && /[\uE000-\uF8FF]/.test(text))
    return eitherShiftJis(text, bytes);
  return rival ? guessed(text, encoding, rival, bytes) : { text, encoding };
}

export const guessReport = ({ encoding, rival, line }: Guess): Report =>
  encodingReport("ambiguous-encoding", { encoding, rival }, { line });
