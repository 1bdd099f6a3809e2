import type { Stats } from "node:fs";
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { Failure } from "../report/report.ts";
import { filled, message, words } from "../report/words.ts";
import { fileReport, messageOf, UsageError } from "./errors.ts";
import { patiently, renamePatiently } from "./in-use.ts";
import { readable, realPath, toOs } from "./paths.ts";

// biome-ignore format: a table
const SAYS = {
  readOnly: message("The file is read-only.", "ファイルが読み取り専用です。"),
  isInput: words("{clash} is an input; choose another output.", "{clash} は入力ファイルです。別の出力先を指定してください。"),
};

type Data = string | Uint8Array;
type OsPath = string | Buffer;

/** Tells apart the threads and processes that may write beside each other. */
const WRITER = Math.floor(Math.random() * 1e9);

export const temporaryName = (path: string): string =>
  join(dirname(path), `.${basename(path).slice(0, 40)}.${WRITER}.tmp`);

export const isTemporary = (name: string): boolean => /^\..*\.\d+\.tmp$/s.test(name);

/** Calls `place` with a whole copy of the data that lies beside the path. */
function withCopy<T>(
  path: string,
  target: () => string,
  data: Data,
  place: (copy: OsPath, target: OsPath) => T,
): T {
  let copy: OsPath | undefined;
  try {
    const file = target();
    if (!existsSync(toOs(dirname(file)))) mkdirSync(toOs(dirname(file)), { recursive: true });
    copy = toOs(temporaryName(file));
    writeFileSync(copy, data);
    return place(copy, toOs(file));
  } catch (cause) {
    const said = fileReport("unwritable", { path: readable(path), reason: messageOf(cause) });
    throw new Failure(said, { cause });
  } finally {
    if (copy) patiently(() => rmSync(copy as OsPath, { force: true }));
  }
}

/** False if the file would not pass for the old one. */
function takeOver(copy: OsPath, { nlink, uid, gid, mode }: Stats): boolean {
  try {
    const own = statSync(copy);
    if (own.uid !== uid || own.gid !== gid) chownSync(copy, uid, gid);
    chmodSync(copy, mode);
    return nlink === 1;
  } catch {
    return false;
  }
}

/**
 * The file is either as it was or whole, and keeps its links, owner and mode. Where no other file
 * can stand in for it, it is written in place, once a copy has shown that there is room.
 */
export function writeAtomically(path: string, data: Data): void {
  const os = toOs(path);
  const existing = existsSync(os) ? statSync(os) : undefined;
  const target = (): string => {
    if (!existing) return path;
    if (existing.isFile() && (existing.mode & 0o222) === 0) throw new Failure(SAYS.readOnly);
    accessSync(os, constants.W_OK);
    return realPath(path);
  };
  if (existing && !existing.isFile() && !existing.isDirectory()) writeFileSync(os, data);
  else
    withCopy(path, target, data, (copy, file) =>
      !existing || takeOver(copy, existing)
        ? renamePatiently(copy, file)
        : patiently(() => writeFileSync(file, data)),
    );
}

/** False if the file is there. Of several writers at once, only one gets true. */
export function writeIfAbsent(path: string, data: Data): boolean {
  const taken = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "EEXIST";
  return withCopy(
    path,
    () => path,
    data,
    (copy, file) => {
      try {
        try {
          linkSync(copy, file);
        } catch (error) {
          if (taken(error)) throw error;
          // Not every file system has links.
          copyFileSync(copy, file, constants.COPYFILE_EXCL);
        }
        return true;
      } catch (error) {
        if (taken(error)) return false;
        throw error;
      }
    },
  );
}

/** Whether `folder`, or the place where it will be made, takes two names for the same file. */
export function confuses(folder: string, one: string, other: string): boolean {
  if (!existsSync(toOs(folder)) && dirname(folder) !== folder)
    return confuses(dirname(folder), one, other);
  const probe = (name: string): OsPath =>
    toOs(join(folder, `.${name.replace(/[\\/]/g, "-")}.${WRITER}.tmp`));
  try {
    writeFileSync(probe(one), "");
  } catch {
    return true;
  }
  const same = existsSync(probe(other));
  patiently(() => rmSync(probe(one)));
  return same;
}

function identity(path: string): string | undefined {
  try {
    const stats = statSync(toOs(path), { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

export function refuseToOverwrite(inputs: string[], outputs: (string | undefined)[]): void {
  const read = new Set(inputs.map((input) => identity(input === "-" ? "/dev/stdin" : input)));
  read.delete(undefined);
  const clash = outputs.find((output) => output !== undefined && read.has(identity(output)));
  if (clash) throw new UsageError(filled(SAYS.isInput, { clash }));
}
