// The commands that turn works into pages, books and other formats.

import { PAPER_NAMES } from "../../book/print/paper.ts";
import { READABLE, WRITABLE } from "../../formats/names.ts";
import { NOTE_MODES } from "../../html/end-notes.ts";
import { message } from "../../report/words.ts";
import type { Declaration } from "./declaration.ts";

import {
  AS_JSON,
  decoding,
  FILE,
  manuscripts,
  plainRuby,
  reading,
  refuse,
  sources,
} from "./shared.ts";

function grid(text: string): [characters: number, lines: number] {
  const [, characters, lines] =
    /^(\d+)[x×*](\d+)$/i.exec(text.normalize("NFKC"))?.map(Number) ?? [];
  if (characters >= 10 && characters <= 100 && lines >= 4 && lines <= 60)
    return [characters, lines];
  return refuse(
    message(
      "Expected 10 to 100 characters and 4 to 60 lines, as in 40x30.",
      "40x30 のように、10〜100 字、4〜60 行の範囲で指定してください。",
    ),
  );
}

// biome-ignore format: a table
const named = (command: Declaration): Declaration => manuscripts(command)
  .flag("--title <text>", message("set the title, instead of taking it from the text", "題名を指定する"))
  .flag("--author <name>", message("set the author, instead of taking it from the text", "著者名を指定する"));

