// A manuscript is a folder of chapters, of which the client has only some open.

import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { SymbolInformation } from "vscode-languageserver";
import { type Count, count } from "../assist/count.ts";
import { outline } from "../assist/outline.ts";
import { TextBuffer } from "../document/text-buffer.ts";
import { textOf } from "../encoding/input.ts";
import { openFolder, scopesOf } from "../files/manuscript.ts";
import { stem, toOs } from "../files/paths.ts";
import { SETTINGS_FILE, settingsFolderOf } from "../files/settings.ts";
import { markdownBuffer } from "../formats/markdown/prose.ts";
import { formatOf } from "../formats/names.ts";
import { chaptersOf } from "../manuscript/select.ts";
import type { Engine } from "../syntax/engine.ts";
import type { Client } from "./client.ts";
import type { Documents } from "./documents.ts";
import { Positions } from "./positions.ts";
import { pathOf, settingsOf } from "./settings.ts";

const hasOurEnding = (path: string): boolean => /\.aozora(\.txt)?$/i.test(path);

function headingsOf(buffer: TextBuffer, positions: Positions, uri: string): SymbolInformation[] {
  const containerName = stem(pathOf(uri) ?? uri);
  return outline(buffer).map(({ text, start, end }) => ({
    name: text,
    kind: 15,
    containerName,
    location: { uri, range: { start: positions.position(start), end: positions.position(end) } },
  }));
}

type Chapter = { count: Count; headings: SymbolInformation[] };

export class Manuscripts {
  readonly #engine: Engine;
  readonly #client: Client;
  readonly #documents: Documents;
  readonly #read = new Map<string, Chapter & { stamp: string }>();
  readonly #chosen = new Map<string, { stamp: string; paths: string[] }>();

  constructor(engine: Engine, client: Client, documents: Documents) {
    this.#engine = engine;
    this.#client = client;
    this.#documents = documents;
  }

  /** A guess reads files, so it is kept until the folder changes. */
  #pathsIn(root: string): string[] {
    const folder = openFolder(root);
    const claimed = settingsFolderOf(join(root, SETTINGS_FILE)) !== undefined;
    const isOurs = (file: string): boolean =>
      claimed || hasOurEnding(file) || folder.claimed.some((below) => file.startsWith(below));
    const files = folder.files.filter((file) => isOurs(file) && formatOf(file) !== "html");
    const scopes = scopesOf(root, folder);
    const stamp = JSON.stringify([files, files.map(folder.size), scopes]);
    const known = this.#chosen.get(root);
    if (known?.stamp === stamp) return known.paths;
    const paths = chaptersOf({ ...folder, files }, scopes).files.map(folder.pathOf);
    this.#chosen.set(root, { stamp, paths });
    return paths;
  }

  /** The client may spell a URI otherwise than we do, and its own counts. */
  #chaptersIn(folders: string[]): string[] {
    const opened = new Map(this.#documents.uris.map((uri) => [pathOf(uri), uri]));
    const paths = new Set([...new Set(folders)].flatMap((folder) => this.#pathsIn(folder)));
    return [...paths].map((path) => opened.get(path) ?? String(pathToFileURL(path)));
  }

  /** Nothing for a file that cannot be read as text. */
  #stored(uri: string): Chapter | undefined {
    try {
      const path = toOs(pathOf(uri) as string);
      const { mtimeMs, size } = statSync(path);
      const { settings } = settingsOf(uri, this.#documents.defaults, this.#engine);
      const stamp = JSON.stringify([mtimeMs, size, settings]);
      if (this.#read.get(uri)?.stamp !== stamp) {
        const text = textOf(readFileSync(path), settings.encoding);
        const buffer =
          formatOf(uri) === "markdown"
            ? markdownBuffer(this.#engine, text, settings)
            : new TextBuffer(this.#engine, text, settings);
        const headings = headingsOf(buffer, new Positions(buffer, this.#client.encoding), uri);
        this.#read.set(uri, { stamp, count: count(buffer), headings });
        buffer.dispose();
      }
      return this.#read.get(uri);
    } catch {
      return undefined;
    }
  }

  /** The folder of a file's aozora.toml, or else its own, if that is in the workspace. */
  #manuscriptOf(path: string): string | undefined {
    const claiming = settingsFolderOf(path);
    if (claiming) return claiming;
    const folder = dirname(path);
    const inWorkspace = this.#client.roots.some((root) => folder.startsWith(pathOf(root) ?? "\0"));
    return inWorkspace && hasOurEnding(path) ? folder : undefined;
  }

  /** Of the files under the same aozora.toml, or else of ours in the same folder, if there are several. */
  wholeCount(uri: string): (Count & { files: number }) | undefined {
    const path = pathOf(uri);
    const folder = path && this.#manuscriptOf(path);
    if (!folder) return undefined;
    const counts = this.#chaptersIn([folder]).flatMap((each) => {
      const open = this.#documents.get(each);
      return open ? count(open.buffer) : (this.#stored(each)?.count ?? []);
    });
    const sum = (key: keyof Count): number => counts.reduce((total, each) => total + each[key], 0);
    return counts.length > 1
      ? { characters: sum("characters"), sheets: sum("sheets"), files: counts.length }
      : undefined;
  }

  headings(query: string): SymbolInformation[] {
    const { uris } = this.#documents;
    const folders = [
      ...this.#client.roots.map(pathOf),
      ...uris.map(pathOf).map((path) => path && settingsFolderOf(path)),
    ];
    const chapters = this.#chaptersIn(folders.filter((folder) => folder !== undefined));
    return [...new Set([...chapters, ...uris])]
      .flatMap((uri) => {
        const open = this.#documents.get(uri);
        return open
          ? headingsOf(open.buffer, open.positions, uri)
          : (this.#stored(uri)?.headings ?? []);
      })
      .filter(({ name }) => name.includes(query));
  }
}
