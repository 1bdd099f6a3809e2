import type { Encoding } from "../encoding/codecs.ts";
import { encode } from "../encoding/encode.ts";

const BOMS: Partial<Record<Encoding, string>> = {
  "utf-8": "efbbbf",
  "utf-16le": "fffe",
  "utf-16be": "feff",
};

/** Replaces the content of some lines. Every other byte stays, the BOM and line ends among them. */
export function spliceLines(
  bytes: Buffer,
  encoding: Encoding,
  changes: Map<number, string>,
): Buffer {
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

  const parts: Uint8Array[] = [];
  let done = 0;
  for (let index = 0; start < limit; index++) {
    let end = start;
    while (end < limit && unit(end) !== 0x0a && unit(end) !== 0x0d) end += width;
    const content = changes.get(index);
    if (content !== undefined) {
      parts.push(bytes.subarray(done, start), encode(content, encoding));
      done = end;
    }
    start = end + (unit(end) === 0x0d && unit(end + width) === 0x0a ? 2 : 1) * width;
  }
  return Buffer.concat([...parts, bytes.subarray(done)]);
}
