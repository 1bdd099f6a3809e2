// All that the server needs of the world besides its client. Files go by their URIs.

import type { Library } from "../proof/rules/library/library.ts";
import type { FileStat } from "./protocol.ts";

export interface ListedFile {
  uri: string;
  /** From the listed folder, with `/` between the names. */
  path: string;
}

export interface Host {
  /** Nothing for what is not there. */
  stat(uri: string): Promise<FileStat | undefined>;
  read(uri: string): Promise<Uint8Array>;
  write(uri: string, bytes: Uint8Array): Promise<void>;
  /** The files in and below a folder, but for hidden ones. */
  list(folder: string, extensions: string[]): Promise<ListedFile[]>;
  /** The URI of a path that an aozora.toml gives. */
  locate(folder: string, path: string): string;
  /** What a message calls a file. */
  nameOf(uri: string): string;
  /** The same object each time, since findings are kept for as long as it is. */
  library(corpus: string): Promise<Library>;
  /** A data file of the package, read only when it is asked for. */
  data(name: string): Promise<Uint8Array>;
  /** Only on a host that is told of changes, and so remembers its answers until then. */
  forget?(): void;
}

export const stampOf = (stat?: FileStat): string => (stat ? `${stat.mtime} ${stat.size}` : "");
