// The commands that look into works, and gather data from them.

import { message } from "../../report/words.ts";
import type { Declaration } from "./declaration.ts";
import { AS_JSON, decoding, manuscripts, plainRuby, refuse, sources } from "./shared.ts";

const whole = (text: string): number =>
  /^\d{1,6}$/.test(text)
    ? Number(text)
    : refuse(message("Expected a whole number.", "整数で指定してください。"));

// biome-ignore format: a table
export function declareResearch(program: Declaration): void {
  manuscripts(sources(program.subcommand("parse work.txt", message("print the syntax tree", "構文木を表示する"))))
    .action(async (files, flags) => (await import("../commands/parse.ts")).parse(files, flags));

  manuscripts(sources(program.subcommand('query "(ruby base: (_) @base reading: (_) @reading)" works/ --matches', message("search or rewrite works by a tree-sitter query, given as text or as a file", "tree-sitter のクエリ（文字列またはファイル）で検索・置換する")).operand("<query>")))
    .flag("--matches", message("print a row for each match, with its work and a column for each capture", "一致ごとに、作品と各キャプチャを 1 行で表示する"))
    .flag("--plain", message("print captures and context without notation", "キャプチャと前後の文脈から記法を除いて表示する"))
    .flag("--context <characters>", message("show this many characters before and after each result", "前後の文脈を指定した字数だけ表示する"), { parse: whole, default: 0 })
    .flag("--count", message("print how often each distinct result occurs", "同じ文字列ごとに出現回数を表示する"))
    .flag("--json", AS_JSON)
    .flag("--csv", message("print the results as CSV", "結果を CSV で出力する"), { conflicts: ["json"] })
    .flag("--rewrite <template>", message("replace each match, with @name for a capture, and show the diff", "一致した箇所を置換し、差分を表示する（@名前 でキャプチャを参照）"), { conflicts: ["matches", "plain", "context", "count", "json", "csv"] })
    .flag("--write", message("save the changes of --rewrite to the files", "--rewrite の結果でファイルを書き換える"))
    .action(async (query, files, flags) => (await import("../commands/query.ts")).query(query, files, flags));

  manuscripts(sources(program.subcommand("highlight work.txt", message("print the source in colour", "記法を色分けして表示する"))))
    .flag("--html", message("print an HTML page, instead of colours for a terminal", "HTML で出力する"))
    .action(async (files, flags) => (await import("../commands/highlight.ts")).highlight(files, flags));

  plainRuby(manuscripts(decoding(program.subcommand("corpus aozorabunko_text/cards -o corpus-out", message("turn a copy of the library into clean texts, tables and a report", "青空文庫のテキスト一式から、本文、一覧表、レポートを作る")))))
    .operand("<folder>", message("a folder of text files or zips, in any layout", "テキストや zip ファイルの入ったフォルダー"))
    .writes("out", "<folder>", message("the folder to write: a new one, or a corpus to bring up to date", "出力先（新しいフォルダー、または更新するコーパス）"), { required: true })
    .flag("--catalog <file>", message("add columns from the library's official index, as CSV or zip", "青空文庫の公式の作品一覧（CSV または zip）から列を追加する"))
    .flag("--public-domain", message("leave out works that --catalog lists as in copyright, or does not list", "著作権が存続する作品と、--catalog の一覧にない作品を除く"))
    .flag("--tokens", message("also split each text into words", "本文を単語に分割した表も作る"))
    .flag("--tokenizer <name>", message("the tool that splits texts into words (default: intl)", "単語の分割に使うツール（既定: intl）"), { choices: ["intl", "mecab"] })
    .action(async (folder, flags) => (await import("../commands/corpus.ts")).corpus(folder, flags));
}
