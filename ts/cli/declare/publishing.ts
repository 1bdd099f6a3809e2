// The commands that turn works into pages, books and other formats.

import { DEFAULT_REVISION, REVISIONS } from "../../conformance/revisions.ts";
import { READABLE, WRITABLE } from "../../formats/names.ts";
import { NOTE_MODES } from "../../html/end-notes.ts";
import { message } from "../../report/words.ts";
import { type Choice, PAGE_CHOICES } from "../../typeset/choices.ts";
import { PAPER_NAMES } from "../../typeset/pages/options.ts";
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

const parser =
  ({ read, wanted }: Choice<unknown>) =>
  (text: string): unknown =>
    read(text) ??
    refuse(message("Expected {wanted}.", "値には{wanted}を指定してください。", { wanted }));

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
    .flag("--revision <commit>", message("with --profile reference, the revision of the specification to follow (default: {revision})", "--profile reference で準拠する仕様書のリビジョン（既定: {revision}）", { revision: DEFAULT_REVISION }), { choices: REVISIONS })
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
    .flag("--paper <size>", message("PDF: the size of a page, by name or in mm as 128x182 (default: bunko)", "PDF: 判型。名前か、128x182 のような mm 単位の寸法（既定: bunko）"), { choices: PAPER_NAMES, parse: parser(PAGE_CHOICES.paper) })
    .flag("--landscape", message("PDF: make the pages wider than they are tall", "PDF: 用紙を横置きにする"))
    .flag("--no-landscape", message("PDF: keep the pages upright, whatever aozora.toml says", "PDF: aozora.toml の設定にかかわらず用紙を縦置きにする"))
    .flag("--grid <40x30>", message("PDF: characters in a line, and lines on a page or in a column", "PDF: 1 行の字数と、1 ページ（段組みでは 1 段）の行数"), { parse: parser(PAGE_CHOICES.grid) })
    .flag("--columns <count>", message("PDF: the columns on a page (default: 1)", "PDF: 段数（既定: 1）"), { parse: parser(PAGE_CHOICES.columns) })
    .flag("--margins <mm>", message("PDF: the margins, as 16,14,10,13 for top, bottom, outer edge and gutter", "PDF: 余白。16,14,10,13 のように天、地、小口、ノドの順に指定する"), { parse: parser(PAGE_CHOICES.margins) })
    .flag("--first-page <number>", message("PDF: the number of the first page (default: 1)", "PDF: 最初のページのノンブル（既定: 1）"), { parse: parser(PAGE_CHOICES.firstPage) })
    .flag("--hang", message("PDF: let 、 and 。 hang beyond a line's end, whatever aozora.toml says", "PDF: aozora.toml の設定にかかわらず句読点をぶら下げる"))
    .flag("--no-hang", message("PDF: keep 、 and 。 within the line", "PDF: 句読点をぶら下げない"))
    .flag("--print", message("PDF: make the body for a print shop: with bleed, every page numbered, a multiple of four pages, grey, and no cover", "PDF: 入稿用の本文にする（塗り足しあり、全ページにノンブル、ページ数は 4 の倍数、グレースケール、表紙なし）"))
    .flag("--no-print", message("PDF: make it for reading, whatever aozora.toml says", "PDF: aozora.toml の設定にかかわらず閲覧用にする"))
    .flag("--font <font>", message("PDF: an installed font's name, or a font file (default: an installed Mincho)", "PDF: 本文のフォントの名前またはファイル（既定: インストール済みの明朝体）"))
    .flag("--browser <path>", message("has no effect, since a PDF needs no browser", "無視される（PDF の作成にブラウザーは不要）"))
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
