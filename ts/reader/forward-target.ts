// Finds the text that a forward reference quotes, looking back from the annotation.

import { type Inline, isKunten, isParent } from "../model/nodes.ts";
import type { Range } from "../syntax/nodes.ts";

// A target normally ends at its annotation. These bound the search for one that does not.
const SPARE_CHARACTERS = 2000;
const SPARE_LEAVES = 200;

/** Every gaiji reads as ※ here, since targets spell them in several ways. */
function leafText(node: Inline): string {
  if (node.type === "gaiji") return "※";
  return node.type !== "note" && "value" in node ? node.value : "";
}

export function targetText(nodes: Inline[]): string {
  return nodes
    .map((node) => (isParent(node) && !isKunten(node) ? targetText(node.children) : leafText(node)))
    .join("");
}

/** The leaves before an offset, the nearest first, and their text. */
class Tail {
  readonly leaves: Inline[] = [];
  text = "";
  #characters: number;
  #steps: number;

  constructor(nodes: Inline[], before: number, characters: number, steps: number) {
    this.#characters = characters;
    this.#steps = steps;
    this.#collect(nodes, before);
  }

  #collect(nodes: Inline[], before: number): void {
    for (let i = nodes.length - 1; i >= 0 && this.#characters > 0 && this.#steps > 0; i--) {
      const node = nodes[i];
      if (node.start < before && isParent(node) && !isKunten(node)) {
        this.#collect(node.children, before);
        continue;
      }
      this.#steps--;
      if (node.start >= before) continue;
      const text = leafText(node).slice(-this.#characters);
      this.leaves.push(node);
      this.text = text + this.text;
      this.#characters -= text.length;
    }
  }

  /** Where in the source an index of `text` lies, as the start of a range or as its end. */
  offset(index: number, asEnd: boolean): number {
    let distance = this.text.length - index;
    for (const leaf of this.leaves) {
      const { length } = leafText(leaf);
      if (length > 0 && (asEnd ? distance < length : distance <= length)) {
        if (leaf.type === "text") return leaf.end - distance;
        return asEnd ? leaf.end : leaf.start;
      }
      distance -= length;
    }
    return 0;
  }
}

/** `last` is the second quote of 「A」～「B」. */
export function findTarget(
  nodes: Inline[],
  before: number,
  first: string,
  last?: string,
): Range | undefined {
  if (first === "" || last === "") return undefined;
  const previous = nodes[nodes.length - 1];
  if (last === undefined && previous?.type === "text" && previous.end <= before) {
    if (previous.value.endsWith(first)) return { start: previous.end - first.length, end: before };
  }

  const length = first.length + (last?.length ?? 0);
  const tail = new Tail(nodes, before, length + SPARE_CHARACTERS, 2 * length + SPARE_LEAVES);
  const closing = tail.text.lastIndexOf(last ?? first);
  const opening = last === undefined ? closing : tail.text.slice(0, closing).lastIndexOf(first);
  if (closing < 0 || opening < 0) return undefined;
  let end = closing + (last ?? first).length;
  end += /^\p{M}*/u.exec(tail.text.slice(end, end + 8))?.[0].length ?? 0;
  return {
    start: tail.offset(opening, false),
    end: end === tail.text.length ? before : tail.offset(end, true),
  };
}
