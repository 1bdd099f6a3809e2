// Callers need not have types, so what they pass is checked where it comes in.

import { REVISIONS } from "../conformance/revisions.ts";
import { isAllowList } from "../proof/allow.ts";
import { isRuleName, noSuchRule } from "../proof/rules/catalog.ts";
import { ORTHOGRAPHIES } from "../proof/rules/rule.ts";
import { DIALECTS } from "../reader/source-line.ts";
import { say } from "../report/words.ts";
import { ANNOTATION_TYPES } from "../syntax/nodes.ts";

// biome-ignore format: a list
const OVERRIDABLE = new Set<string>([
  ...ANNOTATION_TYPES, "text", "ruby", "gaiji", "accent", "kunojiten", "line", "container", "header", "legend", "colophon",
  "link", "markdown_span", "jump", "pixiv_image", "narou_image",
]);

const kindOf = (value: unknown): string =>
  value === null ? "null" : Array.isArray(value) ? "an array" : typeof value;

export function expectType(
  name: string,
  value: unknown,
  type: "string" | "number" | "function" | "object",
): void {
  if (kindOf(value) !== type || Number.isNaN(value))
    throw new TypeError(
      `${name} must be ${type === "object" ? "an" : "a"} ${type}, not ${Number.isNaN(value) ? "NaN" : kindOf(value)}.`,
    );
}

const TYPES = {
  title: "string",
  author: "string",
  encoding: "string",
  locale: "string",
  start: "number",
  end: "number",
  limit: "number",
  around: "number",
  overrides: "object",
  colophon: "object",
} as const;

/** An option has one meaning, whichever function takes it. */
export function checked<Options extends object>(options: Options): Options {
  expectType("The options", options, "object");
  const given = options as Record<string, unknown>;
  for (const [name, type] of Object.entries(TYPES))
    if (given[name] !== undefined) expectType(name, given[name], type);
  for (const [type, override] of Object.entries(given.overrides ?? {})) {
    if (!OVERRIDABLE.has(type)) throw new TypeError(`overrides.${type} names no type of node.`);
    if (override !== undefined) expectType(`overrides.${type}`, override, "function");
  }
  for (const [key, value] of Object.entries(given.colophon ?? {}))
    if (value !== undefined) expectType(`colophon.${key}`, value, "string");
  const { rubyBrackets: brackets, dialect, notes } = given;
  const pair =
    Array.isArray(brackets) &&
    brackets.length === 2 &&
    brackets.every((each) => typeof each === "string");
  if (brackets !== undefined && brackets !== false && !pair)
    throw new TypeError("rubyBrackets must be two strings, or false.");
  if (dialect !== undefined && !DIALECTS.some((each) => each === dialect))
    throw new TypeError(`dialect must be ${DIALECTS.map((each) => `"${each}"`).join(" or ")}.`);
  if (notes !== undefined && !["inline", "end", "none"].includes(notes as string))
    throw new TypeError('notes must be "inline", "end" or "none".');
  const { rules = [], orthography } = given;
  if (!Array.isArray(rules)) throw new TypeError("rules must be an array of names.");
  for (const name of rules)
    if (typeof name !== "string" || !isRuleName(name))
      throw new TypeError(say(noSuchRule(String(name)), "en"));
  if (given.allow !== undefined && !isAllowList(given.allow))
    throw new TypeError("allow must be an array of texts, each of one line and not empty.");
  if (orthography !== undefined && !ORTHOGRAPHIES.some((each) => each === orthography))
    throw new TypeError('orthography must be "new" or "old".');
  if (given.revision !== undefined && !REVISIONS.some((each) => each === given.revision))
    throw new TypeError(`revision must be ${REVISIONS.map((each) => `"${each}"`).join(" or ")}.`);
  return options;
}
