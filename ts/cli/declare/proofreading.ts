// The commands that find and mend mistakes.

import { IGNORABLE } from "../../diff/ignorable.ts";
import { READABLE } from "../../formats/names.ts";
import { ORTHOGRAPHIES, RULE_SETS } from "../../proof/rules/rule.ts";
import { message } from "../../report/words.ts";
import type { Declaration } from "./declaration.ts";
import { AS_JSON, encoding, manuscripts, refuse, sources } from "./shared.ts";

const ruleNames = (names: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...names.split(/[,\s]+/).filter(Boolean),
];

// biome-ignore format: a table
const among = (choices: readonly string[]) => (name: string): string => choices.includes(name) ? name
  : refuse(message("Allowed choices are {choices}.", "指定できる値は {choices} です。", { choices: choices.join(", ") }));

const ignorables = (names: string, earlier?: string[]): string[] =>
  ruleNames(names, earlier).map(among(IGNORABLE));

// biome-ignore format: a table
const oneOrTwo = (parse: (name: string) => string) => (names: string): string[] => [1, 2].includes(ruleNames(names).length) ? ruleNames(names).map(parse)
  : refuse(message("Give one name for both files, or two with a comma.", "両方のファイルに共通の名前を一つ、またはカンマ区切りで二つ指定してください。"));

// biome-ignore format: a table
export function declareProofreading(program: Declaration): void {
  manuscripts(sources(program.subcommand("check --rules novel chapters/", message("find mistakes in notation and text, in files or folders", "記法や本文の誤りを見つける（フォルダーも指定できる）"))))
    .flag("--strict", message("fail on warnings as well as on errors", "警告だけの場合も終了コードを 1 にする"))
    .flag("--rules <names>", message("rules or sets of rules to turn on, with commas: transcriber, novel, typos; no-RULE turns one off", "有効にする規則をカンマ区切りで指定する（transcriber、novel、typos など。no-規則名 で無効）"), { parse: ruleNames, offers: RULE_SETS })
    .flag("--orthography <forms>", message("whether the work uses new or old forms of kanji", "作品の字体（new は新字、old は旧字）"), { choices: ORTHOGRAPHIES })
    .flag("--library <corpus>", message("also report words and readings that are rare in this corpus", "指定したコーパスに用例の少ない語や読みも指摘する"))
    .flag("--fix", message("apply the fixes that cannot change the meaning", "意味が変わらない修正を自動で行う"))
    .flag("--diff", message("show what --fix would change, and write nothing", "ファイルを書き換えず、--fix による変更を差分で表示する"))
    .flag("--all", message("print every finding, and not only a rule's first 20 in each file", "同じ規則の指摘が 1 ファイルに 20 件を超えても省略しない"))
    .flag("--format <name>", message("how to print the findings (default: text)", "指摘の出力形式（既定: text）"), { choices: ["text", "json", "sarif"], conflicts: ["json"] })
    .flag("--json", AS_JSON)
    .action(async (files, flags) => (await import("../commands/check.ts")).check(files, flags));

  manuscripts(program.subcommand("diff typed.txt ocr.txt --ignore ruby,annotations,breaks", message("list the changes between two texts, character by character", "二つのテキストを文字単位で比較し、相違を一覧にする")))
    .operand("<old>", message("the file before the changes, or - for stdin", "修正前のファイル（- は標準入力）"))
    .operand("<new>", message("the file after the changes, or - for stdin", "修正後のファイル（- は標準入力）"))
    .flag("--ignore <kinds>", message("what to leave out, with commas; breaks is line breaks and indents, forms is old and new kanji", "比較しないものをカンマ区切りで指定する。ruby はルビ、annotations は注記、breaks は改行と字下げ、forms は旧字と新字の違い、spaces は空白"), { choices: IGNORABLE, parse: ignorables })
    .flag("--json", AS_JSON)
    .flag("--html <file>", message("write a page with the changes marked, instead of the list", "一覧の代わりに、相違に印を付けた HTML を書き出す"))
    .flag("--from <formats>", message("the format of both files, or of each with a comma (default: by the extensions)", "入力の形式。ファイルごとに異なる場合はカンマ区切りで指定する（既定: 拡張子から判別）"), { choices: READABLE, parse: oneOrTwo(among(READABLE)) })
    .flag("--encoding <names>", message("the encoding of both files, or of each with a comma (default: detected)", "入力の文字コード。ファイルごとに異なる場合はカンマ区切りで指定する（既定: 自動判別）"), { parse: oneOrTwo(encoding) })
    .flag("--path <file>", message("the file that both are versions of; it gives the heading and the aozora.toml", "二つの版の元のファイル。見出しに表示し、その aozora.toml に従う"))
    .action(async (older, newer, flags) => (await import("../commands/diff.ts")).diff([older, newer], flags));

  program.subcommand("explain look-alike", message("explain a rule or another code, or list them all", "規則やコードの説明、またはその一覧を表示する"))
    .operand("[code]", message("a rule, a set of rules, or the code of a loss or an error", "規則名、規則の組の名前、または警告やエラーのコード"))
    .action(async (code) => (await import("../commands/explain.ts")).explain(code));

  manuscripts(sources(program.subcommand("fmt --diff work.txt", message("write annotations in their standard form, in files or folders", "注記の書き方を標準の形にそろえる"))))
    .flag("--check", message("only list the files that would change", "変更が必要なファイルの一覧だけを表示する"), { conflicts: ["write"] })
    .flag("--diff", message("show what would change", "変更を差分で表示する"))
    .flag("--write", message("rewrite the files", "ファイルを書き換える"))
    .action(async (paths, flags) => (await import("../commands/fmt.ts")).fmt(paths, flags));

  program.subcommand("gaiji てへん 劣", message("find a gaiji's annotation by its character, parts, JIS position or code point", "文字、部品、面区点番号、コードポイントから外字注記を探す"))
    .operand("<words...>")
    .flag("--json", AS_JSON)
    .action(async (terms, flags) => (await import("../commands/gaiji.ts")).gaiji(terms, flags));
}
