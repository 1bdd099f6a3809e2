// Tree-sitter's runtime leaves predicates such as #eq? to its caller. These are its Node binding's.

/** A string, or a capture by its name. */
export type Operand = string | { capture: string };

export interface Predicate {
  operator: string;
  operands: Operand[];
}

/** It is given the texts of a match's captures of a name. */
export type Test = (textsOf: (capture: string) => string[]) => boolean;

const OPERATOR = /^(any-(?!of))?(not-)?(eq|match|any-of)\?$/;

/** What each text of a capture must pass, for a predicate that judges them one by one. */
export function demandOf(
  predicate: Predicate,
): [capture: string, test: (text: string) => boolean][] {
  const [subject, ...rest] = predicate.operands;
  if (
    !/^(eq|match|any-of)\?$/.test(predicate.operator) ||
    typeof subject !== "object" ||
    rest.some((each) => typeof each !== "string")
  )
    return [];
  return [[subject.capture, textTest(predicate.operator === "match?", rest as string[])]];
}

function textTest(isPattern: boolean, strings: string[]): (text: string) => boolean {
  const [pattern, set] = [isPattern && new RegExp(strings[0]), new Set(strings)];
  if (pattern) return (text) => pattern.test(text);
  return strings.length === 1 ? (text) => text === strings[0] : (text) => set.has(text);
}

/** Nothing for one that only carries data, as #set! does. */
export function testOf({ operator, operands: [subject, ...rest] }: Predicate): Test | undefined {
  if (operator.endsWith("!") || operator === "is?" || operator === "is-not?") return undefined;
  const [, any, not, kind] = OPERATOR.exec(operator) ?? [];
  if (!kind) throw new Error(`#${operator} is no predicate`);
  if (typeof subject !== "object") throw new Error(`#${operator} needs a capture first`);
  if (kind !== "any-of" && rest.length !== 1) throw new Error(`#${operator} needs two arguments`);
  const [other] = rest;
  const quantifier = any ? "some" : "every";
  if (kind === "eq" && typeof other === "object") {
    return (textsOf) =>
      textsOf(subject.capture)[quantifier]((one) =>
        textsOf(other.capture).some((two) => (one === two) === !not),
      );
  }
  if (rest.some((each) => typeof each !== "string"))
    throw new Error(`#${operator} needs strings after its capture`);
  const holds = textTest(kind === "match", rest as string[]);
  return (textsOf) => {
    const texts = textsOf(subject.capture);
    if (texts.length === 0 && kind !== "eq") return Boolean(not);
    return kind === "any-of"
      ? texts.every(holds) === !not
      : texts[quantifier]((text) => holds(text) === !not);
  };
}
