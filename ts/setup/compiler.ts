// Builds the parser as the shared library that an editor loads.

import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { installHint } from "../files/install-hints.ts";
import { packageFile } from "../files/paths.ts";
import { Failure } from "../report/report.ts";
import { filled, words } from "../report/words.ts";
import { isWindows, type PlannedFile } from "./plan.ts";

// biome-ignore format: a table
const SAYS = {
  unbuilt: words("{compiler} could not build the parser: {reason}", "{compiler} でパーサーをビルドできません: {reason}"),
  silent: words("it ended with {status} and no library", "ライブラリを作らずに終了しました（{status}）"),
  noCompiler: words("The parser needs a C compiler, and {compiler} was not found; CC can name another. {hint}", "パーサーのビルドには C コンパイラーが必要ですが、{compiler} が見つかりません。環境変数 CC で別のものも指定できます。{hint}"),
};

/** CC is a program, whose path may have spaces, or a command with arguments and quotes. */
function commandOf(compiler: string): string[] {
  const [program = compiler, ...args] = existsSync(compiler)
    ? [compiler]
    : (compiler.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) =>
        word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"),
      );
  return [basename(program) === program ? program : resolve(program), ...args];
}

function buildParser(): Buffer {
  const compiler = process.env.CC?.trim() || (isWindows ? "gcc" : "cc");
  const [program, ...own] = commandOf(compiler);
  const folder = mkdtempSync(join(tmpdir(), "aozora-"));
  const library = join(folder, "parser.so");
  const flags = ["-O2", "-std=c11", "-shared", ...(isWindows ? [] : ["-fPIC"]), "-I."];
  try {
    const { error, signal, status, stderr } = spawnSync(
      program,
      [...own, ...flags, "parser.c", "scanner.c", "-o", library],
      { cwd: packageFile("src"), encoding: "utf8" },
    );
    if (status === 0 && existsSync(library)) return readFileSync(library);
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT")
      throw new Failure(filled(SAYS.noCompiler, { compiler, hint: installHint("compiler") }));
    const reason =
      error?.message ||
      stderr.trim().split(/\r?\n/)[0] ||
      filled(SAYS.silent, { status: String(signal ?? status) });
    throw new Failure(filled(SAYS.unbuilt, { compiler, reason }));
  } finally {
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
}

export const parserFile = (path: string): PlannedFile => ({ path, content: buildParser });
