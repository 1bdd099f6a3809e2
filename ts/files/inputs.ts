import { createReadStream, statSync } from "node:fs";
import type { Encoding } from "../encoding/codecs.ts";
import type { Guess } from "../encoding/decode.ts";
import { decode, guessReport } from "../encoding/decode.ts";
import { textOf } from "../encoding/input.ts";
import { AozoraError, checkSize } from "../encoding/limits.ts";
import { type SourceFormat, sourceFormatOf } from "../formats/source-buffer.ts";
import type { Report } from "../report/report.ts";
import { message } from "../report/words.ts";
import type { Archive } from "./archive.ts";
import { patiently, readPatiently } from "./in-use.ts";
import { fromArgument, toOs } from "./paths.ts";
import type { Settings } from "./settings.ts";
import { withSettings } from "./settings.ts";

const PDF = message(
  "This is a PDF, not a text. Save its text as a .txt file.",
  "PDF は読み込めません。本文を .txt ファイルとして保存してください。",
);

export interface InputOptions extends Settings {
  /** The format, where the file's name does not say it. */
  from?: string;
}

/** A file as it was read, with the settings that hold for it. */
export interface Source<Flags = Settings> {
  file: string;
  bytes: Buffer;
  archive?: Archive;
  encoding: Encoding;
  format: SourceFormat;
  guess?: Guess;
  /** What the user should know of how it was read. */
  reports: Report[];
  text: string;
  settings: Flags;
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readBytes(file: string): Promise<Buffer> {
  if (file === "-") return readStream(process.stdin);
  const path = toOs(fromArgument(file));
  const stats = patiently(() => statSync(path));
  checkSize(stats.size);
  return stats.isFile() ? readPatiently(path) : readStream(createReadStream(path));
}

/** A work's bytes, which may come out of a zip. */
export async function readWork(file: string): Promise<{ bytes: Buffer; archive?: Archive }> {
  const bytes = await readBytes(file);
  if (bytes.toString("latin1", 0, 5) === "%PDF-") throw new AozoraError("binary", PDF);
  if (!["PK\x03\x04", "PK\x05\x06"].includes(bytes.toString("latin1", 0, 4))) return { bytes };
  const archive = await (await import("./archive.ts")).openArchive(bytes);
  return { bytes: archive.text, archive };
}

export async function readSource<Flags extends InputOptions>(
  file: string,
  flags: Flags,
): Promise<Source<Flags>> {
  const work = await readWork(file);
  const settings = withSettings(file, flags);
  const { text, encoding, guess } = decode(work.bytes, settings.encoding);
  return {
    file,
    ...work,
    encoding,
    format: sourceFormatOf(file, flags.from),
    guess,
    reports: guess ? [guessReport(guess)] : [],
    text: textOf(text),
    settings,
  };
}
