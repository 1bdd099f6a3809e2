// Which files of a folder are the manuscript, and in what order.

import { formatOf } from "../formats/names.ts";
import type { Report } from "../report/report.ts";
import { byFolders, type Folder, type Lists } from "./folder.ts";
import { guessChapters } from "./guess.ts";
import { applyLists, textsAmong } from "./lists.ts";
import { isMisnamedSettings, isRepositoryFile } from "./names.ts";
import { inNaturalOrder } from "./order.ts";
import { folderReport, leftOutReports } from "./reports.ts";

export interface Selection {
  files: string[];
  /** What was left out, and what is wrong with the lists. */
  reports: Report[];
}

/** An aozora.toml that concerns the folder. */
export interface Scope extends Lists {
  /** Its own folder, if that is below: `part/`. */
  below?: string;
  /** Or else the way from its folder down to this one, and its other files. */
  above?: { path: string; files: string[] };
}

interface Narrowed extends Selection {
  /** The files that a list names, each list in its order. */
  lists: string[][];
}

const isPage = (file: string): boolean => formatOf(file) === "html";

/** Takes out what the lists leave out. The outer aozora.toml comes first, and its list decides. */
function narrow(folder: Folder, scopes: Scope[]): Narrowed {
  const reports: Report[] = folder.files
    .filter(isMisnamedSettings)
    .map((name) => folderReport("settings-misnamed", { name }));
  let files = folder.files.filter((file) => !isMisnamedSettings(file));
  const lists: string[][] = [];
  for (const { below = "", above, ...given } of scopes) {
    if (!given.chapters && !given.exclude) continue;
    const own = files.filter((file) => file.startsWith(below));
    if (lists.some((list) => list.some((file) => file.startsWith(below)))) continue;
    const here = new Map(own.map((file) => [(above?.path ?? "") + file.slice(below.length), file]));
    const listed = applyLists([...new Set([...here.keys(), ...(above?.files ?? [])])], given);
    const inHere = (some: Iterable<string>): string[] =>
      [...some].flatMap((file) => here.get(file) ?? []);
    const [chapters, excluded] = [inHere(listed.chapters ?? []), new Set(inHere(listed.excluded))];
    // Whoever names a subfolder that the lists leave out wants it all the same.
    const isList = listed.chapters && (!above || chapters.length > 0);
    if (above && excluded.size === own.length) continue;
    for (const each of listed.unmatched) reports.push(folderReport("entry-unmatched", each));
    for (const name of listed.overruled)
      reports.push(folderReport("listed-and-excluded", { name }));
    const taken = new Set(chapters);
    const unlisted = isList ? own.filter((file) => !taken.has(file) && !excluded.has(file)) : [];
    if (unlisted.length > 0)
      reports.push(
        folderReport("not-listed", { names: byFolders(unlisted, folder.files).join(", ") }),
      );
    if (isList) lists.push(chapters);
    const gone = new Set([...excluded, ...unlisted]);
    files = files.filter((file) => !gone.has(file));
  }
  return { files, reports, lists };
}

/** The files of each list take their places in the list's order. */
function inListedOrder(files: string[], lists: string[][]): string[] {
  const next = new Map(
    lists.flatMap((list) => {
      const queue = list.values();
      return list.map((file) => [file, queue] as const);
    }),
  );
  return files.map((file) => next.get(file)?.next().value ?? file);
}

/** The chapters of one book: for `book`, `count` and the editors. */
export function chaptersOf(folder: Folder, scopes: Scope[] = []): Selection {
  const { files, reports, lists } = narrow(folder, scopes);
  const listed = new Set(lists.flat());
  if (lists.length === 1 && listed.size === files.length) return { files: lists[0], reports };
  const { chapters, leftOut } = guessChapters(folder, files);
  const back = [...listed].filter((file) => leftOut.delete(file));
  const all = back.length > 0 ? inNaturalOrder([...chapters, ...back]) : chapters;
  return {
    files: inListedOrder(all, lists),
    reports: [...reports, ...leftOutReports(leftOut, folder.files)],
  };
}

/** Works that stand each for itself, as in a library. */
export function separateWorksOf(folder: Folder, scopes: Scope[] = []): Selection {
  const { files, reports, lists } = narrow(folder, scopes);
  const taken = new Set([...textsAmong(files), ...lists.flat()]);
  const leftOut = new Map(
    files
      .filter((file) => !taken.has(file))
      .map((file) => [file, isRepositoryFile(file) ? "repository" : "page"] as const),
  );
  return {
    files: inListedOrder(inNaturalOrder([...taken]), lists),
    reports: [...reports, ...leftOutReports(leftOut, folder.files)],
  };
}

/** Every text, with no guess: for `check`, `fmt`, `query` and `render`. */
export function textsOf(folder: Folder, scopes: Scope[] = []): Selection {
  const { files, reports, lists } = narrow(folder, scopes);
  const listed = new Set(lists.flat());
  const others = files.filter((file) => !listed.has(file));
  const hasTexts = others.some((file) => formatOf(file) === "aozora" && !isRepositoryFile(file));
  const skipped = new Set(hasTexts ? others.filter((file) => formatOf(file) === "markdown") : []);
  if (skipped.size > 0)
    reports.push(
      folderReport("markdown-skipped", { names: byFolders([...skipped], folder.files).join(", ") }),
    );
  return {
    files: inListedOrder(files, lists).filter((file) => !skipped.has(file) && !isPage(file)),
    reports,
  };
}
