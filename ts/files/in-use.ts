// Windows refuses a file that another program holds open. A virus scanner or a sync client lets go
// in a moment; Excel does not.

import { closeSync, openSync, type PathLike, readFileSync, renameSync } from "node:fs";

const PAUSES_MS = [10, 20, 40, 80, 150, 300, 400];

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Tries again for a second while the file is in use. */
export function patiently<T>(action: () => T): T {
  for (const pause of PAUSES_MS) {
    try {
      return action();
    } catch (error) {
      if (codeOf(error) !== "EBUSY") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return action();
}

export const readPatiently = (path: PathLike): Buffer => patiently(() => readFileSync(path));

/** Whether nothing but another program can stand in the way of changing the file. */
function isPermitted(path: PathLike): boolean {
  try {
    closeSync(openSync(path, "r+"));
    return true;
  } catch (error) {
    return codeOf(error) === "EBUSY";
  }
}

/** Windows says that renaming onto an open file is not permitted, which here becomes EBUSY. */
export function renamePatiently(from: PathLike, to: PathLike): void {
  patiently(() => {
    try {
      renameSync(from, to);
    } catch (error) {
      const held = process.platform === "win32" && codeOf(error) === "EPERM" && isPermitted(to);
      throw held ? Object.assign(error as Error, { code: "EBUSY" }) : error;
    }
  });
}
