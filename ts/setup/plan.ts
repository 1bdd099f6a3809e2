// What setting up an editor writes: files of ours, and a marked block in a file of the user's.

import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../files/paths.ts";
import { Failure } from "../report/report.ts";
import { filled, type Message, words } from "../report/words.ts";

// biome-ignore format: a table
const SAYS = {
  unbuilt: words("{compiler} could not build the parser: {reason}", "{compiler} でパーサーをビルドできません: {reason}"),
  noCompiler: words("The parser needs a C compiler. Install {compiler}, or name another in CC, and run this again.", "パーサーのビルドには C コンパイラーが必要です。{compiler} をインストールするか、環境変数 CC で指定して、もう一度実行してください。"),
  unclosed: words('{path} has the line "aozora-ts setup: begin" but not its end; remove that line.', '{path} に "aozora-ts setup: begin" の行がありますが、対応する end の行がありません。その行を削除してください。'),
};

export interface PlannedFile {
  path: string;
  /** It is made only when it is written, and may fail by itself. */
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

export function parserFile(path: string): PlannedFile {
  const content = (): Buffer => {
    const folder = mkdtempSync(join(tmpdir(), "aozora-"));
    const [compiler, output] = [
      process.env.CC || (isWindows ? "gcc" : "cc"),
      join(folder, "parser"),
    ];
    try {
      const args = [
        "-O2",
        "-std=c11",
        "-shared",
        "-fPIC",
        "-I.",
        "parser.c",
        "scanner.c",
        "-o",
        `${output}.so`,
      ];
      const { status, stderr } = spawnSync(compiler, args, {
        cwd: packageFile("src"),
        encoding: "utf8",
      });
      if (status === 0) return readFileSync(`${output}.so`);
      throw new Failure(
        stderr
          ? filled(SAYS.unbuilt, { compiler, reason: stderr.trim().split("\n")[0] })
          : filled(SAYS.noCompiler, { compiler }),
      );
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
  return { path, content };
}

/** The user's file without our block. `comment` starts a comment in its language. Its bytes are kept as Latin-1. */
export function partsOf(
  path: string,
  comment: string,
): { before: string; after: string; marks: string[] } {
  const text = existsSync(path) ? readFileSync(path, "latin1") : "";
  const marks = ["begin", "end"].map((edge) => `${comment} aozora-ts setup: ${edge}`);
  const start = text.indexOf(marks[0]);
  const end = text.indexOf(marks[1], start);
  if (start >= 0 && end < 0) throw new Failure(filled(SAYS.unclosed, { path }));
  if (start >= 0)
    return { before: text.slice(0, start), after: text.slice(end + marks[1].length), marks };
  return { before: text && `${text}${text.endsWith("\n") ? "" : "\n"}\n`, after: "\n", marks };
}

export function blockFile(path: string, comment: string, lines: string): PlannedFile {
  const { before, after, marks } = partsOf(path, comment);
  const block = `${marks[0]}\n${lines.trim()}\n${marks[1]}`;
  return {
    path,
    block,
    content: () =>
      Buffer.concat([
        Buffer.from(before, "latin1"),
        Buffer.from(block),
        Buffer.from(after, "latin1"),
      ]),
  };
}
