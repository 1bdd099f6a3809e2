// Edits a file's lines in its bytes, so that every character that is not edited keeps its own.

import { decodeAs, type Encoding } from "../encoding/codecs.ts";
import { encode } from "../encoding/encode.ts";
import { composeKana } from "../encoding/input.ts";
import type { Edit } from "../syntax/edit.ts";
import { applyEdits } from "../syntax/edit.ts";

const BOMS: Partial<Record<Encoding, string>> = {
  "utf-8": "efbbbf",
  "utf-16le": "fffe",
  "utf-16be": "feff",
};

/** The bytes of the character that starts at `at`. */
function widthAt(bytes: Buffer, at: number, encoding: Encoding): number {
  const byte = bytes[at + Number(encoding === "utf-16le")];
  if (encoding.startsWith("utf-16")) return (byte & 0xfc) === 0xd8 ? 4 : 2;
  if (byte < 0x80 || encoding === "windows-1252") return 1;
  if (encoding === "utf-8") return Math.clz32(~byte << 24);
  if (encoding === "euc-jp") return byte === 0x8f ? 3 : 2;
  return byte >= 0xa0 && byte <= 0xdf ? 1 : 2;
}

/** For each offset of a line's text, with its kana composed, the offset in its bytes. */
function byteOffsets(line: Buffer, encoding: Encoding, known: Map<string, string>): number[] {
  const offsets: number[] = [];
  let before = "";
  for (let at = 0, end = 0; at < line.length; at = end) {
    end = at + widthAt(line, at, encoding);
    const key = line.toString("latin1", at, end);
    // A decoder drops a BOM, which here is a character like any other.
    const character = known.get(key) ?? (decodeAs(encoding, line.subarray(at, end)) || "\uFEFF");
    known.set(key, character);
    for (let i = composeKana(before + character).length; i > before.length; i--) offsets.push(at);
    before = composeKana(before + character).length > before.length ? character : "";
  }
  return [...offsets, line.length];
}

function editLine(
  line: Buffer,
  encoding: Encoding,
  edits: Edit[],
  known: Map<string, string>,
): Uint8Array[] {
  // Its bytes mean nothing without the escapes before them, and each character has only one form.
  if (encoding === "iso-2022-jp")
    return [encode(applyEdits(decodeAs(encoding, line), edits), encoding)];
  const offsets = byteOffsets(line, encoding, known);
  const parts = edits.flatMap(({ start, text }, index) => [
    line.subarray(offsets[edits[index - 1]?.end ?? 0], offsets[start]),
    encode(text, encoding),
  ]);
  return [...parts, line.subarray(offsets[edits.at(-1)?.end ?? 0])];
}

/** Each line's bytes, before and after. `changes` has the edits of some lines, in order, by the line's index. */
export function spliceLines(
  bytes: Buffer,
  encoding: Encoding,
  changes: Map<number, Edit[]>,
): [old: Buffer, fresh: Buffer][] {
  const width = encoding.startsWith("utf-16") ? 2 : 1;
  const unit = (at: number): number | undefined => {
    if (at + width > bytes.length) return undefined;
    return width === 1
      ? bytes[at]
      : encoding === "utf-16le"
        ? bytes.readUInt16LE(at)
        : bytes.readUInt16BE(at);
  };
  const bom = BOMS[encoding];
  let start = bom && bytes.toString("hex", 0, bom.length / 2) === bom ? bom.length / 2 : 0;
  let limit = bytes.length;
  while (limit > start && unit(limit - width) === 0x1a) limit -= width;

  const same = (from: number, to?: number): [Buffer, Buffer] => [
    bytes.subarray(from, to),
    bytes.subarray(from, to),
  ];
  const lines = [same(0, start)];
  const known = new Map<string, string>();
  for (let index = 0; start < limit; index++) {
    let end = start;
    while (end < limit && unit(end) !== 0x0a && unit(end) !== 0x0d) end += width;
    end = Math.min(limit, end + (unit(end) === 0x0d && unit(end + width) === 0x0a ? 2 : 1) * width);
    const [line, edits] = [bytes.subarray(start, end), changes.get(index)];
    lines.push([line, edits ? Buffer.concat(editLine(line, encoding, edits, known)) : line]);
    start = end;
  }
  return [...lines, same(start)];
}
