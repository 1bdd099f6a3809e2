// The two files of the set `typos`. Each has a checksum, since their readers trust every byte.

import { Failure, reporter, saidBy } from "../../report/report.ts";
import { type Message, message, words } from "../../report/words.ts";
import type { TypoData } from "../rules/rule.ts";
import { unpackParts } from "./layout.ts";

export const TYPO_FILES = { characters: "characters.bin", readings: "readings.bin" } as const;

// biome-ignore format: a table
export const typoDataReport = reporter("error", {
  "no-typo-data": { ...words("The set typos cannot run without data/{name}, which cannot be read: {reason}", "規則 typos に必要な data/{name} を読み込めません: {reason}"),
    why: words("A file that comes with the package, the extension or the page is missing or damaged. Install it again, or turn the set off with no-typos.", "パッケージ、拡張機能、またはページに付属するファイルが見つからないか、壊れています。インストールし直すか、no-typos でこの規則を無効にしてください。") },
});

const MISSING = message(
  "It is missing. Install it again.",
  "ファイルが見つかりません。インストールし直してください。",
);
const DAMAGED = message(
  "It is damaged, or is from another version. Install it again.",
  "ファイルが壊れているか、別のバージョンのものです。インストールし直してください。",
);

export const unreadable = (name: string, reason: Message): Failure =>
  new Failure(typoDataReport("no-typo-data", { name, reason }));

const SEAL = 4;

/** FNV-1a, by words for speed, with a rotation so that high bits reach the low ones. */
function checksum(bytes: Uint8Array): number {
  const whole = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >>> 2);
  let sum = 0x811c9dc5 ^ bytes.length;
  for (let at = 0; at < whole.length; at++)
    sum = Math.imul(((sum << 5) | (sum >>> 27)) ^ whole[at], 0x01000193);
  for (const byte of bytes.subarray(whole.length * 4)) sum = Math.imul(sum ^ byte, 0x01000193);
  return sum;
}

/** What the builder of the readings writes. The model has its checksum in its header. */
export function sealed(content: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(content.length + SEAL);
  bytes.set(content);
  new DataView(bytes.buffer).setInt32(content.length, checksum(bytes.subarray(0, -SEAL)), true);
  return bytes;
}

const aligned = (bytes: Uint8Array): Uint8Array =>
  bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);

function unsealed(name: string, given: Uint8Array): Uint8Array {
  if (given.length <= SEAL) throw unreadable(name, DAMAGED);
  const bytes = aligned(given);
  const content = bytes.subarray(0, -SEAL);
  const seal = new DataView(bytes.buffer, bytes.byteOffset).getInt32(content.length, true);
  if (seal !== checksum(content)) throw unreadable(name, DAMAGED);
  return content;
}

function verified(characters: Uint8Array): Uint8Array {
  const bytes = aligned(characters);
  try {
    unpackParts(bytes);
  } catch {
    throw unreadable(TYPO_FILES.characters, DAMAGED);
  }
  return bytes;
}

/** From the files' bytes. */
export const openTypos = ({ characters, readings }: TypoData): TypoData => ({
  characters: verified(characters),
  readings: unsealed(TYPO_FILES.readings, readings),
});

export function readTypos(read: (name: string) => Uint8Array): TypoData {
  const bytesOf = (name: string): Uint8Array => {
    try {
      return read(name);
    } catch (error) {
      throw unreadable(
        name,
        (error as { code?: string }).code === "ENOENT" ? MISSING : saidBy(error),
      );
    }
  };
  return openTypos({
    characters: bytesOf(TYPO_FILES.characters),
    readings: bytesOf(TYPO_FILES.readings),
  });
}
