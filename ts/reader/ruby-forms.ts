// Ruby as writers type it, where the guide would read something else.

import { isPunctuation } from "../notation/punctuation.ts";
import { isAnnotation, type LineNodes } from "../syntax/nodes.ts";
import { type SourceLine, variantOf } from "./source-line.ts";

/** Whether a ruby without a bar is more likely speech in brackets: 頷いた。《今行く》 */
export function isOnPunctuation(line: LineNodes, ruby: number): boolean {
  const base = line.base(ruby);
  const start = line.start(base);
  if (start !== line.start(ruby)) return false;
  const first = line.firstChild(base);
  if (!first) return line.end(base) === start + 1 && isPunctuation(line.source[start]);
  // Annotations may stand between the two.
  return line.type(first) === "text" && isPunctuation(line.text(first));
}

/** Whether a ruby without a bar is more likely a term in brackets: 町の《記憶》が */
export function isKanjiOnKana(line: LineNodes, ruby: number): boolean {
  const [base, reading] = [line.base(ruby), line.reading(ruby)];
  if (reading === undefined || line.start(base) !== line.start(ruby)) return false;
  if (!/[ぁ-ゖゝ-ゟ]/.test(line.source[line.start(base)])) return false;
  // An annotation's own kanji are not the reading's.
  return (line.isLeaf(reading) ? [reading] : line.children(reading)).some(
    (node) =>
      line.type(node) === "gaiji" ||
      (!isAnnotation(line.type(node)) && /\p{sc=Han}/u.test(line.text(node))),
  );
}

const isBar = (character: string | undefined): boolean => character === "|" || character === "｜";

/** On the sites, a bar just before 《 keeps it text, and is not shown. */
export const isEscape = (line: SourceLine, node: number): boolean =>
  line.readAs.dialect === "web" && line.source[line.end(node)] === "《" && isBar(line.text(node));

const known = new WeakMap<SourceLine, Set<number>>();

/**
 * A stray bracket that is no slip, where 《…》 may be text: an escaped 《, and the 》 of a pair
 * with notation inside, which a scanner without state cannot match.
 */
export function isBracketOfText(line: SourceLine, stray: number): boolean {
  if (variantOf(line.readAs) === "guide") return false;
  const found = known.get(line) ?? bracketsOfText(line);
  known.set(line, found);
  return found.has(stray);
}

function bracketsOfText(line: SourceLine): Set<number> {
  const found = new Set<number>();
  let open = 0;
  for (let node = line.firstChild(); node; ) {
    const [type, start] = [line.type(node), line.start(node)];
    const first = line.source[start];
    if (type === "text" && first === "《" && line.end(node) === start + 1) open++;
    else if (type === "stray" && first === "》" && open > 0) {
      open--;
      found.add(node);
    } else if (type === "stray" && first === "《" && line.readAs.dialect === "web") {
      if (isBar(line.source[start - 1])) found.add(node);
    }
    node =
      type === "accent" || type === "angle_quote" ? line.nextWithin(node) : line.nextBeside(node);
  }
  return found;
}
