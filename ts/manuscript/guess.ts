// Which files are the chapters, where no list says. A file in doubt is kept.

import { formatOf } from "../formats/names.ts";
import { decodePath } from "../html/escape.ts";
import { joinedCopies } from "./copies.ts";
import { type Folder, withoutExtension } from "./folder.ts";
import { type Aside, asidesAmong, isChapterName, isChaptersFolder } from "./names.ts";
import { inNaturalOrder } from "./order.ts";

export type Reason = Aside | "page" | "copy" | "fullerCopy" | "elsewhere";

export interface Guess {
  chapters: string[];
  leftOut: Map<string, Reason>;
}

const looksLikeChapter = (file: string): boolean =>
  withoutExtension(file).split("/").some(isChapterName);

/** The subfolder with most of the text, if its name or its files' names say that they are chapters. */
function chaptersFolder(folder: Folder, files: string[]): string | undefined {
  const tops = new Set(files.flatMap((file) => /^[^/]+\//.exec(file) ?? []));
  const sizeOf = (some: string[]): number => some.reduce((sum, file) => sum + folder.size(file), 0);
  const likely = [...tops].filter((top) => isChaptersFolder(top.slice(0, -1)));
  const numbered = new Set(
    files.filter(looksLikeChapter).flatMap((file) => /^[^/]+\//.exec(file) ?? []),
  );
  const [top, another] = likely.length > 0 ? likely : numbered;
  if (!top || another || isChapterName(top.slice(0, -1))) return undefined;
  const within = files.filter((file) => file.startsWith(top));
  const evident = likely.length > 0 || within.filter(looksLikeChapter).length >= 3;
  return evident && 2 * sizeOf(within) > sizeOf(files) ? top : undefined;
}

/** GitBook's SUMMARY.md gives the order, if it links to every chapter. */
function ordered(folder: Folder, files: string[]): string[] {
  const summary = folder.files.includes("SUMMARY.md") ? folder.text("SUMMARY.md") : undefined;
  const links = [...(summary ?? "").matchAll(/\]\((?:\.\/)?([^()\n]+)\)/g)];
  const wanted = new Set(files);
  const linked = new Set(links.map(([, to]) => decodePath(to)).filter((to) => wanted.has(to)));
  return linked.size === files.length ? [...linked] : inNaturalOrder(files);
}

/** If the names set everything aside, these come back, in this order. */
const LAST_RESORTS: Aside[] = ["draft", "notes", "template", "repository"];

export function guessChapters(folder: Folder, files: string[]): Guess {
  const leftOut = new Map<string, Reason>(asidesAmong(files));
  const kept = (): string[] => files.filter((file) => !leftOut.has(file));
  for (const resort of LAST_RESORTS) {
    if (kept().length > 0) break;
    for (const [file, reason] of leftOut) if (reason === resort) leftOut.delete(file);
  }
  // Beside texts, a page is what they were rendered to.
  const pages = kept().filter((file) => formatOf(file) === "html");
  if (pages.length < kept().length) for (const page of pages) leftOut.set(page, "page");

  for (const [copy, fuller] of joinedCopies(folder, kept()))
    leftOut.set(copy, fuller ? "fullerCopy" : "copy");

  const top = chaptersFolder(folder, kept());
  for (const file of top ? kept() : [])
    if (!file.startsWith(top as string) && !looksLikeChapter(file)) leftOut.set(file, "elsewhere");
  return { chapters: ordered(folder, kept()), leftOut };
}
