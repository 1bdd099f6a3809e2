// A text as strings and rubies, for small uses.

import type { Block, Line } from "../model/blocks.ts";
import { ruby, text } from "../model/nodes.ts";
import { flatLines, piecesOf } from "../model/pieces.ts";

export type Segment = string | { base: string; reading: string };

/** Lines are parted by "\n". */
export function* segmentsOf(blocks: Iterable<Block>): Generator<Segment> {
  const ignore = (): void => {};
  let plain = "";
  let first = true;
  for (const { children } of flatLines(blocks, ignore)) {
    if (!first) plain += "\n";
    first = false;
    for (const piece of piecesOf(children, { lose: ignore })) {
      if (piece.reading === undefined || piece.node.type !== "ruby") {
        plain += piece.text;
        continue;
      }
      if (plain) yield plain;
      plain = "";
      yield { base: piece.text, reading: piece.reading };
    }
  }
  if (plain) yield plain;
}

export function linesOfSegments(segments: Iterable<Segment>): Line[] {
  const lines: Line[] = [{ type: "line", children: [] }];
  for (const segment of segments) {
    if (
      typeof segment !== "string" &&
      [segment?.base, segment?.reading].some((each) => typeof each !== "string")
    )
      throw new TypeError("A segment must be a string, or have the strings base and reading.");
    const parts =
      typeof segment === "string"
        ? segment.split(/\r\n?|\n/).map(text)
        : [ruby(segment.base, segment.reading)];
    for (const [index, node] of parts.entries()) {
      if (index > 0) lines.push({ type: "line", children: [] });
      if (node.type !== "text" || node.value !== "") lines[lines.length - 1].children.push(node);
    }
  }
  return lines;
}

/** The DOM's types where a project has them, so that one without them compiles too. */
type Dom<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : never;

/** Text nodes, `<ruby>` and `<br>`, made without parsing any HTML. */
export function toDom(
  segments: Iterable<Segment>,
  owner: Dom<"Document"> = document,
): Dom<"DocumentFragment"> {
  const make = (tag: string, ...children: (Node | string)[]): Node => {
    const element = owner.createElement(tag);
    element.append(...children);
    return element;
  };
  const fragment = owner.createDocumentFragment();
  for (const segment of segments) {
    if (typeof segment !== "string")
      fragment.append(
        make("ruby", segment.base, make("rp", "（"), make("rt", segment.reading), make("rp", "）")),
      );
    else
      for (const part of segment.split(/(\n)/))
        if (part) fragment.append(part === "\n" ? make("br") : part);
  }
  return fragment;
}