// biome-ignore format: a table
export function declarePublishing(program: Declaration): void {
  named(sources(program.subcommand("render work.txt -o work.html --vertical", message("write works, or those in folders, as HTML pages", "作品を HTML に変換する（フォルダーも指定できる）"))))
    .writes("output", "<path>", message("the file to write, or a folder for several works (default: stdout)", "出力先のファイル。作品が複数ならフォルダー（既定: 標準出力）"))
    .flag("--fragment", message("write only the work's HTML, without the page around it", "ページ全体ではなく、作品部分の HTML だけを出力する"))
    .flag("--vertical", message("set the text vertically", "縦書きにする"))
    .flag("--no-vertical", message("set the text horizontally, whatever aozora.toml says", "aozora.toml の設定にかかわらず横書きにする"))
    .flag("--auto-upright", message("in vertical text, set two-digit numbers and pairs such as !? upright", "2 桁の数字や !? を自動で縦中横にする"))
    .flag("--notes <place>", message("where editorial notes go (default: inline)", "入力者注を置く場所（既定: inline）"), { choices: NOTE_MODES })
    .flag("--watch", message("write the page again whenever the file is saved", "ファイルが保存されるたびに変換し直す"))
    .flag("--profile <name>", message("which HTML to write: that of Aozora Bunko's guide, or the specification's reference HTML", "HTML の形式。guide は青空文庫の注記一覧に、reference は仕様書に従う"), { choices: ["guide", "reference"], default: "guide" })
    .action(async (files, flags, command) => (await import("../commands/render.ts")).render(files, flags, command.given));

  named(reading(program.subcommand("book chapters/ -o novel.epub --title 霧の朝", message("make an EPUB or a PDF of files, or of those in a folder", "ファイルやフォルダーから EPUB または PDF を作る"))))
    .writes("output", "<path>", message("the .epub or .pdf file to write, or with --each a folder", "出力先の .epub または .pdf ファイル。--each ではフォルダー"), { required: true })
    .flag("--each", message("make a separate book of each work", "作品ごとに 1 冊ずつ作る"))
    .flag("--to <format>", message("the format of the books that --each makes (default: epub)", "--each で作る本の形式（既定: epub）"), { choices: ["epub", "pdf"] })
    .flag("--from <format>", message("the input's format (default: by each file's extension)", "入力の形式（既定: 拡張子から判別）"), { choices: READABLE })
    .flag("--horizontal", message("set the text horizontally", "横書きにする"), { conflicts: ["vertical"] })
    .flag("--vertical", message("set the text vertically, whatever aozora.toml says", "aozora.toml の設定にかかわらず縦書きにする"))
    .flag("--cover <image>", message("the cover image: a PNG, JPEG, GIF or WebP file", "表紙の画像（PNG、JPEG、GIF、WebP）"))
    .flag("--notes <place>", message("where editorial notes go (default: end)", "入力者注を置く場所（既定: end）"), { choices: NOTE_MODES })
    .flag("--paper <size>", message("PDF: the size of a page (default: bunko)", "PDF: 判型（既定: bunko）"), { choices: PAPER_NAMES })
    .flag("--landscape", message("PDF: make the pages wider than they are tall", "PDF: 用紙を横置きにする"))
    .flag("--grid <40x30>", message("PDF: characters in a line, and lines on a page", "PDF: 1 行の字数と 1 ページの行数"), { parse: grid })
    .flag("--browser <path>", message("PDF: the Chrome, Chromium or Edge to print with", "PDF: 組版に使う Chrome、Chromium、Edge のパス"))
    .action(async (paths, flags, command) => (await import("../commands/book.ts")).book(paths, flags, command.given));

  program.subcommand("init novel/", message("write an aozora.toml with the guessed title, dialect and chapters", "題名、記法、章の順序を推定して aozora.toml を作る"))
    .operand("[folder]", message("the manuscript's folder", "原稿のフォルダー"), { default: "." })
    .action(async (folder) => (await import("../commands/init.ts")).init(folder));

  manuscripts(decoding(program.subcommand("count chapters/", message("count the characters and 400-character sheets of each chapter, and of the whole", "章ごとと全体の文字数、原稿用紙の枚数を数える"))))
    .operand("[files...]", message("files or a folder, or - for stdin (default: the current folder)", "ファイルまたはフォルダー（- は標準入力。既定: 現在のフォルダー）"))
    .flag("--from <format>", message("the input's format (default: by each file's extension)", "入力の形式（既定: 拡張子から判別）"), { choices: ["aozora", "markdown", "html"] })
    .flag("--json", AS_JSON)
    .action(async (paths, flags) => (await import("../commands/count.ts")).count(paths, flags));

  plainRuby(named(decoding(program.subcommand("convert --to kakuyomu work.txt -o kakuyomu.txt", message("convert between Aozora notation, Markdown and the web-novel formats", "青空文庫記法、Markdown、小説投稿サイトの記法を相互に変換する")))))
    .operand("[file]", FILE, { default: "-" })
    .flag("--from <format>", message("the input's format; if it is not given, a name that ends in .md or .html decides", "入力の形式。省略すると、拡張子が .md や .html ならその形式になる"), { choices: READABLE, default: "aozora" })
    .flag("--to <format>", message("the output's format; if it is not given, an -o that ends in .html or .json decides", "出力の形式。省略すると、-o の拡張子が .html や .json ならそれに従う"), { choices: WRITABLE, default: "aozora" })
    .writes("output", "<file>", message("the file to write (default: stdout)", "出力先のファイル（既定: 標準出力）"))
    .flag("--strict", message("fail if the output format cannot express something", "変換先の形式で表せないものがあればエラーにする"))
    .flag("--fragment", message("html: write only the work, without the page around it", "html: ページ全体ではなく、作品部分だけを出力する"))
    .flag("--vertical", message("html: set the text vertically", "html: 縦書きにする"))
    .flag("--no-vertical", message("html: set the text horizontally, whatever aozora.toml says", "html: aozora.toml の設定にかかわらず横書きにする"))
    .flag("--base-open <text>", message("parens: the mark before a ruby's base, instead of （（", "parens: 親文字の前に置く記号（既定は「（（」）"))
    .flag("--base-close <text>", message("parens: the mark after a ruby's base, instead of ））", "parens: 親文字の後に置く記号（既定は「））」）"))
    .flag("--reading-open <text>", message("parens: the mark before a reading, instead of （", "parens: 読みの前に置く記号（既定は「（」）"))
    .flag("--reading-close <text>", message("parens: the mark after a reading, instead of ）", "parens: 読みの後に置く記号（既定は「）」）"))
    .flag("--base-class <class>", message("parens: the characters that form a ruby's base, such as A-Za-z", "parens: 親文字として扱う文字（A-Za-z など）"))
    .action(async (file, flags, command) => (await import("../commands/convert.ts")).convert(file, flags, command.given));
}
