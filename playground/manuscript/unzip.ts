// The files of a zip. An entry's name is only ever looked up, never used as a path.

import { type FileEntry, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { attempt } from "../../ts/encoding/codecs.ts";
import { Failure } from "../../ts/report/report.ts";
import { filled, message, words } from "../../ts/report/words.ts";
import type { GivenFile } from "./given.ts";

// biome-ignore format: a table
const SAYS = {
  damaged: message("The zip is damaged.", "zip ファイルが壊れています。"),
  encrypted: message("The zip is encrypted. Unpack it first.", "zip ファイルが暗号化されています。先に展開してください。"),
  crowded: words("The zip is over the limit of {limit} files.", "zip ファイル内のファイル数が上限の {limit} を超えています。"),
};

const MAX_ENTRIES = 10_000;

function damaged(cause: unknown): never {
  throw new Failure(SAYS.damaged, { cause });
}

/** Windows writes the names in Shift_JIS, and macOS in UTF-8, and neither says so. */
const decodeText = (bytes: Uint8Array): string | undefined =>
  (attempt("utf-8", bytes) ?? attempt("shift_jis", bytes))?.replaceAll("\\", "/");

const fileOf = (entry: FileEntry): GivenFile => ({
  path: entry.filename,
  size: entry.uncompressedSize,
  bytes: async () => new Uint8Array(await entry.arrayBuffer().catch(damaged)),
});

export async function unzip(bytes: Uint8Array<ArrayBuffer>): Promise<GivenFile[]> {
  const options = { decodeText, checkCrc32: true, useWebWorkers: false };
  const reader = new ZipReader(new Blob([bytes]).stream(), options);
  const entries = await reader.getEntries().catch(damaged);
  if (entries.length > MAX_ENTRIES) throw new Failure(filled(SAYS.crowded, { limit: MAX_ENTRIES }));
  if (entries.some(({ encrypted }) => encrypted)) throw new Failure(SAYS.encrypted);
  return entries.flatMap((entry) => (entry.directory ? [] : fileOf(entry)));
}
