// Short numbers and pairs of ! and ? would lie on their sides in vertical text, or take two cells.

import { type Inline, isKunten, isParent, plainText } from "../model/nodes.ts";

/** Within Latin text or a longer number, they stay with it. */
const LATIN = String.raw`[!-~\u00A1-\u024F]`;
const UPRIGHT = new RegExp(
  `(?<!${LATIN} ?)(?:[0-9]{1,2}|[!?]{1,3})(?! ?${LATIN})|(?<![！？!?])[！？]{2}(?![！？!?])`,
  "g",
);

/** These say themselves how their text stands, or are too small for it to matter. */
const SETTLED = new Set([
  "upright",
  "horizontal",
  "unrotated",
  "script",
  "fraction",
  "markdown_span",
]);

export const mayStandUpright = (source: string): boolean => /[0-9!?]|[！？]{2}/.test(source);

/** The stretches of a line's text that stand upright. */
export const uprightIn = (text: string): RegExpExecArray[] => [...text.matchAll(UPRIGHT)];

export function withUpright(line: Inline[]): Inline[] {
  const found = uprightIn(plainText(line, "\n"));
  let [at, next] = [0, 0];
  const visit = (node: Inline): Inline | Inline[] => {
    if (isParent(node) && !isKunten(node) && !SETTLED.has(node.type))
      return { ...node, children: node.children.flatMap(visit) };
    const from = at;
    at += plainText([node], "\n").length;
    if (node.type !== "text") return node;
    const piece = (start: number, end: number): Inline => ({
      type: "text",
      value: node.value.slice(start - from, end - from),
      start: node.start + start - from,
      end: node.start + end - from,
    });
    const pieces: Inline[] = [];
    let done = from;
    for (; next < found.length && found[next].index < at; next++) {
      const {
        index,
        0: { length },
      } = found[next];
      if (index < from || index + length > at) continue;
      const own = piece(index, index + length);
      if (index > done) pieces.push(piece(done, index));
      pieces.push({ type: "upright", children: [own], start: own.start, end: own.end });
      done = index + length;
    }
    return done === from ? node : done < at ? [...pieces, piece(done, at)] : pieces;
  };
  return found.length === 0 ? line : line.flatMap(visit);
}
