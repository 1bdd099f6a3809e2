// Finds the works in folders.

import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { WORK_EXTENSIONS } from "../manuscript/folder.ts";
import { filled, words } from "../report/words.ts";
import { UsageError } from "./errors.ts";
import { displayName, fromArgument, fromOs, toOs } from "./paths.ts";

// biome-ignore format: a table
const SAYS = {
  corpus: words("{name} is a corpus; name the folder of its works.", "{name} はコーパスです。元の作品のフォルダーを指定してください。"),
  empty: words("{name} holds no .{others} or .{last} file.", "{name} に .{others}, .{last} のファイルが見つかりません。"),
};

export const CORPUS_MANIFEST = "corpus.json";

function stat(path: string): Stats | undefined {
  try {
    return statSync(toOs(path));
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean =>
  path !== "-" && stat(path)?.isDirectory() === true;

function isCorpus(folder: string): boolean {
  try {
    return (
      "format_version" in JSON.parse(readFileSync(toOs(join(folder, CORPUS_MANIFEST)), "utf8"))
    );
  } catch {
    return false;
  }
}

export function worksIn(root: string, extensions: string[]): string[] {
  const wanted = new RegExp(`\\.(${extensions.join("|")})$`, "i");
  const [works, links, seen] = [[] as string[], [root], new Set<string>()];
  const visit = (folder: string): void => {
    const { dev, ino } = statSync(toOs(folder), { bigint: true });
    if (seen.has(`${dev}:${ino}`)) return;
    seen.add(`${dev}:${ino}`);
    const entries = readdirSync(toOs(folder), { encoding: "buffer", withFileTypes: true })
      .map((entry) => ({ entry, name: fromOs(entry.name) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    if (entries.some(({ name }) => name === CORPUS_MANIFEST) && isCorpus(folder)) return;
    for (const { entry, name } of entries) {
      if (name.startsWith(".") || name === "node_modules") continue;
      const path = join(folder, name);
      if (entry.isDirectory()) enter(path);
      else if (entry.isSymbolicLink() && isFolder(path)) links.push(path);
      else if (wanted.test(name)) works.push(path);
    }
  };
  const enter = (folder: string): void => {
    try {
      visit(folder);
    } catch {
      // It stands in the list as a file would, so that reading it names it and the cause.
      works.push(folder);
    }
  };
  // Links come last, so that a folder that is also linked to goes by its own name.
  for (const folder of links) enter(folder);
  return works;
}

/** The error for a folder in which there is nothing to read. */
export function nothingIn(folder: string, extensions: string[]): UsageError {
  const name = displayName(folder);
  const [others, last] = [extensions.slice(0, -1).join(", ."), extensions[extensions.length - 1]];
  return new UsageError(
    isCorpus(folder) ? filled(SAYS.corpus, { name }) : filled(SAYS.empty, { name, others, last }),
  );
}

/** Puts the works in each folder, and below it, in the folder's place, whatever aozora.toml lists. */
export function expandFolders(paths: string[]): string[] {
  return paths.map(fromArgument).flatMap((path) => {
    if (!isFolder(path)) return [path];
    const works = worksIn(path, WORK_EXTENSIONS);
    if (works.length === 0) throw nothingIn(path, WORK_EXTENSIONS);
    return works;
  });
}
