import {
  chmodSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { reasonOf, UsageError } from "./errors.ts";

/** Tells apart the threads and processes that may write beside each other. */
const WRITER = Math.floor(Math.random() * 1e9);

export const temporaryName = (path: string): string =>
  join(dirname(path), `.${basename(path).slice(0, 40)}.${WRITER}.tmp`);

export const isTemporary = (name: string): boolean => /^\..*\.\d+\.tmp$/s.test(name);

/** The file is either as it was or whole. A link stays a link, and the mode is kept. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      writeFileSync(path, data);
      return;
    }
    const target = existing ? realpathSync(path) : path;
    if (!existsSync(dirname(target))) mkdirSync(dirname(target), { recursive: true });
    temporary = temporaryName(target);
    writeFileSync(temporary, data);
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (cause) {
    if (temporary) rmSync(temporary, { force: true });
    throw new Error(`Cannot write ${path}: ${reasonOf(cause)}`, { cause });
  }
}

function identity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

export function refuseToOverwrite(inputs: string[], outputs: (string | undefined)[]): void {
  const read = new Set(inputs.map((input) => identity(input === "-" ? "/dev/stdin" : input)));
  read.delete(undefined);
  const clash = outputs.find((output) => output !== undefined && read.has(identity(output)));
  if (clash) throw new UsageError(`${clash} is an input; choose another output.`);
}
