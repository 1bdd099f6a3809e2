// The regular expression of a #match?. It reads Unicode, for which JavaScript has a stricter syntax,
// so what only the lenient one allows, and what Rust writes otherwise, is respelled first.

import { Failure, saidBy } from "../report/report.ts";
import { filled, words } from "../report/words.ts";

// biome-ignore format: a table
const FAULTS = {
  property: words("there is no Unicode script or property {name}", "{name} という Unicode の用字やプロパティはありません"),
  backslash: words("a backslash is written twice in a query's string, as in \\\\{escape}", "クエリの文字列では、\\\\{escape} のように \\ を二つ重ねて書きます"),
  invalid: words("{source} is not a regular expression ({reason})", "{source} は正規表現として正しくありません（{reason}）"),
};

const ESCAPE = String.raw`\\[pP](?:\{[^{}]*\}|[A-Z])|\\[ux]\{[\da-fA-F]+\}|\\[^]`;
const IN_CLASS = new RegExp(String.raw`(?<=\\[dswDSW])-|-(?=\\[dswDSW])|${ESCAPE}`, "gu");
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]|[pP]\{[A-Za-z_=]+\}|\{\d+(?:,\d*)?\}|[{}\]]`,
  "gu",
);

const NEEDS_UNICODE = /\\[pPux]\{/;
/** A pattern that names halves of characters was written for UTF-16 units. */
const SURROGATE = /\\ud[89a-f]/i;

function compiles(source: string): boolean {
  try {
    return Boolean(new RegExp(source, "u"));
  } catch {
    return false;
  }
}

/** Rust takes a script by its name alone, in any case, and a colon for the equals sign. */
function propertyOf(name: string): string | undefined {
  const spelled = name
    .replace(":", "=")
    .replace(/(?<![a-z])(?!(?:sc|scx|gc)=)[a-z]/gi, (letter) => letter.toUpperCase());
  return [name, spelled, `Script=${spelled}`].find((each) => compiles(`\\p{${each}}`));
}

function respelledEscape(text: string): string {
  const [, sign, braced, letter] = /^\\([pP])(?:\{(.*)\}|([A-Z]))$/.exec(text) ?? [];
  if (sign) {
    const name = propertyOf(braced ?? letter);
    if (!name) throw new Failure(filled(FAULTS.property, { name: braced ?? letter }));
    return `\\${sign}{${name}}`;
  }
  if (/^\\[ux]\{/.test(text)) return `\\u${text.slice(2)}`;
  if (/^\\[\dbBcdDfknrsStuvwWx]/.test(text)) return text;
  // Any other character stands for itself.
  return `\\u{${[...text].at(-1)?.codePointAt(0)?.toString(16)}}`;
}

function respelled(token: string): string {
  if (token[0] === "\\" || token.length === 1) return respelledEscape(token);
  if (token[0] === "[") return token.replace(IN_CLASS, respelledEscape);
  if (token[0] === "{") return token;
  // Tree-sitter has dropped the single backslash of \p{Han}.
  if (propertyOf(token.slice(2, -1)))
    throw new Failure(filled(FAULTS.backslash, { escape: token }));
  return token.replace(/[{}]/g, "\\$&");
}

export function patternOf(source: string): RegExp {
  const strict = source.replace(TOKEN, respelled);
  const isUnicode = NEEDS_UNICODE.test(source) || (!SURROGATE.test(source) && compiles(strict));
  try {
    return isUnicode ? new RegExp(strict, "u") : new RegExp(source);
  } catch (cause) {
    throw new Failure(filled(FAULTS.invalid, { source, reason: saidBy(cause) }), { cause });
  }
}
