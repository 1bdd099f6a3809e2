// The .zip in which Aozora Bunko publishes a work: one text, and its images.
// An entry's name is only ever looked up, never used as a path.

import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { AozoraError, MAX_SIZE } from "../encoding/limits.ts";
import { Failure } from "../report/report.ts";
import { filled, type Message, message, words } from "../report/words.ts";
import { fileError, fileReport, messageOf } from "./errors.ts";

// biome-ignore format: a table
const SAYS = {
  encrypted: message("it is encrypted.", "暗号化されています。"),
  damaged: words("{name} is damaged.", "{name} が壊れています。"),
  large: words("{name} in the zip is over the limit of 64 MB.", "zip ファイル内の {name} が上限の 64 MB を超えています。"),
  largeImages: message("The zip's images are over the limit of 256 MB.", "zip ファイル内の画像が上限の 256 MB を超えています。"),
  crowded: words("The zip is over the limit of {limit} files.", "zip ファイル内のファイル数が上限の {limit} を超えています。"),
  foreign: words("This is {kind}, not a text. Save it as plain text, or as HTML for `convert --from html`.", "{kind}は読み込めません。テキスト形式で保存するか、HTML で保存して `convert --from html` で変換してください。"),
  noText: words("The zip holds no .{kind} file.", "zip ファイル内に .{kind} ファイルがありません。"),
  several: words("The zip holds several texts; unpack it and choose one: {names}", "zip ファイル内にテキストが複数あります。展開して一つを指定してください: {names}"),
};

const MAX_ENTRIES = 10_000;
const MAX_IMAGES_SIZE = 4 * MAX_SIZE;

/** Documents that are zips too, each with a file that gives it away. */
const FOREIGN: [string, Message][] = [
  ["word/document.xml", message("a Word document (.docx)", "Word 文書（.docx）")],
  ["META-INF/container.xml", message("an e-book (.epub)", "電子書籍（.epub）")],
  ["META-INF/manifest.xml", message("an OpenDocument file (.odt)", "OpenDocument 文書（.odt）")],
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

const refuse = (reason: Message): never => {
  throw new Failure(fileReport("damaged-zip", { reason }));
};
const damaged = (error: unknown): never => refuse(messageOf(error));
const unsuitable = (reason: Message): Failure => fileError("unsuitable-zip", reason);

/** yauzl stops an entry that outgrows the size that it declares. */
async function extract(zip: ZipFile, entry: Entry): Promise<Buffer> {
  if (entry.uncompressedSize > MAX_SIZE)
    throw new AozoraError("too-large", filled(SAYS.large, { name: nameOf(entry) }));
  if (entry.isEncrypted()) refuse(SAYS.encrypted);
  const open = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  const bytes = await open(entry).then(buffer).catch(damaged);
  return crc32(bytes) === entry.crc32
    ? bytes
    : refuse(filled(SAYS.damaged, { name: nameOf(entry) }));
}

export async function openArchive(bytes: Buffer, kind: "txt" | "csv" = "txt"): Promise<Archive> {
  const open = promisify<Buffer, yauzl.Options, ZipFile>(yauzl.fromBuffer);
  const zip = await open(bytes, { lazyEntries: true, decodeStrings: false }).catch(damaged);
  if (zip.entryCount > MAX_ENTRIES)
    throw new AozoraError("too-large", filled(SAYS.crowded, { limit: MAX_ENTRIES }));
  const entries = await list(zip).catch(damaged);

  const foreign = FOREIGN.find(([name]) => entries.has(name));
  if (foreign) throw unsuitable(filled(SAYS.foreign, { kind: foreign[1] }));

  const wanted = new RegExp(`(^|/)[^./][^/]*\\.(${kind}|aozora)$`, "i");
  const texts = [...entries.keys()].filter((name) => wanted.test(name));
  if (texts.length === 0) throw unsuitable(filled(SAYS.noText, { kind }));
  if (texts.length > 1)
    throw unsuitable(filled(SAYS.several, { names: texts.slice(0, 5).join(", ") }));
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
      if (room < 0) throw new AozoraError("too-large", SAYS.largeImages);
      return entry && extract(zip, entry);
    },
  };
}
