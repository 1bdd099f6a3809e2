// What a name says of a file or folder that lies beside the chapters. A keyword must be the whole
// name, or stand apart in it, since a chapter may well be called 最後のメモ.

import { nameOf, withoutExtension } from "./folder.ts";
import { hasPlace, isNumbered } from "./order.ts";

export type Aside = "notes" | "draft" | "template" | "repository";

const whole = (names: string): RegExp => new RegExp(`^(?:${names})$`, "u");

const REPOSITORY_FILE = whole(
  "(?:readme|licen[cs]e|copying|changelog|contributing|code_of_conduct)(?:[._-].*)?|authors|notice|requirements|robots|cmakelists|claude|agents",
);
/** GitBook's, which only their capitals tell from a chapter. */
const GITBOOK_FILE = /^(?:SUMMARY|GLOSSARY)\.md$/;
const TOOL_FOLDER = whole(
  "_.*|assets|images?|img|css|build|dist|out|output|epub|pdf|public|publish|tasks|tools|bin|vendor|出力",
);

const NOTE =
  "メモ|めも|プロット|登場人物|設定|資料|人物|キャラ(?:クター)?|世界観|用語|年表|時系列|ネタ|アイ[デディ]+ア|構想|構成|あらすじ|梗概|章分け|章立て|箱書き?|覚え?書き?|備忘録";
const NOTES = [
  `(?:主要?な?|創作|執筆|取材|参考|作品|舞台|世界)?(?:${NOTE})(?:${NOTE}|紹介|一覧|表|集|帳|案|ノート|まとめ|リスト)*`,
  "(?:memo|note|plot|character|person|setting|idea|outline|todo)s?|inbox|synopsis|research|worldbuilding",
].join("|");
const DRAFTS = "下書き?|草稿|没|ボツ|没案|没原稿|旧稿|旧版|バックアップ|drafts?|backups?|bak";
const TEMPLATES = "テンプレート|テンプレ|雛形|ひな形|ひな型|templates?|tpl|tmpl";

/** Japanese sets a keyword apart with any sign; in English a space only starts the next word. */
const starting = (names: string): RegExp =>
  new RegExp(`^(?:${names})(?:$|\\s*[\\d_.(-]|(?<![a-z])[^\\p{L}])`, "u");
const ending = (names: string): RegExp => new RegExp(`[_.(-]\\s*(?:${names})\\s*\\d*\\)?$`, "u");

const KINDS: [Aside, RegExp][] = [
  ["notes", starting(NOTES)],
  ["notes", /(?<![のと])(?:プロット|設定資料集?|登場人物(?:紹介|一覧|表))\d*$/],
  ["draft", starting(DRAFTS)],
  ["draft", /^(?:old|trash|te?mp|archives?)$| - (?:コピー|copy)(?: \(\d+\))?$|のコピー$/],
  ["template", starting(TEMPLATES)],
];
/** After a bare number, the word may be the chapter's title. */
const SUFFIXES: [Aside, RegExp][] = [
  ["notes", ending(NOTES)],
  ["draft", ending(`${DRAFTS}|old`)],
  ["template", ending(TEMPLATES)],
];

const plain = (name: string): string => name.normalize("NFKC").toLowerCase();
const stemOf = (file: string): string => plain(file).replace(/\.[a-z]+$/, "");

const kindOf = (name: string): Aside | undefined =>
  KINDS.find(([, pattern]) => pattern.test(name.replace(/^[_【[(]+/, "")))?.[0];

export const isRepositoryFile = (file: string): boolean =>
  REPOSITORY_FILE.test(stemOf(nameOf(file))) || GITBOOK_FILE.test(nameOf(file));

/** Notepad adds .txt to the name that it is given. */
export const isMisnamedSettings = (file: string): boolean =>
  plain(nameOf(file)) === "aozora.toml.txt";

const CHAPTERS_FOLDER = whole(
  "原稿|本文|本編|小説|(?:episode|chapter|manuscript|post|text|content|novel|source)s?|src|story|body",
);

const unnumbered = (folder: string): string => plain(folder).replace(/^\d+[\s_.-]*/, "");

export const isChaptersFolder = (name: string): boolean => CHAPTERS_FOLDER.test(unnumbered(name));

export const isChapterName = (name: string): boolean => isNumbered(name) || hasPlace(name);

/** The files that their names, or their folders' names, set aside. */
export function asidesAmong(files: string[]): Map<string, Aside> {
  const stems = new Set(files.map(stemOf));
  const asideOf = (file: string): Aside | undefined => {
    for (const folder of file.split("/").slice(0, -1)) {
      const kind = kindOf(unnumbered(folder));
      if (kind) return kind;
      if (TOOL_FOLDER.test(plain(folder)) && !isChapterName(folder) && folder !== "_posts")
        return "repository";
    }
    if (isRepositoryFile(file)) return "repository";
    const name = stemOf(nameOf(file));
    const kind = kindOf(name.replace(/^(?:0+|99+)[\s_.-]*(?=\D)/, ""));
    if (kind) return kind;
    for (const [suffixed, suffix] of SUFFIXES)
      if (suffix.test(name) && (!isNumbered(name) || stems.has(stemOf(file).replace(suffix, ""))))
        return suffixed;
    return /^_[a-z]/.test(name) && !isChapterName(withoutExtension(name))
      ? "repository"
      : undefined;
  };
  return new Map(
    files.flatMap((file) => {
      const aside = asideOf(file);
      return aside ? [[file, aside] as const] : [];
    }),
  );
}
