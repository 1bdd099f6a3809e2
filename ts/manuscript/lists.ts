// What the entries of `chapters` and `exclude` stand for.

import picomatch from "picomatch/posix.js";
import { formatOf } from "../formats/names.ts";
import type { Lists } from "./folder.ts";
import { isRepositoryFile } from "./names.ts";
import { inNaturalOrder } from "./order.ts";

/** Windows writes backslashes, and macOS may store が as two characters. */
const tidy = (path: string): string =>
  path
    .normalize("NFC")
    .replaceAll("\\", "/")
    .replace(/^(?:\.(?:\/+|$))+|\/+$/g, "");

/** Brackets are common in names, so they also match themselves. Case counts for nothing, as on Windows. */
export function globMatcher(glob: string): (path: string) => boolean {
  const forms = [/[()!+@|"]/g, /[()!+@|"[\]{}]/g].map((signs) => tidy(glob).replace(signs, "\\$&"));
  const matches = picomatch(forms, { nocase: true, dot: true });
  return (path) => matches(path.normalize("NFC"));
}

/** An entry as a file's name, or else as a folder's, or else as a glob of either. */
function matcherOf(files: string[]): (entry: string) => { named?: string; found: string[] } {
  const byName = new Map(files.map((file) => [file.normalize("NFC"), file]));
  return (entry) => {
    const path = tidy(entry);
    const named = byName.get(path);
    if (named) return { named, found: [named] };
    if (path === "") return { found: entry === "" ? [] : files };
    const within = files.filter((file) => file.normalize("NFC").startsWith(`${path}/`));
    if (within.length > 0) return { found: within };
    const [itself, below] = [globMatcher(path), globMatcher(`${path}/**/*`)];
    return { found: files.filter((file) => itself(file) || below(file)) };
  };
}

/** Without a README or rendered pages, unless the entry can mean nothing else. */
export function textsAmong(files: string[]): string[] {
  const own = files.filter((file) => !isRepositoryFile(file));
  const texts = own.filter((file) => formatOf(file) !== "html");
  return [texts, own].find((some) => some.length > 0) ?? files;
}

export interface Listed {
  /** Nothing if there is no list. */
  chapters?: string[];
  excluded: Set<string>;
  /** Named in `chapters`, and taken out again by `exclude`. */
  overruled: string[];
  unmatched: { key: keyof Lists; entry: string }[];
}

export function applyLists(files: string[], lists: Lists): Listed {
  const match = matcherOf(files);
  const unmatched: Listed["unmatched"] = [];
  const [listed, excludes] = (["chapters", "exclude"] as const).map((key) =>
    (lists[key] ?? []).map((entry) => {
      const matched = match(entry);
      if (matched.found.length === 0) unmatched.push({ key, entry });
      return matched;
    }),
  );
  const excluded = new Set(excludes.flatMap(({ found }) => found));
  // A file that is named stands where it is named, even if an earlier glob matches it.
  const placed = new Set(listed.map(({ named }) => named));
  const chapters = listed
    .flatMap(
      ({ named, found }) =>
        named ?? inNaturalOrder(textsAmong(found)).filter((file) => !placed.has(file)),
    )
    .filter((file) => !excluded.has(file));
  const overruled = [...excluded].filter((file) => placed.has(file));
  return { chapters: lists.chapters && [...new Set(chapters)], excluded, overruled, unmatched };
}
