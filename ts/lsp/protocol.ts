// Our additions to the Language Server Protocol. Clients import this file, so it holds only types.

import type { Position, Range, TextDocumentIdentifier, TextEdit } from "vscode-languageserver";
import type { Count } from "../assist/count.ts";
import type { PreviewBlock, PreviewUpdate } from "../assist/preview.ts";
import type { Settings } from "../files/parse-settings.ts";
import type { Severity } from "../report/report.ts";

export type About = { textDocument: TextDocumentIdentifier };

/** Under `aozora` in `workspace/didChangeConfiguration`, where null unsets one. An aozora.toml wins over them. */
export type ClientSettings = Pick<
  Settings,
  "dialect" | "rules" | "allow" | "header" | "orthography" | "vertical"
>;

export interface InitializationOptions extends ClientSettings {
  /** The client answers `aozora/changeSetting`. */
  changesSettings?: boolean;
  /**
   * The client answers the four requests about files, and sends `workspace/didChangeWatchedFiles`
   * when a file changes. A server in a browser has no other way to files.
   */
  servesFiles?: boolean;
  /** The URI of the folder with the package's data files, which a server without a disk reads with `aozora/readFile`. */
  dataFolder?: string;
}

/** As in aozora.toml, but `cover`, `library` and a `font` that is a file are URIs, and `first-page` is `firstPage`. */
export type ShownSettings = Omit<Settings, "queries">;

export interface Chapter {
  uri: string;
  /** From the manuscript's folder, with `/` between the names. */
  path: string;
  /** Its first heading, or else its header's title, or else its file's name. */
  title: string;
  format: "aozora" | "markdown";
  /** Those that hold for this file. */
  settings: ShownSettings;
  /** Of the text in the editor, if it is open. Nothing for a file that cannot be read. */
  count?: Count;
  /** Why it cannot be read. */
  fault?: string;
}

/** A report, in the client's language. */
export interface Notice {
  code: string;
  severity: Severity;
  message: string;
}

export interface Manuscript {
  /** The URI of its folder. */
  folder: string;
  /** The folder's name, which is the book's title if nothing else gives one. */
  name: string;
  /** The URI of its aozora.toml, if it has one. */
  settingsFile?: string;
  settings: ShownSettings;
  /** In the book's order. */
  chapters: Chapter[];
  count: Count;
  /** What was left out, and what is wrong with aozora.toml. */
  notices: Notice[];
}

export interface Ruby {
  base: string;
  /** The one that it has, or else "". */
  reading: string;
  /** They add an empty ruby. There are none if the word already has one. */
  edits: TextEdit[];
  /** Where the reading stands after the edits: select it. */
  selection: Range;
  /** To write a reading in one step instead, replace `range` with `before + reading + after`. */
  replace: { range: Range; before: string; after: string };
  /** The likeliest first. */
  readings: { reading: string; detail: string }[];
}

export interface InitialSettings {
  /** Of the folder's aozora.toml. */
  uri: string;
  /** If so, `text` must not be written over it. */
  exists: boolean;
  text: string;
}

/** What a client may ask, as `[params, result]`. */
export interface ServerRequests {
  "aozora/count": [About, (Count & { whole?: Count & { files: number } }) | null];
  "aozora/blocks": [About & { known?: number[] }, PreviewBlock[] | null];
  /**
   * The blocks that have changed since the update `previousResultId`, or else all of them: give it
   * to `Preview.apply`. With `upright`, short numbers stand upright, as in a vertical book.
   */
  "aozora/preview": [
    About & { previousResultId?: string; upright?: boolean },
    PreviewUpdate | null,
  ];
  /**
   * The manuscript of a file or a folder: that of the nearest aozora.toml, or else of the folder
   * itself, or else of the workspace's folder if the file is a chapter there, or else of the file's
   * own folder. A file need not be open, and may be none of the chapters. Null for a file that is
   * neither in the workspace nor under an aozora.toml.
   */
  "aozora/manuscript": [{ uri: string } | { folder: string }, Manuscript | null];
  /** Those that hold for a file. */
  "aozora/settings": [{ uri: string }, ShownSettings];
  /** For the selection, or the word at the cursor. Null where no ruby can go. */
  "aozora/ruby": [About & ({ range: Range } | { position: Position }), Ruby | null];
  /** What `init` would write. The client writes it. */
  "aozora/init": [{ folder: string }, InitialSettings];
}

export interface FileStat {
  type: "file" | "folder";
  size: number;
  /** Any number that changes with the content. */
  mtime: number;
}

/** What the server may ask, as `[params, result]`. Null stands for a file that is not there. */
export interface ClientRequests {
  /** From a quick fix for the document `uri`, which has no aozora.toml. The server already follows the new value. */
  "aozora/changeSetting": [{ uri: string; key: keyof ClientSettings; value: unknown }, null];
  "aozora/stat": [{ uri: string }, FileStat | null];
  "aozora/readDirectory": [{ uri: string }, { name: string; type: FileStat["type"] }[] | null];
  "aozora/readFile": [{ uri: string }, { base64: string } | null];
  /** Only ever an aozora.toml, from a quick fix. */
  "aozora/writeFile": [{ uri: string; base64: string }, null];
}

/** What the server tells a client unasked. */
export interface ServerNotifications {
  /** An aozora.toml or the files of a manuscript have changed: ask again for what you show. */
  "aozora/changed": Record<string, never>;
}

type Requests = ServerRequests & ClientRequests;
export type ParamsOf<Method extends keyof Requests> = Requests[Method][0];
export type ResultOf<Method extends keyof Requests> = Requests[Method][1];
