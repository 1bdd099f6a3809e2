// A real font from the devDependencies, and altered copies of it.

import { readFileSync } from "node:fs";
import { directoryAt, readerOf } from "../../ts/typeset/fonts/sfnt.ts";

const read = (weight) =>
  readFileSync(`node_modules/@expo-google-fonts/noto-serif-jp/${weight}/NotoSerifJP_${weight}.ttf`);

export const [REGULAR, BOLD] = ["400Regular", "700Bold"].map(read);

export const tablesOf = (font) => directoryAt(readerOf(font), 0).tables;

export function withFsType(font, fsType) {
  const copy = Buffer.from(font);
  copy.writeUInt16BE(fsType, tablesOf(font).get("OS/2").offset + 8);
  return copy;
}

export function without(font, table) {
  const copy = Buffer.from(font);
  copy.write("none", copy.indexOf(table));
  return copy;
}

/** `family` has at most the 13 characters of "Noto Serif JP". */
export function renamed(font, family) {
  const copy = Buffer.from(font);
  const names = copy.subarray(tablesOf(font).get("name").offset);
  for (let at = 6; at < 6 + 12 * names.readUInt16BE(2); at += 12) {
    if (![1, 16].includes(names.readUInt16BE(at + 6))) continue;
    names.writeUInt16BE(2 * family.length, at + 8);
    const start = names.readUInt16BE(4) + names.readUInt16BE(at + 10);
    Buffer.from(family, "utf16le").swap16().copy(names, start);
  }
  return copy;
}

export function collectionOf(...fonts) {
  const header = Buffer.alloc(12 + 4 * fonts.length);
  header.write("ttcf\0\x01");
  header.writeUInt32BE(fonts.length, 8);
  let start = header.length;
  const moved = fonts.map((font, index) => {
    const copy = Buffer.from(font);
    header.writeUInt32BE(start, 12 + 4 * index);
    for (let at = 20; at < 12 + 16 * copy.readUInt16BE(4); at += 16)
      copy.writeUInt32BE(copy.readUInt32BE(at) + start, at);
    start += copy.length;
    return copy;
  });
  return Buffer.concat([header, ...moved]);
}
