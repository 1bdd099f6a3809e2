// Ruby as writers type it, where the guide would read something else.

import { isPunctuation } from "../notation/punctuation.ts";
import type { LineNodes } from "../syntax/nodes.ts";
import { isAnnotation } from "../syntax/nodes.ts";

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

/** Whether the reading that follows a half-width bar has a base, and no other bar. */
export function leadsToRuby(line: LineNodes, bar: number): boolean {
  for (let node = line.nextBeside(bar); node; node = line.nextBeside(node)) {
    const type = line.type(node);
    if (type === "ruby") return true;
    if (line.text(node).includes("《") && !isAnnotation(type) && type !== "gaiji") return false;
  }
  return false;
}

const isBar = (character: string | undefined): boolean => character === "|" || character === "｜";

/** On the sites, a bar just before 《 keeps it text, and is not shown. */
export const isEscape = (line: LineNodes, node: number): boolean =>
  line.source[line.end(node)] === "《" && isBar(line.text(node));

export const isEscaped = (line: LineNodes, node: number): boolean =>
  line.source[line.start(node)] === "《" && isBar(line.source[line.start(node) - 1]);
