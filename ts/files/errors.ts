import { REASON } from "../encoding/reports.ts";
import { Failure, type Report, reporter, saidBy } from "../report/report.ts";
import { type Message, message, say, words } from "../report/words.ts";

// biome-ignore format: a table
export const fileReport = reporter("error", {
  inaccessible: { ...REASON,
    why: words("The system refused to open a file or folder. Check its path and its permissions.", "ファイルまたはフォルダーを開けません。パスとアクセス権を確認してください。") },
  "file-in-use": { ...words("The file is in use by another program. Close it there, and try again.", "ファイルが別のプログラムで使用中です。そのプログラムで閉じてから、もう一度実行してください。"),
    why: words("On Windows, a file that a program such as Excel holds open cannot be replaced, and at times cannot be read. It was tried for a second, and is left as it was.", "Windows では、Excel などで開いているファイルは置き換えられず、読み込めないこともあります。1 秒ほど再試行しましたが、使用中のままでした。ファイルは変更していません。") },
  unwritable: { ...words("Cannot write {path}: {reason}", "{path} に書き込めません: {reason}"),
    why: words("The output could not be saved. A file that was already there is left as it was.", "出力を保存できません。既存のファイルは変更されません。") },
  "empty-file": { ...words("The file is empty.", "ファイルが空です。"),
    why: words("A file without text is left out of a corpus.", "本文のないファイルはコーパスに収録しません。") },
  "damaged-zip": { ...words("The zip cannot be read: {reason}", "zip ファイルを読み込めません: {reason}"),
    why: words("The zip is damaged, incomplete or encrypted. Download it again, or unpack it yourself.", "zip ファイルが壊れているか、暗号化されています。ダウンロードし直すか、展開してから指定してください。") },
  "unsuitable-zip": { ...REASON,
    why: words("A zip is only read, and must hold exactly one text. Unpack it, and name the text.", "zip ファイルは、テキストが一つだけ入ったものを読み込めます。書き換えはできません。展開してからテキストを指定してください。") },
  "invalid-settings": { ...words("{path}:{line}: {reason}", "{path}:{line}: {reason}"),
    why: words("The aozora.toml that applies to the file has a mistake. Correct the line that is named.", "ファイルに適用される aozora.toml に誤りがあります。表示された行を修正してください。") },
  "invalid-json": { ...REASON,
    why: words("A JSON file is damaged or incomplete. Correct it, or make it again.", "JSON ファイルが壊れているか、途中で切れています。修正するか、作り直してください。") },
});

export const fileError = (code: "unsuitable-zip" | "invalid-json", reason: Message): Failure =>
  new Failure(fileReport(code, { reason }));

/** The command line is at fault, rather than a file. */
export class UsageError extends Failure {}

/** One of several files that make one result is at fault. */
export class FileError extends Failure {
  readonly file: string;

  constructor(file: string, cause: unknown) {
    super(messageOf(cause), { cause });
    this.file = file;
  }
}

const DENIED = message("Permission denied.", "アクセス権がありません。");

// biome-ignore format: a table
const SYSTEM_ERRORS: Record<string, Message> = {
  ENOENT: message("No such file or folder.", "ファイルまたはフォルダーが見つかりません。"),
  EISDIR: message("This is a folder, not a file.", "ファイルではなくフォルダーです。"),
  ENOTDIR: message("Part of the path is not a folder.", "パスの途中にフォルダーでないものがあります。"),
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: message("The file system is read-only.", "ファイルシステムが読み取り専用です。"),
  ENAMETOOLONG: message("The path is too long.", "パスが長すぎます。"),
  ELOOP: message("The symbolic links form a loop.", "シンボリックリンクが循環しています。"),
  ENOSPC: message("The disk is full.", "ディスクの空き容量が足りません。"),
};

/** What any error has to say, the system's included. */
export function messageOf(error: unknown): Message | Report {
  const code = (error as NodeJS.ErrnoException | undefined)?.code ?? "";
  if (code === "EBUSY") return fileReport("file-in-use", {});
  const reason = SYSTEM_ERRORS[code];
  return reason ? fileReport("inaccessible", { reason }) : saidBy(error);
}

/** The same, after the name of what it concerns. */
export const about = (name: string, error: unknown): Message =>
  message("{name}: {reason}", "{name}: {reason}", { name, reason: messageOf(error) });

/** For where nothing else says which file is meant: a system's error comes after its path. */
export function withName(error: unknown): Message | Report {
  const { path, dest = path } = Object(error) as { path?: string; dest?: string };
  return dest === undefined ? messageOf(error) : about(dest, error);
}

/** In English, for what is stored. */
export const reasonOf = (error: unknown): string => say(messageOf(error), "en");
