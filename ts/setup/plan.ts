// What setting up an editor writes: files of ours, and a marked block in a file of the user's.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../files/paths.ts";
import type { Message } from "../report/words.ts";

export interface PlannedFile {
  path: string;
  /** It is not made for a dry run, and may fail. */
  content(): Buffer;
  /** What goes into a file of the user's. */
  block?: string;
}

export interface Plan {
  files: PlannedFile[];
  /** What is left for the user to do, or to know. */
  advice: Message[];
  finish?(): void;
}

/** An editor that is started from the desktop may have neither Node nor the command on its path. */
export const serverCommand = (): string[] => [
  process.execPath,
  packageFile("dist/cli.cjs"),
  "lsp",
  "--stdio",
];

export const isWindows = process.platform === "win32";

export const configHome = (): string =>
  process.env.XDG_CONFIG_HOME || (isWindows && process.env.APPDATA) || join(homedir(), ".config");

export const dataHome = (): string =>
  process.env.XDG_DATA_HOME ||
  (isWindows && process.env.LOCALAPPDATA) ||
  join(homedir(), ".local/share");

export const textFile = (path: string, text: string): PlannedFile => ({
  path,
  content: () => Buffer.from(text),
});

export const packageText = (path: string): string => readFileSync(packageFile(path), "utf8");

/** The files of a folder of the package, but for what a build has left there. */
export function copies(folder: string, target: string, skip = /^$/): PlannedFile[] {
  const root = packageFile(folder);
  return (readdirSync(root, { recursive: true }) as string[])
    .filter((name) => !skip.test(name) && statSync(join(root, name)).isFile())
    .sort()
    .map((name) => ({ path: join(target, name), content: () => readFileSync(join(root, name)) }));
}
