// Carries out a plan as a whole, or not at all.

import { existsSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { withName } from "../files/errors.ts";
import { readPatiently } from "../files/in-use.ts";
import { writeAtomically } from "../files/outputs.ts";
import { Failure } from "../report/report.ts";
import { filled, words } from "../report/words.ts";
import type { Plan } from "./plan.ts";

// biome-ignore format: a table
const SAYS = {
  untouched: words("Nothing was changed. {reason}", "何も変更していません。{reason}"),
  stuck: words("{reason} These could not be put back as they were: {paths}", "{reason} 次のファイルは元に戻せませんでした: {paths}"),
};

interface Change {
  path: string;
  undo(): void;
}

/** The file, or the outermost of the folders that writing it will make. */
const firstMissing = (path: string): string =>
  existsSync(dirname(path)) || dirname(path) === path ? path : firstMissing(dirname(path));

/** Gives the paths at which it failed. */
function undoAll(changes: Change[]): string[] {
  return changes.reverse().flatMap(({ path, undo }) => {
    try {
      undo();
      return [];
    } catch {
      return [path];
    }
  });
}

/** Gives the number of files that changed. */
export function applyPlan({ files, finish }: Plan): number {
  const changes: Change[] = [];
  try {
    const due = files
      .map(({ path, content }) => ({
        path,
        bytes: content(),
        old: existsSync(path) ? readPatiently(path) : undefined,
      }))
      .filter(({ bytes, old }) => !old?.equals(bytes));
    for (const { path, bytes, old } of due) {
      const made = firstMissing(path);
      // A write that fails may already have made folders, but leaves an old file as it was.
      if (!old)
        changes.push({ path, undo: () => existsSync(made) && rmSync(made, { recursive: true }) });
      writeAtomically(path, bytes);
      if (old) changes.push({ path, undo: () => writeAtomically(path, old) });
    }
    finish?.();
    return due.length;
  } catch (cause) {
    const [reason, paths] = [withName(cause), undoAll(changes).join(", ")];
    throw new Failure(
      paths ? filled(SAYS.stuck, { reason, paths }) : filled(SAYS.untouched, { reason }),
      { cause },
    );
  }
}
