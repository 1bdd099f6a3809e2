// Tree-sitter's runtime leaves predicates such as #eq? to its caller. These are its Node binding's.

import { Failure } from "../report/report.ts";
import { filled, words } from "../report/words.ts";
import { patternOf } from "./pattern.ts";

/** A string, or a capture by its name. */
export type Operand = string | { capture: string };

export interface Predicate {
  operator: string;
  operands: Operand[];
}

/** It is given the texts of a match's captures of a name. */
export type Test = (textsOf: (capture: string) => string[]) => boolean;

const OPERATOR = /^(any-(?!of))?(not-)?(eq|match|any-of)\?$/;

// biome-ignore format: a table
const FAULTS = {
  unknown: words("there is no predicate #{operator}", "#{operator} という述語はありません"),
  subject: words("#{operator} needs a capture first", "#{operator} の最初の引数にはキャプチャを指定します"),
  count: words("#{operator} needs two arguments", "#{operator} には引数が二つ必要です"),
  strings: words("#{operator} needs strings after its capture", "#{operator} のキャプチャの後には文字列を指定します"),
};

/** What each text of a capture must pass. */
export type Demand = [capture: string, test: (text: string) => boolean];

/** Only a predicate that judges texts one by one has one. */
export function demandOf({ operator, operands: [subject, ...rest] }: Predicate): Demand[] {
  if (!/^(eq|match|any-of)\?$/.test(operator) || typeof subject !== "object") return [];
  if (!rest.every((each) => typeof each === "string")) return [];
  return [[subject.capture, textTest(operator === "match?", rest)]];
}

function textTest(isPattern: boolean, strings: string[]): (text: string) => boolean {
  const [pattern, set] = [isPattern && patternOf(strings[0]), new Set(strings)];
  if (pattern) return (text) => pattern.test(text);
  return strings.length === 1 ? (text) => text === strings[0] : (text) => set.has(text);
}

const isData = (operator: string): boolean =>
  operator.endsWith("!") || operator === "is?" || operator === "is-not?";

/** The first operator that may have been meant to narrow the matches or to change them, and does neither. */
export const ignoredAmong = (predicates: Predicate[][]): string | undefined =>
  predicates.flat().find(({ operator }) => isData(operator) && operator !== "set!")?.operator;

/** Nothing for one that only carries data, as #set! does. */
export function testOf({ operator, operands: [subject, ...rest] }: Predicate): Test | undefined {
  if (isData(operator)) return undefined;
  const [, any, not, kind] = OPERATOR.exec(operator) ?? [];
  const fault = (name: keyof typeof FAULTS) => new Failure(filled(FAULTS[name], { operator }));
  if (!kind) throw fault("unknown");
  if (typeof subject !== "object") throw fault("subject");
  if (kind !== "any-of" && rest.length !== 1) throw fault("count");
  const [other] = rest;
  const quantifier = any ? "some" : "every";
  if (kind === "eq" && typeof other === "object") {
    return (textsOf) =>
      textsOf(subject.capture)[quantifier]((one) =>
        textsOf(other.capture).some((two) => (one === two) === !not),
      );
  }
  if (!rest.every((each) => typeof each === "string")) throw fault("strings");
  const holds = textTest(kind === "match", rest);
  return (textsOf) => {
    const texts = textsOf(subject.capture);
    if (texts.length === 0 && kind !== "eq") return Boolean(not);
    return kind === "any-of"
      ? texts.every(holds) === !not
      : texts[quantifier]((text) => holds(text) === !not);
  };
}
