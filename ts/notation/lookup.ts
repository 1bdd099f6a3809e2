import { readNumber } from "./numerals.ts";
import type { Effect, Form, Style, Term } from "./style.ts";
import { SHAPES, TERMS } from "./vocabulary.js";

export interface Shape {
  pattern: string;
  form: Form;
  term: Term;
}

/** No page is wider than this, in characters. */
export const MAX_AMOUNT = 200;

/** The tree tells amounts apart only by their place, and free text is no part of a key. */
const keyOf = (pattern: string): string => pattern.replace(/[HL]/g, "N").replace("…", "");

const shapes = new Map<string, Shape>(SHAPES.map((shape) => [keyOf(shape.pattern), shape]));

const clauses = new Map<string, { pattern: string; term: Term }>(
  TERMS.flatMap((term) =>
    (term.clauses ?? []).map((pattern) => [keyOf(pattern), { pattern, term }]),
  ),
);

/** `key` is an annotation's keywords, with X, Y, N and A for its other children. */
export function shapeFor(key: string): Shape | undefined {
  return shapes.get(key);
}

const slotsOf = new Map<string, string>();

/** A term's meaning with the amounts filled in, or undefined if one of them is no usable number. */
export function meaningOf(
  term: Term,
  pattern: string,
  amounts: string[],
): Style | Effect | undefined {
  if (amounts.length === 0) return term.meaning;
  const meaning: (Style | Effect) & { amount?: number; hanging?: number } = Object.assign(
    {},
    term.meaning,
  );
  const slots = slotsOf.get(pattern) ?? pattern.replace(/[^NHL]/g, "");
  slotsOf.set(pattern, slots);
  for (const [index, text] of amounts.entries()) {
    const value = readNumber(text);
    if (slots[index] === "L") continue;
    if (!(value <= MAX_AMOUNT)) return undefined;
    meaning[slots[index] === "H" ? "hanging" : "amount"] = value;
  }
  return meaning;
}

const DIGITS = /[0-9０-９]+/g;

/** The style that a clause after a comma adds, as in ここから３字下げ、罫囲み. */
export function clauseStyle(clause: string): Style | undefined {
  const known = clauses.get(clause.replace(DIGITS, "N").replace(/^ここから/, ""));
  return (
    known && (meaningOf(known.term, known.pattern, clause.match(DIGITS) ?? []) as Style | undefined)
  );
}

/** The term that a clause closes, as in ここで字下げ、罫囲み終わり. */
export function clauseCloses(clause: string): Term | undefined {
  const key = clause.replace(DIGITS, "N");
  const shape = shapes.get(key) ?? shapes.get(`ここで${key}`);
  return shape?.form === "block-close" || shape?.form === "close" ? shape.term : undefined;
}

/** Whether a note is an annotation that lacks only its amount, such as ここから字下げ. */
export function lacksAmount(note: string): boolean {
  return amountless.has(note);
}

const amountless = new Set(
  SHAPES.filter(({ pattern }) => /^[^XY]*N/.test(pattern)).map(({ pattern }) =>
    pattern.replace("N", ""),
  ),
);
