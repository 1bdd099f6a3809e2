// How many of a text's first lines are its title and names.

import { type Inline, isParent } from "../model/nodes.ts";

export const MAX_HEADER_LINES = 10;

/** Indented, or ending as a sentence or speech does. `text` has no notation. */
export const isProse = (text: string): boolean =>
  /^[　 \t]|[。！？…―][」』）]?\s*$|^「.*」$/.test(text) || text.length > 300;

/** A heading ends the header, also inside an indent. */
export const holdsHeading = (nodes: Inline[]): boolean =>
  nodes.some((node) => node.type === "heading" || (isParent(node) && holdsHeading(node.children)));

const isSentence = (text: string): boolean => /。[」』）]?\s*$/.test(text);

/**
 * `texts` are the lines up to the first blank one. A title or subtitle may read like prose, if a
 * name follows it.
 */
export function headerLength(texts: string[]): number {
  const body = texts.findIndex((text, index) => index > 1 && isSentence(text));
  const head = body < 0 ? texts : texts.slice(0, body);
  const length = head.findLastIndex((text) => !isProse(text)) + 1;
  return length > MAX_HEADER_LINES ? 0 : length;
}
