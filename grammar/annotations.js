// @ts-check
/// <reference types="tree-sitter-cli/dsl" />
// Turns the vocabulary's patterns into the rules for what stands between ［＃ and ］.

import { SHAPES } from "../ts/notation/vocabulary.js";

/** @typedef {GrammarSymbols<string>} Symbols */
/** @typedef {string | string[]} Step A placeholder, or the words that may stand at this place. */
/** @typedef {{ family: string, form: string, steps: Step[] }} Sequence */

const PLACEHOLDER = /([XYNHLA…])/;
/** The lexer would not go back from 字下げ、折り返して to 字下げ, so the two are split. */
const BOUNDARY = /([XYNHLA…])|(?=、折)/;
/** These are both amounts and kaeriten, so they need a token of their own. */
const SMALL_NUMERALS = [..."一二三四"];
const COMPOUND_FORMS = ["forward", "block-open", "block-close", "line"];

/** Patterns that differ only in their last words share one token. @returns {Sequence[]} */
function sequences() {
  /** @type {Map<string, Sequence>} */
  const merged = new Map();
  for (const { pattern, form, term } of SHAPES) {
    const parts = pattern.split(BOUNDARY).filter(Boolean);
    const last = parts[parts.length - 1];
    const shared = !PLACEHOLDER.test(last) && !SMALL_NUMERALS.includes(last);
    const key = [term.meaning.type, form, ...(shared ? parts.slice(0, -1) : [pattern])].join();
    const known = merged.get(key)?.steps.at(-1);
    if (Array.isArray(known)) {
      known.push(last);
    } else {
      const steps = parts.map((part) => (PLACEHOLDER.test(part) ? part : [part]));
      merged.set(key, { family: term.meaning.type, form, steps });
    }
  }
  return [
    ...merged.values(),
    { family: "okurigana", form: "point", steps: [["（"], "O", ["）"]] },
    { family: "accent_dot", form: "point", steps: ["D"] },
  ];
}

const SEQUENCES = sequences();

export const FAMILIES = [...new Set(SEQUENCES.map(({ family }) => family))];

/** @param {RuleOrLiteral[]} rules */
const oneOf = (rules) => (rules.length === 1 ? rules[0] : choice(...rules));

/** Outranks the longer match of a note's text. @param {RuleOrLiteral} rule */
const eager = (rule) => token(prec(1, rule));

/** @type {($: Symbols, name: SymbolRule<string>) => Rule} */
const quoted = ($, name) => choice(alias($._quoted_text, name), alias($.target, name));

/** @type {($: Symbols, content: Rule) => Rule} */
const quote = ($, content) =>
  seq(alias(eager("「"), "「"), optional(content), alias($._quote_close, "」"));

/** @type {($: Symbols, name: SymbolRule<string>) => Rule} */
const number = ($, name) => choice(alias($._small_numeral, name), alias($._number, name));

/** @type {($: Symbols, words: string[]) => Rule} */
const words = ($, list) =>
  SMALL_NUMERALS.includes(list[0]) ? $._small_numeral : eager(oneOf(list));

/** @type {($: Symbols, step: Step, form: string) => Rule} */
function known($, step, form) {
  if (Array.isArray(step)) {
    const keyword = alias(words($, step), $.keyword);
    const role = form.replace("block-", "");
    return role === "open" || role === "close" ? field(role, keyword) : keyword;
  }
  /** @type {Record<string, Rule>} */
  const placeholders = {
    X: quote($, field("target", quoted($, $.target))),
    Y: quote($, field("reading", quoted($, $.reading))),
    N: field("amount", number($, $.amount)),
    H: field("hanging", number($, $.amount)),
    L: number($, $.amount),
    A: field("address", alias($._eager_address, $.address)),
    O: field("reading", alias($._okurigana_text, $.reading)),
    D: alias($._dots, $.keyword),
    "…": repeat($._note_part),
  };
  return placeholders[step];
}

/** The same step in a note, where it means nothing. @type {($: Symbols, step: Step) => Rule} */
function unknown($, step) {
  if (Array.isArray(step)) return alias(words($, step), $.comment);
  /** @type {Record<string, Rule>} */
  const placeholders = {
    X: quote($, quoted($, $.comment)),
    N: number($, $.comment),
    A: alias($._eager_address, $.comment),
    O: $._okurigana_text,
    D: alias($._dots, $.comment),
  };
  return placeholders[step];
}

/**
 * Every way to begin like a known annotation, so that one which ends otherwise is still a note.
 * @type {($: Symbols, rests: Step[][]) => RuleOrLiteral}
 */
function beginnings($, rests) {
  /** @type {Map<string, Step[][]>} */
  const byFirst = new Map();
  for (const [first, ...rest] of rests) {
    const step = Array.isArray(first) ? first : first.replace("Y", "X").replace(/[HL]/, "N");
    const key = String(step);
    byFirst.set(key, [...(byFirst.get(key) ?? []), [step, ...rest]]);
  }
  const branches = [...byFirst.values()]
    // A pattern that ends in free text accepts whatever follows.
    .filter((group) => group.every((steps) => steps[1] !== "…"))
    .map((group) => {
      const longer = group.map((steps) => steps.slice(1)).filter((rest) => rest.length > 0);
      const first = unknown($, group[0][0]);
      return longer.length > 0 ? seq(first, optional(beginnings($, longer))) : first;
    });
  return oneOf(branches);
}

/** @type {(family: string) => ($: Symbols) => RuleOrLiteral} */
const body = (family) => ($) =>
  oneOf(
    SEQUENCES.filter((sequence) => sequence.family === family).map(({ form, steps }) => {
      const compound = COMPOUND_FORMS.includes(form) && steps.at(-1) !== "…";
      const clauses = repeat(seq(alias(eager("、"), "、"), optional($.clause)));
      const rules = [...steps.map((step) => known($, step, form)), ...(compound ? [clauses] : [])];
      return rules.length === 1 ? rules[0] : seq(...rules);
    }),
  );

/** @type {Record<string, ($: Symbols) => RuleOrLiteral>} */
export const annotationBodies = {
  _small_numeral: () => eager(choice(...SMALL_NUMERALS)),

  ...Object.fromEntries(FAMILIES.map((family) => [`_${family}_body`, body(family)])),

  _note_body: ($) => {
    const all = SEQUENCES.map(({ steps }) => steps);
    return prec(-1, choice(seq(beginnings($, all), repeat($._note_part)), repeat1($._note_part)));
  },

  _note_part: ($) => choice(alias(/[^※［］\r\n]+/, $.comment), $._nested),

  // Placeholders and signs are accepted so that `check` can say that the amount is the fault.
  _number: () => eager(/[-－.．0-9０-９A-Za-zＡ-Ｚａ-ｚ○◯●□×＊*?？]+|[〇一二三四五六七八九十]+/),

  _eager_address: () => eager(/(第[1-4１-４]水準)?[12]-[0-9]+-[0-9]+|U\+[0-9A-Fa-f]+/),

  _okurigana_text: ($) =>
    prec.right(repeat1(choice(alias(eager(/[^）※［］\r\n]+/), $.text), prec(1, $.gaiji)))),

  _dots: () => {
    const dot = /(前の|後の|最初の|最後の|[0-9０-９]+つめの)?[A-Za-z]+は(ともに)?[上下]ドット付き/;
    return eager(seq(dot, repeat(seq(/[。、]/, dot))));
  },
};
