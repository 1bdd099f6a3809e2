// A writer's folder as the rest of manuscript/ sees it, whatever file system holds it.

export interface Folder {
  name: string;
  /** The texts in and below it, as paths from it with `/` between the names. */
  files: string[];
  /** In bytes. */
  size(file: string): number;
  /** Nothing for a file that cannot be read as text. */
  text(file: string): string | undefined;
}

/** What aozora.toml says of the folder's files. */
export interface Lists {
  /** Files, folders and globs, in the book's order. */
  chapters?: string[];
  exclude?: string[];
}

export const WORK_EXTENSIONS = ["txt", "aozora", "zip"];
export const TEXT_EXTENSIONS = [...WORK_EXTENSIONS, "md", "markdown", "html", "xhtml", "htm"];

export const nameOf = (file: string): string => file.slice(file.lastIndexOf("/") + 1);

export const withoutExtension = (file: string): string => file.replace(/(\.[a-z]+)+$/i, "");

const foldersOf = (file: string): string[] =>
  [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1));

/** Names `some` briefly: a folder stands for its files if it has none but those. */
export function byFolders(some: string[], all: string[]): string[] {
  const named = new Set(some);
  const mixed = new Set(all.filter((file) => !named.has(file)).flatMap(foldersOf));
  return [...new Set(some.map((file) => foldersOf(file).find((each) => !mixed.has(each)) ?? file))];
}
