import { Failure } from "../report/report.ts";
import type { Message } from "../report/words.ts";

/** The command line is at fault, rather than a file. */
export class UsageError extends Failure {
  constructor(said: Message | string) {
    super(typeof said === "string" ? { en: said, ja: said, args: {} } : said);
    if (typeof said === "string") Object.assign(this, { said: undefined });
  }
}

/** One of several files that make one result is at fault. */
export class FileError extends Error {
  readonly file: string;

  constructor(file: string, cause: unknown) {
    super(reasonOf(cause), { cause });
    this.file = file;
  }
}

const REASONS: Record<string, string> = {
  ENOENT: "No such file or folder.",
  EISDIR: "This is a folder, not a file.",
  ENOTDIR: "Part of the path is not a folder.",
  EACCES: "Permission denied.",
  EPERM: "Permission denied.",
  EROFS: "The file system is read-only.",
  ENAMETOOLONG: "The path is too long.",
  ELOOP: "The links run in a circle.",
  ENOSPC: "The disk is full.",
};

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message;
}
