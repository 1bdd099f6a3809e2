// A name that is not UTF-8, as an unpacked zip from Windows has, travels in a string with each of
// its high bytes as a lone surrogate.

import { readdirSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, parse } from "node:path";
import { attempt, decodeAs } from "../encoding/codecs.ts";

const RAW = /[\uDC80-\uDCFF]/u;

export const fromOs = (bytes: Buffer): string =>
  attempt("utf-8", bytes) === undefined
    ? String.fromCharCode(...Array.from(bytes, (byte) => (byte < 0x80 ? byte : 0xdc00 + byte)))
    : bytes.toString();

/** What the file system takes. */
export const toOs = (path: string): string | Buffer =>
  RAW.test(path)
    ? Buffer.concat(
        [...path].map((each) =>
          RAW.test(each) ? Buffer.of(each.charCodeAt(0) & 0xff) : Buffer.from(each),
        ),
      )
    : path;

/** With any raw name read as Shift_JIS. */
export const readable = (path: string): string =>
  path.replace(/[^/]+/g, (name) =>
    RAW.test(name) ? decodeAs("shift_jis", toOs(name) as Buffer) : name,
  );

export const displayName = (file: string): string => (file === "-" ? "<stdin>" : readable(file));

export const stem = (file: string): string =>
  file === "-" ? "stdin" : parse(readable(file)).name.replace(/\.aozora$/, "");

export const realPath = (path: string): string => fromOs(realpathSync.native(toOs(path), "buffer"));

export const namesIn = (folder: string): string[] =>
  readdirSync(toOs(folder), { encoding: "buffer" }).map(fromOs);

/** Node has already garbled such a name on the command line, so it is sought in its folder. */
export function fromArgument(path: string): string {
  if (!path.includes("\uFFFD")) return path;
  const folder = fromArgument(dirname(path));
  try {
    const found = namesIn(folder).filter((name) => toOs(name).toString() === basename(path));
    return found.length === 1 ? join(folder, found[0]) : path;
  } catch {
    return path;
  }
}

/** A file of the installed package. */
export const packageFile = (path: string): string =>
  join(createRequire(import.meta.url).resolve("tree-sitter-aozora/package.json"), "..", path);
