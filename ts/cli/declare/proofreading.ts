// The commands that find and mend mistakes.

import { ORTHOGRAPHIES } from "../../proof/rules/rule.ts";
import { message } from "../../report/words.ts";
import type { Declaration } from "./declaration.ts";
import { AS_JSON, manuscripts, sources } from "./shared.ts";

const ruleNames = (names: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...names.split(/[,\s]+/).filter(Boolean),
];

// biome-ignore format: a table
export function declareProofreading(program: Declaration): void {
  manuscripts(sources(program.subcommand("check --rules novel chapters/", message("find mistakes in notation and text, in files or folders", "記法や本文の誤りを見つける（フォルダーも指定できる）"))))
    .flag("--strict", message("fail on warnings as well as on errors", "警告だけの場合も終了コードを 1 にする"))
    .flag("--rules <names>", message("rules or sets of rules to turn on, with commas: transcriber, novel, typos; no-RULE turns one off", "有効にする規則をカンマ区切りで指定する（transcriber、novel、typos など。no-規則名 で無効）"), { parse: ruleNames })
    .flag("--orthography <forms>", message("whether the work uses new or old forms of kanji", "作品の字体（new は新字、old は旧字）"), { choices: ORTHOGRAPHIES })
    .flag("--library <corpus>", message("also report words and readings that are rare in this corpus", "指定したコーパスに用例の少ない語や読みも指摘する"))
    .flag("--fix", message("apply the fixes that cannot change the meaning", "意味が変わらない修正を自動で行う"))
    .flag("--diff", message("show what --fix would change, and write nothing", "ファイルを書き換えず、--fix による変更を差分で表示する"))
    .flag("--all", message("print every finding, and not only a rule's first 20 in each file", "同じ規則の指摘が 1 ファイルに 20 件を超えても省略しない"))
    .flag("--format <name>", message("how to print the findings (default: text)", "指摘の出力形式（既定: text）"), { choices: ["text", "json", "sarif"], conflicts: ["json"] })
    .flag("--json", AS_JSON)
    .action(async (files, flags) => (await import("../commands/check.ts")).check(files, flags));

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
