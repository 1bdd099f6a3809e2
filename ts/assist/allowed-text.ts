// What the quick fix adds to `allow`: the word around a finding. A lone mark or kana would silence
// that finding everywhere.

import { writtenContent } from "../document/masks.ts";
import { inProse, rubyAround, spelled } from "../proof/allow.ts";
import { OBJECT, Prose } from "../proof/rules/prose.ts";
import type { LineReport } from "../reader/problems.ts";

const LATIN = "[\\p{sc=Latin}0-9０-９]";
const STEM = "[\\p{sc=Han}\\p{sc=Katakana}ー]";
const KANA = "[\\p{sc=Hiragana}ー]";

const before = (part: string): RegExp => new RegExp(`${part}$`, "u");
const after = (part: string): RegExp => new RegExp(`^${part}`, "u");

/** How far a word goes on from a character of each kind, backwards and forwards. */
const REACH: [kind: RegExp, backwards: RegExp, forwards: RegExp][] = [
  [after(LATIN), before(`${LATIN}*`), after(`${LATIN}*`)],
  [after(STEM), before(`${STEM}{0,8}`), after(`${STEM}{0,8}`)],
  [after(KANA), before(`${STEM}{0,8}${KANA}{0,4}`), after(`${KANA}{0,3}`)],
];
const PHRASE_BEFORE = before(`(?:${STEM}|${LATIN}){0,12}${KANA}{0,6}`);
const PHRASE_AFTER = after(`(?:${STEM}|${LATIN}){0,12}${KANA}{0,3}`);
const OPENING = after(`[^。！？${OBJECT}]{0,15}[。！？]?`);

const taken = (pattern: RegExp | undefined, text: string): string => pattern?.exec(text)?.[0] ?? "";

function wordAround(head: string, found: string, tail: string): string {
  const letters = [...found];
  const [first, last] = [letters[0], letters[letters.length - 1]].map((letter) =>
    REACH.find(([kind]) => kind.test(letter)),
  );
  const word = taken(first?.[1], head) + found + taken(last?.[2], tail);
  if (first === REACH[0] || ((first || last) && [...word].length > 1)) return word;
  // A mark belongs to the word before it, and a lone kanji to the kana after it.
  const [left, right] = [taken(PHRASE_BEFORE, head), taken(PHRASE_AFTER, tail)];
  const looksAhead = first !== undefined || /^\p{Ps}/u.test(found);
  return (looksAhead ? right === "" : left !== "") ? left + found : found + right;
}

/** Nothing for a finding that has no text, or too much for a list of words. */
export function allowedText(report: LineReport): string | undefined {
  const prose = new Prose(report.on);
  const [seen, ruby] = [inProse(prose, report), rubyAround(prose, report)];
  let text = writtenContent(report.on).slice(report.start, report.end);
  if (seen) {
    const [head, found, tail] = [
      prose.text.slice(Math.max(0, seen.start - 40), seen.start),
      prose.text.slice(seen.start, seen.end),
      prose.text.slice(seen.end, seen.end + 40),
    ];
    // It is about one paragraph, and not about every one that starts with the same name.
    if (report.code === "paragraph-indent") text = found + taken(OPENING, tail);
    else if (!found.includes(OBJECT)) text = wordAround(head, found, tail);
  } else if (ruby) text = spelled(ruby);
  return text.trim() !== "" && text.length <= 60 ? text : undefined;
}
