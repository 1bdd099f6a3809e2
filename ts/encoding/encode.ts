// Writes text back in the encoding that it was read in. The tables are the decoders' own, inverted,
// so that what is written reads back the same; no library covers Shift_JISX0213 that way.

import { Failure } from "../report/report.ts";
import { type Message, message } from "../report/words.ts";
import { decodeAs, type Encoding } from "./codecs.ts";
import { encodingReport } from "./reports.ts";

const unencodable = (reason: Message): Failure =>
  new Failure(encodingReport("unencodable", { reason }));

const tables = new Map<Encoding, Map<string, number[]>>();

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

function tableOf(encoding: Encoding): Map<string, number[]> {
  let table = tables.get(encoding);
  if (table) return table;
  const pairs = (leads: number[], trails: number[]): number[][] =>
    leads.flatMap((lead) => trails.map((trail) => [lead, trail]));
  const codes =
    encoding === "windows-1252"
      ? range(0x80, 0xff).map((byte) => [byte])
      : encoding === "euc-jp"
        ? [
            ...pairs([...range(0xa1, 0xfe), 0x8e], range(0xa1, 0xfe)),
            ...pairs(range(0xa1, 0xfe), range(0xa1, 0xfe)).map((pair) => [0x8f, ...pair]),
          ]
        : [
            ...range(0xa1, 0xdf).map((byte) => [byte]),
            ...pairs([...range(0x81, 0x9f), ...range(0xe0, 0xfc)], range(0x40, 0xfc)),
          ];
  const decoded = decodeAs(
    encoding,
    Uint8Array.from(codes.flatMap((code) => [...code, 0x0a])),
  ).split("\n");
  table = new Map(range(0, 0x7f).map((byte) => [String.fromCharCode(byte), [byte]]));
  for (const [index, character] of decoded.entries()) {
    if (character && !character.includes("\uFFFD") && !table.has(character))
      table.set(character, codes[index]);
  }
  tables.set(encoding, table);
  return table;
}

function legacyCodes(text: string, encoding: Encoding): number[][] {
  const table = tableOf(encoding);
  const characters = [...text];
  const codes: number[][] = [];
  for (let i = 0; i < characters.length; i++) {
    const joined = table.get(characters[i] + characters[i + 1]);
    const code = joined ?? table.get(characters[i]);
    if (!code)
      throw unencodable(
        message(
          '"{character}" cannot be written in {encoding}.',
          "「{character}」は {encoding} では保存できません。",
          { character: characters[i], encoding },
        ),
      );
    if (joined) i++;
    codes.push(code);
  }
  return codes;
}

/** ISO-2022-JP is EUC-JP with escapes in place of the high bit. */
function withEscapes(codes: number[][]): number[] {
  let wide = false;
  const bytes = codes.flatMap((code) => {
    const shift = code.length > 1 === wide ? [] : [0x1b, wide ? 0x28 : 0x24, 0x42];
    wide = code.length > 1;
    return [...shift, ...code.map((byte) => byte & 0x7f)];
  });
  return wide ? [...bytes, 0x1b, 0x28, 0x42] : bytes;
}

function bytesOf(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding === "iso-2022-jp") return Uint8Array.from(withEscapes(legacyCodes(text, "euc-jp")));
  if (!encoding.startsWith("utf-16")) return Uint8Array.from(legacyCodes(text, encoding).flat());
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++)
    view.setUint16(i * 2, text.charCodeAt(i), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}

/** Throws rather than lose a character. */
export function encode(text: string, encoding: Encoding): Uint8Array {
  const bytes = bytesOf(text, encoding);
  if (decodeAs(encoding, bytes) !== text)
    throw unencodable(
      message(
        "Writing it in {encoding} would change a character.",
        "{encoding} で保存すると文字が変わってしまいます。",
        { encoding },
      ),
    );
  return bytes;
}
