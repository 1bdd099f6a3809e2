// What the server knows of a chapter: from the client's text if it is open, or else from its file.

import type { SymbolInformation } from "vscode-languageserver";
import { type Count, count } from "../assist/count.ts";
import { outline } from "../assist/outline.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { messageOf } from "../files/errors.ts";
import type { Settings } from "../files/parse-settings.ts";
import { formatOf } from "../formats/names.ts";
import { bufferFor, sourceFormatOf } from "../formats/source-buffer.ts";
import { withoutExtension } from "../manuscript/folder.ts";
import { type Message, message } from "../report/words.ts";
import type { Engine } from "../syntax/engine.ts";
import { namesOf } from "../work/metadata.ts";
import { readText, type StoredFile } from "./folder.ts";
import { type Host, stampOf } from "./host.ts";
import { type PositionEncoding, Positions } from "./positions.ts";
import { nameIn } from "./uris.ts";

// biome-ignore format: a table
const NO_TEXT = message("An editor cannot read a zip or an HTML page as a chapter. Convert it to a text first.", "zip や HTML は、エディターでは章として読み込めません。先にテキストに変換してください。");

export interface Summary {
  title: string;
  headings: SymbolInformation[];
  count?: Count;
  fault?: Message;
}

export function summaryOf(buffer: TextBuffer, positions: Positions, uri: string): Summary {
  const containerName = withoutExtension(nameIn(uri));
  const headings = outline(buffer).map(({ text, start, end }) => ({
    name: text,
    kind: 15 as const,
    containerName,
    location: { uri, range: { start: positions.position(start), end: positions.position(end) } },
  }));
  const title = headings[0]?.name || namesOf(buffer).title || containerName;
  return { title, headings, count: count(buffer) };
}

export class StoredChapters {
  readonly #host: Host;
  readonly #engine: Engine;
  readonly #encoding: PositionEncoding;
  readonly #known = new Map<string, { stamp: string; summary: Promise<Summary> }>();

  constructor(host: Host, engine: Engine, encoding: PositionEncoding) {
    this.#host = host;
    this.#engine = engine;
    this.#encoding = encoding;
  }

  summary(file: StoredFile, { dialect, header, encoding }: Settings): Promise<Summary> {
    const stamp = [stampOf(file.stat), dialect, header, encoding].join();
    let known = this.#known.get(file.uri);
    if (known?.stamp !== stamp) {
      known = { stamp, summary: this.#read(file, { dialect, header, encoding }) };
      this.#known.set(file.uri, known);
    }
    return known.summary;
  }

  async #read(file: StoredFile, { encoding, ...options }: Settings): Promise<Summary> {
    const { uri, path } = file;
    const unread = { title: withoutExtension(nameIn(uri)), headings: [] };
    if (formatOf(path) === "html" || /\.zip$/i.test(path)) return { ...unread, fault: NO_TEXT };
    let buffer: TextBuffer | undefined;
    try {
      const text = await readText(this.#host, file, encoding);
      buffer = await bufferFor(this.#engine, text, sourceFormatOf(path), options);
      return summaryOf(buffer, new Positions(buffer, this.#encoding), uri);
    } catch (error) {
      // The file may only be in use, so it is tried again.
      this.#known.delete(uri);
      return { ...unread, fault: messageOf(error) };
    } finally {
      buffer?.dispose();
    }
  }
}
