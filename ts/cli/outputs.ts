import {
  chmodSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { reasonOf, UsageError } from "./failure.ts";
import { print } from "./terminal.ts";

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
    mkdirSync(dirname(target), { recursive: true });
    temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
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

/** To a file, or without one to stdout. */
export function emit(output: string | undefined, text: string): void {
  if (output === undefined || output === "-") print(text);
  else writeAtomically(output, text);
}
