// A text as strings and rubies, for small uses.

import { bodyLines, piecesOf } from "./pieces.ts";
import { type Line, type Root, ruby, text } from "./tree.ts";

export type Segment = string | { base: string; reading: string };

/** Lines are parted by "\n". */
export function* segmentsOf(root: Root): Generator<Segment> {
  const ignore = (): void => {};
  let plain = "";
  for (const [index, { children }] of bodyLines(root, ignore).entries()) {
    if (index > 0) plain += "\n";
    for (const piece of piecesOf(children, ignore)) {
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

export function treeOfSegments(segments: Iterable<Segment>): Root {
  const lines: Line[] = [{ type: "line", children: [] }];
  for (const segment of segments) {
    const parts =
      typeof segment === "string"
        ? segment.split(/\r\n?|\n/).map(text)
        : [ruby(segment.base, segment.reading)];
    for (const [index, node] of parts.entries()) {
      if (index > 0) lines.push({ type: "line", children: [] });
      if (node.type !== "text" || node.value !== "") lines[lines.length - 1].children.push(node);
    }
  }
  return { type: "root", children: lines };
}

/** Text nodes, `<ruby>` and `<br>`, made without parsing any HTML. */
export function toDom(segments: Iterable<Segment>, owner: Document = document): DocumentFragment {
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
