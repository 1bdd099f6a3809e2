// The .zip in which Aozora Bunko publishes a work: one text, and its images.
// An entry's name is only ever looked up, never used as a path.

import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { MAX_SIZE } from "../encoding/limits.ts";
import { reasonOf } from "./errors.ts";

const MAX_ENTRIES = 10_000;
const MAX_IMAGES_SIZE = 4 * MAX_SIZE;

/** Documents that are zips too, each with a file that gives it away. */
const FOREIGN = [
  ["word/document.xml", "a Word document (.docx)"],
  ["META-INF/container.xml", "an e-book (.epub)"],
  ["META-INF/manifest.xml", "an OpenDocument file (.odt)"],
];

export interface Archive {
  text: Buffer;
  /** A file by its path from the text. */
  read(path: string): Promise<Buffer | undefined>;
}

function nameOf(entry: Entry): string {
  const bytes = entry.fileName as unknown as Buffer;
  const utf8 = bytes.toString();
  return (utf8.includes("\uFFFD") ? new TextDecoder("shift_jis").decode(bytes) : utf8)
    .replaceAll("\\", "/")
    .normalize();
}

function list(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  return new Promise((resolve, reject) => {
    zip.on("entry", (entry: Entry) => {
      entries.set(nameOf(entry), entry);
      zip.readEntry();
    });
    zip
      .on("end", () => resolve(entries))
      .on("error", reject)
      .readEntry();
  });
}

const damaged = (error: unknown): never => {
  throw new Error(`The zip cannot be read: ${reasonOf(error)}`);
};

/** yauzl stops an entry that outgrows the size that it declares. */
async function extract(zip: ZipFile, entry: Entry): Promise<Buffer> {
  if (entry.uncompressedSize > MAX_SIZE)
    throw new Error(`${nameOf(entry)} in the zip is over the limit of 64 MB.`);
  if (entry.isEncrypted()) damaged("it is encrypted.");
  const open = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  const bytes = await open(entry).then(buffer).catch(damaged);
  return crc32(bytes) === entry.crc32 ? bytes : damaged(`${nameOf(entry)} is damaged.`);
}

export async function openArchive(bytes: Buffer, kind: "txt" | "csv" = "txt"): Promise<Archive> {
  const open = promisify<Buffer, yauzl.Options, ZipFile>(yauzl.fromBuffer);
  const zip = await open(bytes, { lazyEntries: true, decodeStrings: false }).catch(damaged);
  if (zip.entryCount > MAX_ENTRIES)
    throw new Error(`The zip is over the limit of ${MAX_ENTRIES} files.`);
  const entries = await list(zip).catch(damaged);

  const foreign = FOREIGN.find(([name]) => entries.has(name));
  if (foreign)
    throw new Error(
      `This is ${foreign[1]}, not a text. Save it as plain text, or as HTML for \`convert --from html\`.`,
    );

  const wanted = new RegExp(`(^|/)[^./][^/]*\\.(${kind}|aozora)$`, "i");
  const texts = [...entries.keys()].filter((name) => wanted.test(name));
  if (texts.length === 0) throw new Error(`The zip holds no .${kind} file.`);
  if (texts.length > 1)
    throw new Error(
      `The zip holds several texts; unpack it and choose one: ${texts.slice(0, 5).join(", ")}`,
    );
  const folder = texts[0].slice(0, texts[0].lastIndexOf("/") + 1);

  // Works are made on systems that do not tell capitals apart.
  const caseless = new Map([...entries].map(([name, entry]) => [name.toLowerCase(), entry]));
  let room = MAX_IMAGES_SIZE;
  return {
    text: await extract(zip, entries.get(texts[0]) as Entry),
    async read(path) {
      const name = folder + path.normalize().replace(/^(\.\/)+/, "");
      const entry = entries.get(name) ?? caseless.get(name.toLowerCase());
      room -= entry?.uncompressedSize ?? 0;
      if (room < 0) throw new Error("The zip's images are over the limit of 256 MB.");
      return entry && extract(zip, entry);
    },
  };
}
