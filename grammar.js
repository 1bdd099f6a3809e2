/**
 * @file Aozora Bunko notation (青空文庫記法)
 * @license MIT
 *
 * Every text parses: what is not notation is `text`, a bracket without its partner is `stray`, and
 * an annotation outside the vocabulary is a `note`. src/scanner.c looks ahead and says, mostly with
 * tokens of no width, which of these begins. It also tells the variants apart; see src/variant.h.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

import { annotationBodies, FAMILIES } from "./grammar/annotations.js";

export default grammar({
  name: "aozora",

  extras: () => [],

  externals: ($) => [
    $.text,
    $._plain_line_text,
    $._simple_base,
    $._base_start,
    $._unclosed,
    $._half_width_bar,
    "｜",
    $._image_start,
    $._accent_start,
    $._angle_start,
    $._web_emphasis_start,
    "〕",
    "≫",
    $._quote_close,
    $._end_of_file,
    $._line_start,
    $._front_start,
    $._legend_start,
    $._legend_end,
    $._colophon_start,
    $._large_start,
    $._medium_start,
    $._small_start,
    $._chapter_end,
    $._indent_start,
    $._block_start,
    $._indent_closer,
    $._block_closer,
    $._container_end,
    $._run_end,
    $._indent_run_end,
    $._block_run_end,
    $._never,
  ],

  supertypes: ($) => [$.annotation],

  inline: ($) => [$._any_line, $._item, $._newline, $._construct, $._embedded],

  rules: {
    document: ($) =>
      seq(
        optional(seq($._front_start, repeat($._any_line), $.legend)),
        repeat($._run),
        repeat(chapters($._large, $._medium, $._small)),
        optional($.colophon),
      ),

    // Sections

    legend: ($) => seq($._legend_start, $.line, repeat($._any_line), $._legend_end, $.line),

    colophon: ($) => seq($._colophon_start, $.line, repeat($._any_line), $._chapter_end),

    _large: ($) => chapter($, $._large_start, repeat(chapters($._medium, $._small))),
    _medium: ($) => chapter($, $._medium_start, repeat(chapters($._small))),
    _small: ($) => chapter($, $._small_start),

    // An indent differs from other containers in that the next indent ends it.
    _indent: ($) => container($, $._indent_start, $._indent_run, $._indent_closer),
    _block: ($) => container($, $._block_start, $._block_run, $._block_closer),

    // Tree-sitter never reuses a repetition, so lines come in runs of about 32, which it does reuse.
    // The three end tokens also tell the scanner which kind of container it is in.
    _run: ($) => run($, $._run_end),
    _indent_run: ($) => run($, $._indent_run_end),
    _block_run: ($) => run($, $._block_run_end),

    _item: ($) => choice($._any_line, alias($._indent, $.container), alias($._block, $.container)),

    // Lines

    _any_line: ($) => choice(alias($._plain_line, $.line), alias($._marked_line, $.line)),

    // Only a line break can follow `_marked`, so `_pieces` starts in one parse state wherever the
    // line stands, and tree-sitter reuses it when a container opens above.
    _marked_line: ($) => seq($._marked, $._newline),
    _marked: ($) => seq($._line_start, $._pieces),

    _plain_line: ($) => choice(lineBreak(), seq(alias($._plain_line_text, $.text), $._newline)),

    line: ($) => seq($._pieces, $._newline),

    _pieces: ($) => {
      const piece = pieces($, $.accent, $.angle_quote);
      return prec.right(1, seq(piece, repeat(piece)));
    },

    _newline: ($) => choice(lineBreak(), $._end_of_file),

    _construct: ($) =>
      choice($.ruby, $.gaiji, $.annotation, $.kunojiten, $.web_emphasis, $.stray, $.lookalike),

    // Ruby

    ruby: ($) => {
      const compound = alias($._compound, $.base);
      return seq(
        choice(
          field("base", alias($._simple_base, $.base)),
          seq($._base_start, field("base", choice(alias($._inner_text, $.base), compound))),
          seq("｜", field("base", choice(alias($._inner_text, $.base), compound))),
        ),
        "《",
        optional(field("reading", choice(alias($._inner_text, $.reading), $.reading))),
        "》",
      );
    },

    // A base or reading of text alone is a leaf; these two hold more than that.
    _compound: ($) => mixed(alias($._inner_text, $.text), $._embedded),
    reading: ($) => mixed(alias($._inner_text, $.text), choice($._embedded, $._inner_reading)),

    _inner_reading: ($) =>
      seq(
        alias("《", $.stray),
        repeat(choice(alias($._inner_text, $.text), $._embedded)),
        alias("》", $.stray),
      ),

    _inner_text: () => /[^※［〔／《》\r\n]+/,

    _embedded: ($) =>
      choice(
        $.gaiji,
        $.annotation,
        $.kunojiten,
        alias($._plain_accent, $.accent),
        alias(/[※［〔／]/, $.text),
      ),

    // The novel sites' emphasis. It means that only in their dialect.
    web_emphasis: ($) =>
      seq(
        $._web_emphasis_start,
        "《《",
        repeat1(choice(alias($._inner_text, $.text), $._embedded)),
        "》》",
      ),

    // Characters

    gaiji: ($) =>
      seq(
        gaijiOpener(),
        repeat(
          choice(
            field("address", $.address),
            field("description", alias($._gaiji_text, $.description)),
            "、",
            $._nested,
          ),
        ),
        "］",
      ),

    address: () =>
      token(
        choice(
          /(第[0-9０-９三四]水準 ?|面区点番号)[0-9０-９]+([-－‐−][0-9０-９]*)*/,
          /[12１２][-－‐−][0-9０-９]+[-－‐−][0-9０-９]+/,
          /([UＵ][+＋]|UCS-)[0-9A-Za-z]*/,
        ),
      ),

    _gaiji_text: () => /[^、※［］」\r\n]+」?|」/,

    accent: ($) => prec.right(seq($._accent_start, "〔", repeat(pieces($)), optional("〕"))),

    _plain_accent: ($) => seq($._accent_start, "〔", alias(/[^〕\r\n]+/, $.text), "〕"),

    angle_quote: ($) =>
      prec.right(seq($._angle_start, "≪", repeat(pieces($, $.accent)), optional("≫"))),

    kunojiten: () => token(prec(1, /／″?＼/)),

    // Annotations

    annotation: ($) => choice(...FAMILIES.map((family) => $[family]), $.image, $.note),

    // A body is a rule of its own so that its parse states are shared wherever it is nested.
    ...Object.fromEntries(
      FAMILIES.map((family) => [
        family,
        (/** @type {GrammarSymbols<string>} */ $) => seq(opener(), $[`_${family}_body`], "］"),
      ]),
    ),

    note: ($) => seq(opener(), optional($._note_body), "］"),

    ...annotationBodies,

    image: ($) =>
      seq(
        $._image_start,
        choice(opener(), gaijiOpener()),
        repeat1(
          choice(
            field("path", $.path),
            field("dimensions", $.dimensions),
            alias($._image_text, $.description),
            "（",
            "）",
            "、",
            $._nested,
          ),
        ),
        "］",
      ),

    path: () => /[^（）、※［］\r\n]+\.[A-Za-z]{3,4}/,
    dimensions: () => /横[0-9０-９]+×縦[0-9０-９]+/,
    _image_text: () => /[^（）、※［］\r\n]+/,

    target: ($) => mixed(alias($._quoted_text, $.text), choice($._nested, $._quoted_sign)),
    _quoted_text: () => /[^」〔／※［］\r\n]+/,
    _quoted_sign: ($) =>
      choice($.kunojiten, alias($._plain_accent, $.accent), alias(/[」〔／]/, $.text)),

    clause: ($) => repeat1(choice(alias(/[^、※［］\r\n]+/, $.comment), $._nested)),

    // Inside an annotation, plain brackets count as text only in pairs.
    _nested: ($) =>
      choice($.gaiji, $.annotation, alias(/※|［([^＃［］\r\n][^［］\r\n]*)?］/, $.text)),

    // Slips

    stray: ($) => choice(seq($._unclosed, /※?［＃|｜/), /《([^《》［\r\n]*》)?|》/),

    lookalike: ($) =>
      choice(
        $._half_width_bar,
        token(prec(1, /(\[[#＃]|［#)[^\x5B\]［］\r\n]*[ぁ-ヿ一-鿿][^\x5B\]［］\r\n]*[\]］]/)),
      ),

    text: () => /[^｜|《》※［\x5B〔〕≪≫／\r\n]+|[|※［\x5B〔〕≪≫／]/,
  },
});

function opener() {
  return alias(token(prec(1, "［＃")), "［＃");
}

function gaijiOpener() {
  return alias(token(prec(1, "※［＃")), "※［＃");
}

function lineBreak() {
  return alias(/\r\n?|\n/, "newline");
}

/**
 * Text and the construct after it are one step of a repetition, which halves the steps.
 * @param {GrammarSymbols<string>} $
 * @param {Rule[]} spans
 */
function pieces($, ...spans) {
  const construct = choice($._construct, ...spans);
  return prec.right(choice(construct, seq($.text, optional(construct))));
}

/**
 * A sequence that is more than one `text`.
 * @param {Rule} text
 * @param {Rule} other
 */
function mixed(text, other) {
  return seq(optional(text), other, repeat(choice(text, other)));
}

/** @param {Rule[]} levels */
function chapters(...levels) {
  return choice(...levels.map((level) => alias(level, sym("chapter"))));
}

/**
 * @param {GrammarSymbols<string>} $
 * @param {Rule} start
 * @param {Rule[]} subchapters
 */
function chapter($, start, ...subchapters) {
  return seq(start, $._item, repeat($._run), ...subchapters, $._chapter_end);
}

/**
 * @param {GrammarSymbols<string>} $
 * @param {Rule} start
 * @param {Rule} content
 * @param {Rule} closer
 */
function container($, start, content, closer) {
  return seq(
    start,
    field("opener", $.line),
    repeat(content),
    choice(seq(closer, field("closer", $.line)), $._container_end),
  );
}

/**
 * @param {GrammarSymbols<string>} $
 * @param {Rule} end
 */
function run($, end) {
  return seq($._item, repeat($._item), end);
}
