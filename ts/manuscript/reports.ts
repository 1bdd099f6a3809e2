import { type Report, reporter } from "../report/report.ts";
import { type Message, message, words } from "../report/words.ts";
import { byFolders } from "./folder.ts";
import type { Reason } from "./guess.ts";

// biome-ignore format: a table
export const folderReport = reporter("warning", {
  "left-out": { ...words("left out as {reason}: {names}", "{reason}と判断して除外しました: {names}"),
    why: words("Without a list, the chapters are guessed from the files' names and contents. List them under chapters in aozora.toml to decide yourself.", "章の一覧がないときは、ファイルの名前と内容から推定します。自分で決めるには、aozora.toml の chapters に書いてください。") },
  "chapters-guessed": { ...words("to bring one back or change the order, list it under chapters in aozora.toml, which `aozora-ts init` writes", "除外されたものを戻したり順序を変えたりするには、aozora.toml の chapters に書いてください（aozora.toml は aozora-ts init で作成できます）"),
    why: words("The chapters were guessed, and some files were not taken for chapters.", "章を推定した結果、収録しなかったファイルがあります。") },
  "not-listed": { ...words("left out, as chapters in aozora.toml does not list them: {names}; add one to chapters to bring it back, or to exclude to silence this", "aozora.toml の chapters にないため除外しました: {names}。含めるには chapters に、この表示を消すには exclude に追加してください"),
    why: words("Where aozora.toml lists the chapters, no other file of the folder is taken. They are named so that a new chapter is not forgotten.", "chapters があるときは、そこに書かれたファイルだけを扱います。新しい章の書き忘れに気づけるよう、それ以外のファイルを表示します。") },
  "entry-unmatched": { ...words('"{entry}" under {key} in aozora.toml matches no text', 'aozora.toml の {key} にある "{entry}" に該当する原稿がありません'),
    why: words("An entry is a file, a folder or a glob, in or below the folder of the aozora.toml. Check its spelling and its extension.", "aozora.toml と同じフォルダーかその下にあるファイル、フォルダー、ワイルドカードを指定できます。名前と拡張子を確認してください。") },
  "listed-and-excluded": { ...words("{name} is under chapters in aozora.toml, but exclude takes it out; change exclude to bring it back", "{name} は aozora.toml の chapters にありますが、exclude にも該当するため除外しました。含めるには exclude を変更してください"),
    why: words("Where both lists match a file, exclude decides.", "chapters と exclude の両方に該当するファイルは除外されます。") },
  "markdown-skipped": { ...words("skipped Markdown: {names}; name a file, or list it under chapters in aozora.toml, to include it", "Markdown は対象にしませんでした: {names}。対象にするには、ファイルを直接指定するか、aozora.toml の chapters に書いてください"),
    why: words("Beside other texts, Markdown files are often notes about them.", "ほかのテキストと同じフォルダーにある Markdown は、説明やメモであることが多いためです。") },
  "settings-misnamed": { ...words("{name} is not read; rename it to aozora.toml, without the .txt", "{name} は設定として読み込まれません。末尾の .txt を取って、名前を aozora.toml に変更してください"),
    why: words("Notepad adds .txt to a name, and Explorer hides it. Turn on View > File name extensions to rename the file.", "メモ帳は名前の末尾に .txt を付けることがあり、エクスプローラーはそれを表示しません。「表示」の「ファイル名拡張子」をオンにして名前を変更してください。") },
});

// biome-ignore format: a table
export const REASONS: Record<Reason, Message> = {
  notes: message("notes", "メモや資料"),
  draft: message("drafts", "下書き"),
  template: message("templates", "テンプレート"),
  repository: message("a repository's or a tool's own files", "リポジトリやツール用のファイル"),
  page: message("pages made from the texts", "原稿から作られた HTML "),
  copy: message("a joined copy of the chapters", "各章を結合したファイル"),
  fullerCopy: message("a joined copy, though it has much text that the chapters lack", "各章を結合したファイル（ただし、各章にない本文も多く含みます）"),
  elsewhere: message("not in the chapters' folder", "本文のフォルダーの外にあるファイル"),
};

/** The names that were left out for each reason. */
export const byReason = (leftOut: Map<string, Reason>, all: string[]): [Reason, string[]][] =>
  [...new Set(leftOut.values())].map((reason) => [
    reason,
    byFolders(
      [...leftOut.keys()].filter((file) => leftOut.get(file) === reason),
      all,
    ),
  ]);

export const leftOutReports = (leftOut: Map<string, Reason>, all: string[]): Report[] => [
  ...byReason(leftOut, all).map(([reason, names]) =>
    folderReport("left-out", { reason: REASONS[reason], names: names.join(", ") }),
  ),
  ...(leftOut.size > 0 ? [folderReport("chapters-guessed", {})] : []),
];
