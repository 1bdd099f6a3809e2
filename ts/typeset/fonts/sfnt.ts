// What a font file says of its faces. It reads only a few small tables, so that a system's fonts
// can be looked through without loading them.

/** May give fewer bytes at the end of the file. It may read them `into` the caller's array. */
export type ReadAt = (offset: number, length: number, into?: Uint8Array) => Uint8Array;

/** A face that has not been loaded. */
export interface FontSource {
  read: ReadAt;
  tables: Map<string, { offset: number; length: number }>;
  postScriptName: string;
  /** In each language that it has, English first. */
  families: string[];
  /** All that a user may call it, with and without its style. */
  names: string[];
  weight: number;
  /** The reach of its weight axis, if it has one. */
  weights?: [least: number, most: number];
  italic: boolean;
  condensed: boolean;
  japanese: boolean;
  /** What its licence allows. */
  embedding: "subset" | "whole" | "none";
}

const NAME = { family: 1, full: 4, postScript: 6, typographicFamily: 16 };
const FS_TYPE = { usage: 0xe, restricted: 0x2, noSubsetting: 0x100, bitmapOnly: 0x200 };
const JIS_CODE_PAGE = 1 << 17;
const SIGNATURES = ["\0\x01\0\0", "OTTO", "true"];

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const tagAt = (bytes: Uint8Array, at: number) => String.fromCharCode(...bytes.subarray(at, at + 4));

export const readerOf =
  (bytes: Uint8Array): ReadAt =>
  (offset, length) =>
    bytes.subarray(offset, offset + length);

type Tables = Pick<FontSource, "read" | "tables">;

export function tableOf({ read, tables }: Tables, tag: string): Uint8Array {
  const table = tables.get(tag);
  return table ? read(table.offset, table.length) : new Uint8Array();
}

export function directoryAt(read: ReadAt, start: number): Tables {
  const records = read(start + 12, 16 * viewOf(read(start, 12)).getUint16(4));
  const view = viewOf(records);
  const tables: Tables["tables"] = new Map();
  for (let at = 0; at < records.length; at += 16) {
    const [offset, length] = [view.getUint32(at + 8), view.getUint32(at + 12)];
    tables.set(tagAt(records, at), { offset, length });
  }
  return { read, tables };
}

function namesIn(table: Uint8Array, ...ids: number[]): string[] {
  const view = viewOf(table);
  const found: { text: string; rank: number }[] = [];
  for (let at = 6; at < 6 + 12 * view.getUint16(2); at += 12) {
    const [platform, encoding, language, id, length, offset] = [0, 2, 4, 6, 8, 10].map((field) =>
      view.getUint16(at + field),
    );
    if (!ids.includes(id) || (platform === 1 && encoding !== 0)) continue;
    const start = view.getUint16(4) + offset;
    let text = "";
    for (let char = start; char < start + length; char += platform === 1 ? 1 : 2) {
      text += String.fromCharCode(platform === 1 ? view.getUint8(char) : view.getUint16(char));
    }
    const english = language === 0x409 || language === 0;
    found.push({ text, rank: 2 * ids.indexOf(id) + (english ? 0 : 1) });
  }
  return [...new Set(found.sort((a, b) => a.rank - b.rank).map(({ text }) => text))];
}

function weightAxis(fvar: Uint8Array): FontSource["weights"] {
  if (!fvar.length) return undefined;
  const view = viewOf(fvar);
  for (let axis = 0; axis < view.getUint16(8); axis++) {
    const at = view.getUint16(4) + axis * view.getUint16(10);
    if (tagAt(fvar, at) === "wght") return [view.getInt16(at + 4), view.getInt16(at + 12)];
  }
  return undefined;
}

function embeddingOf(fsType: number): FontSource["embedding"] {
  // Of several usage bits, the least restrictive holds.
  if ((fsType & FS_TYPE.usage) === FS_TYPE.restricted || fsType & FS_TYPE.bitmapOnly) return "none";
  return fsType & FS_TYPE.noSubsetting ? "whole" : "subset";
}

function describe(face: Tables): FontSource | undefined {
  const has = (tag: string) => face.tables.has(tag);
  // The outlines of Apple's bitmap fonts are only placeholders.
  const drawable = ["glyf", "CFF ", "CFF2"].some(has) && !has("sbix");
  if (!drawable || !["cmap", "head", "hhea", "hmtx", "maxp"].every(has)) return undefined;
  const end = Math.max(...[...face.tables.values()].map(({ offset, length }) => offset + length));
  if (!face.read(end - 1, 1).length) return undefined;

  const name = tableOf(face, "name");
  const os2 = viewOf(tableOf(face, "OS/2"));
  const field = (at: number, otherwise: number) =>
    at + 2 <= os2.byteLength ? os2.getUint16(at) : otherwise;
  const families = namesIn(name, NAME.typographicFamily, NAME.family);
  return {
    ...face,
    postScriptName: namesIn(name, NAME.postScript)[0] ?? families[0] ?? "Font",
    families,
    names: [...families, ...namesIn(name, NAME.full, NAME.postScript)],
    weight: field(4, 400),
    weights: weightAxis(tableOf(face, "fvar")),
    italic: (field(62, 0) & 1) === 1,
    condensed: field(6, 5) < 5,
    japanese: os2.byteLength >= 82 && (os2.getUint32(78) & JIS_CODE_PAGE) !== 0,
    embedding: embeddingOf(field(8, 0)),
  };
}

/** The faces of a font or a collection. There are none if it is damaged, or has no outlines. */
export function facesIn(read: ReadAt): FontSource[] {
  try {
    const header = read(0, 12);
    const starts = SIGNATURES.includes(tagAt(header, 0)) ? [0] : [];
    if (tagAt(header, 0) === "ttcf") {
      const offsets = viewOf(read(12, 4 * Math.min(viewOf(header).getUint32(8), 1024)));
      for (let at = 0; at < offsets.byteLength; at += 4) starts.push(offsets.getUint32(at));
    }
    return starts.flatMap((start) => describe(directoryAt(read, start)) ?? []);
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

/** A font file of these tables alone: its size, and what writes it into zeroed memory. */
export function fontFile(source: Tables, tags: string[]) {
  const kept = [...source.tables].filter(([tag]) => tags.includes(tag));
  kept.sort(([a], [b]) => (a < b ? -1 : 1));
  const padded = (length: number) => Math.ceil(length / 4) * 4;
  const headerSize = 12 + 16 * kept.length;
  return {
    size: kept.reduce((size, [, { length }]) => size + padded(length), headerSize),
    writeTo(file: Uint8Array): void {
      const [view, ascii] = [viewOf(file), new TextEncoder()];
      file.set(ascii.encode(SIGNATURES[source.tables.has("glyf") ? 0 : 1]));
      view.setUint16(4, kept.length);
      let offset = headerSize;
      for (const [index, [tag, { offset: start, length }]] of kept.entries()) {
        file.set(ascii.encode(tag), 12 + 16 * index);
        view.setUint32(20 + 16 * index, offset);
        view.setUint32(24 + 16 * index, length);
        file.set(source.read(start, length, file.subarray(offset, offset + length)), offset);
        offset += padded(length);
      }
    },
  };
}
