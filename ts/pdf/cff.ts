// Takes the CFF program out of an OpenType font, for a PDF that names glyphs by their ids.

import { tagAt, viewOf } from "./bytes.ts";

const CHARSET = 15;
const CHAR_STRINGS = 17;
const ESCAPE = 12;
/** The operator that only a CID-keyed font has. */
const ROS = (ESCAPE << 8) | 30;

function tableOf(font: Uint8Array, tag: string): Uint8Array | undefined {
  const view = viewOf(font);
  for (let at = 12; at < 12 + 16 * view.getUint16(4); at += 16) {
    if (tagAt(font, at) !== tag) continue;
    const start = view.getUint32(at + 8);
    return Uint8Array.from(font.subarray(start, start + view.getUint32(at + 12)));
  }
  return undefined;
}

/** Where the items of an INDEX start and end. */
function itemsOf(cff: Uint8Array, at: number): [start: number, end: number] {
  const count = viewOf(cff).getUint16(at);
  const size = cff[at + 2];
  const start = at + 3 + (count + 1) * size;
  return [start, start - 1 + cff.subarray(start - size, start).reduce((n, byte) => n * 256 + byte)];
}

/** The last operand of each operator in the Top DICT. Only offsets are wanted, so others are passed over. */
function topDictionary(cff: Uint8Array): Map<number, number> {
  const view = viewOf(cff);
  const [, afterNames] = itemsOf(cff, cff[2]);
  let [at, end] = itemsOf(cff, afterNames);
  const entries = new Map<number, number>();
  let operand = 0;
  while (at < end) {
    const byte = cff[at++];
    if (byte <= 21) entries.set(byte === ESCAPE ? (byte << 8) | cff[at++] : byte, operand);
    else if (byte === 28) [operand, at] = [view.getInt16(at), at + 2];
    else if (byte === 29) [operand, at] = [view.getInt32(at), at + 4];
    else if (byte === 30) while (at < end && (cff[at++] & 0x0f) !== 0x0f);
    else if (byte <= 246) operand = byte - 139;
    else if (byte <= 250) operand = (byte - 247) * 256 + cff[at++] + 108;
    else at++;
  }
  return entries;
}

/**
 * A subset keeps the CIDs of the whole font, and viewers disagree on whether to look them up.
 * So each glyph's CID becomes its id. Undefined if the font has no CFF table.
 */
export function cffProgram(font: Uint8Array): Uint8Array | undefined {
  const cff = tableOf(font, "CFF ");
  if (!cff) return undefined;
  const top = topDictionary(cff);
  const charset = top.get(CHARSET) ?? 0;
  // Offsets up to 2 name predefined charsets, in which the two already agree.
  if (!top.has(ROS) || charset <= 2) return cff;

  const view = viewOf(cff);
  const glyphs = view.getUint16(top.get(CHAR_STRINGS) ?? 0);
  // The format is also the size of the count that follows each range's first CID.
  const format = cff[charset];
  for (let id = 1, at = charset + 1; id < glyphs; at += 2 + format) {
    view.setUint16(at, id);
    id += 1 + (format === 0 ? 0 : format === 1 ? cff[at + 2] : view.getUint16(at + 2));
  }
  return cff;
}
