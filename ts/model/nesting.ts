// Puts a stretch of a line's nodes under a new parent, keeping the tree well nested.

import { MAX_DEPTH } from "../encoding/limits.ts";
import type { Range } from "../syntax/nodes.ts";
import { type Inline, isKunten, isLayout, isParent, type Parent } from "./nodes.ts";

export type MakeParent = (children: Inline[], start: number, end: number) => Inline;

/** These look the same in pieces, so they give way where ranges overlap. */
const DIVISIBLE = new Set(["emphasis", "bold", "italic", "size", "script", "horizontal"]);

const opens = (node: Inline): node is Parent => isParent(node) && !isKunten(node);
const standsAlone = (type: string): boolean => type === "heading" || isLayout(type);

const firstOffset = (node: Inline): number =>
  opens(node) && node.children.length > 0 ? firstOffset(node.children[0]) : node.start;

const lastOffset = (node: Inline): number =>
  opens(node) && node.children.length > 0
    ? lastOffset(node.children[node.children.length - 1])
    : node.end;

const covers = (range: Range, node: Inline): boolean =>
  range.start <= firstOffset(node) && lastOffset(node) <= range.end;

/** One node or two. A node with a reading is never cut, and other parents only if `deep`. */
function cut(node: Inline, offset: number, deep: boolean): Inline[] {
  if (offset <= firstOffset(node) || offset >= lastOffset(node)) return [node];
  if (node.type === "text") {
    const { value, start, end } = node;
    return [
      { type: "text", value: value.slice(0, offset - start), start, end: offset },
      { type: "text", value: value.slice(offset - start), start: offset, end },
    ];
  }
  if (!deep || !opens(node) || "reading" in node) return [node];
  const children = node.children.flatMap((child) => cut(child, offset, true));
  const index = children.findIndex((child) => firstOffset(child) >= offset);
  if (index <= 0) return [node];
  return [
    { ...node, children: children.slice(0, index), end: children[index - 1].end },
    { ...node, children: children.slice(index), start: children[index].start },
  ];
}

/** The indices of the nodes that a range touches. It is sought from the end, where it mostly is. */
function touched(nodes: Inline[], { start, end }: Range): [from: number, to: number] {
  let to = nodes.length;
  while (to > 0 && firstOffset(nodes[to - 1]) >= end) to--;
  let from = to;
  while (from > 0 && lastOffset(nodes[from - 1]) > start) from--;
  return [from, to];
}

function regroup(nodes: Inline[], range: Range, type: string, make: MakeParent): Inline[] {
  const only = nodes[0];
  if (nodes.length === 1 && opens(only) && !standsAlone(type)) {
    if (standsAlone(only.type) || !covers(range, only)) {
      replace(only.children, touched(only.children, range), range, type, make);
      return nodes;
    }
  }

  const whole = !DIVISIBLE.has(type);
  const result: Inline[] = [];
  let group: Inline[] = [];
  const flush = (): void => {
    if (group.length > 0) result.push(make(group, group[0].start, group[group.length - 1].end));
    group = [];
  };
  for (const node of nodes) {
    for (const part of cut(node, range.start, whole)) {
      for (const piece of cut(part, range.end, whole)) {
        const outside = lastOffset(piece) <= range.start || firstOffset(piece) >= range.end;
        if (
          !outside &&
          (whole || !opens(piece) || (covers(range, piece) && !standsAlone(piece.type)))
        ) {
          group.push(piece);
          continue;
        }
        flush();
        if (!outside) regroup([piece], range, type, make);
        result.push(piece);
      }
    }
  }
  flush();
  return result;
}

function replace(
  nodes: Inline[],
  [from, to]: [number, number],
  range: Range,
  type: string,
  make: MakeParent,
): Inline[] {
  const rest = nodes.splice(to);
  const regrouped = regroup(nodes.splice(from), range, type, make);
  for (const node of regrouped) nodes.push(node);
  for (const node of rest) nodes.push(node);
  return regrouped;
}

export class Nesting {
  /** An upper bound on how deep each node that `wrap` has left in a list is. */
  readonly #depths = new Map<Inline, number>();

  wrap(
    nodes: Inline[],
    range: Range,
    type: string,
    make: MakeParent,
  ): "done" | "empty" | "too-deep" {
    const [from, to] = touched(nodes, range);
    if (from === to) return "empty";
    const last = nodes[from];
    if (from === nodes.length - 1 && last.type === "text" && range.end >= last.end) {
      // Nearly always, the end of the last text.
      const pieces = cut(last, range.start, false);
      const text = pieces[pieces.length - 1];
      nodes[from] = pieces[0];
      nodes[from + pieces.length - 1] = make([text], text.start, text.end);
      return "done";
    }
    let depth = 1;
    for (let i = from; i < to; i++)
      if (nodes[i].type !== "text") depth = Math.max(depth, this.#depths.get(nodes[i]) ?? 1);
    if (depth >= MAX_DEPTH) return "too-deep";
    for (const node of replace(nodes, [from, to], range, type, make)) {
      if (node.type !== "text") this.#depths.set(node, depth + 1);
    }
    return "done";
  }
}
