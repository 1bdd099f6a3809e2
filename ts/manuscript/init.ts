// The aozora.toml that is guessed for a folder.

import { assemble } from "../book/assemble.ts";
import { factsOf } from "../document/analysis.ts";
import { formatOf } from "../formats/names.ts";
import { sourceFormatOf, withSource } from "../formats/source-buffer.ts";
import type { Dialect } from "../reader/source-line.ts";
import { type Locale, type Message, message, say } from "../report/words.ts";
import type { Folder } from "./folder.ts";
import { guessChapters } from "./guess.ts";
import { applyLists } from "./lists.ts";
import { isMisnamedSettings } from "./names.ts";
import { byReason, REASONS } from "./reports.ts";

// biome-ignore format: a table
const COMMENTS = {
  top: message("The settings of this manuscript. They were guessed, so please check them.", "この原稿の設定です。内容は推定したものなので、確認してください。"),
  dialect: message('"web" also reads the novel sites\' 《《emphasis》》 and |base《ruby》; "aozora" does not.', '"web" は小説投稿サイトの 《《傍点》》 と |親文字《ルビ》 も読みます。"aozora" は青空文庫の記法だけを読みます。'),
  rules: message('"typos" finds likely typos. Add "novel" for the conventions of a manuscript, such as indents.', '"typos" は誤字・脱字の疑いを指摘します。字下げなどの原稿作法も点検するには "novel" を加えます。'),
  chapters: message("Files, folders and globs, in the book's order.", "本に収録する順に、ファイル、フォルダー、ワイルドカードを並べます。"),
  exclude: message("These are no chapters. To bring one back, move it to chapters.", "本文として扱わないものです。収録するには chapters に移してください。"),
};

/** Enough chapters to show the dialect. */
const SAMPLED = 30;

/** A README's first heading, without its badges and brackets. */
function readmeTitle(folder: Folder): string | undefined {
  const readme = folder.files.find((file) => /^readme\.(md|markdown)$/i.test(file));
  const [, marked, underlined] =
    /^\s*(?:# +(.+)|(.+)\r?\n=+\s)/.exec((readme && folder.text(readme)) || "") ?? [];
  return (marked ?? underlined)
    ?.replace(/\[?!\[.*/, "")
    .trim()
    .replace(/^『([^』]*)』$/, "$1");
}

/** As `book` would find it, which the first two chapters decide. */
async function guessTitle(folder: Folder, chapters: string[], dialect: Dialect): Promise<string> {
  const name = readmeTitle(folder) || folder.name;
  const sources = chapters
    .slice(0, 2)
    .map((file) => ({ input: folder.text(file) ?? "", from: formatOf(file), dialect }));
  if (sources.length === 0) return name;
  // A chapter that cannot be read is reported by the command that needs it.
  const book = await assemble(sources, {}, name).catch(() => undefined);
  return !book || (book.guessed && name !== folder.name) ? name : book.title;
}

export async function guessDialect(folder: Folder, chapters: string[]): Promise<Dialect> {
  const step = Math.ceil(chapters.length / SAMPLED);
  for (const file of chapters.filter((_, index) => index % step === 0)) {
    const text = folder.text(file) ?? "";
    if (formatOf(file) === "html" || !/《《|\|/.test(text)) continue;
    const source = { text, format: sourceFormatOf(file), settings: {} };
    const isWeb = await withSource(source, (buffer) => {
      void buffer.analysis;
      return buffer.lines.some((line) =>
        factsOf(line).problems.some(({ code }) => code === "web-dialect"),
      );
    }).catch(() => false);
    if (isWeb) return "web";
  }
  return "aozora";
}

/** Folders and globs where they give the same order, so that a new chapter needs no edit. */
function entriesFor(chapters: string[], files: string[], exclude: string[]): string[] {
  const byFolder = chapters.map((file) => /^[^/]+\//.exec(file)?.[0] ?? file);
  const byGlob = byFolder.map((entry) => entry.replace(/^[^/]+(\.\w+)$/, "*$1"));
  const fits = (entries: string[]): boolean =>
    applyLists(files, { chapters: entries, exclude }).chapters?.join("\0") === chapters.join("\0");
  return [byGlob, byFolder].map((entries) => [...new Set(entries)]).find(fits) ?? chapters;
}

/** JSON's escapes are TOML's too, but TOML also refuses a bare DEL. */
export const quote = (text: string): string => JSON.stringify(text).replaceAll("\x7f", "\\u007f");

export async function initialSettings(folder: Folder, locale: Locale): Promise<string> {
  const files = folder.files.filter((file) => !isMisnamedSettings(file));
  const { chapters, leftOut } = guessChapters(folder, files);
  const groups = byReason(leftOut, files);
  const exclude = groups.flatMap(([, names]) => names);
  const dialect = await guessDialect(folder, chapters);
  const comment = (said: Message): string => `# ${say(said, locale).trim()}`;
  const item = (entry: string): string => `  ${quote(entry)},`;
  const entries = chapters.length > 0 ? entriesFor(chapters, files, exclude) : ["*.txt"];
  const excluded = groups.flatMap(([reason, names]) => [
    `  ${comment(REASONS[reason])}`,
    ...names.map(item),
  ]);
  return [
    comment(COMMENTS.top),
    `title = ${quote(await guessTitle(folder, chapters, dialect))}`,
    '# author = ""',
    "",
    comment(COMMENTS.dialect),
    `dialect = ${quote(dialect)}`,
    "",
    comment(COMMENTS.rules),
    'rules = ["typos"]',
    "",
    comment(COMMENTS.chapters),
    "chapters = [",
    ...entries.map(item),
    "]",
    ...(excluded.length > 0
      ? ["", comment(COMMENTS.exclude), "exclude = [", ...excluded, "]"]
      : []),
    "",
  ].join("\n");
}
