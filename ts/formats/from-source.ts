// A parsed Aozora text as the document tree.

import type { TextBuffer } from "../document/text-buffer.ts";
import { type Inline, isParent } from "../model/nodes.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { buildBlocks } from "../work/blocks.ts";
import { readHeader } from "../work/header.ts";
import { bodyRange, linesAboveLegend } from "../work/parts.ts";
import {
  around,
  type Flow,
  type Line,
  type Phrasing,
  type Point,
  type Root,
  text,
  within,
} from "./tree.ts";

/** `special` may take over a node. */
export function toPhrasing(
  nodes: Inline[],
  origin: Point,
  special?: (node: Inline) => Phrasing[] | undefined,
): Phrasing[] {
  return nodes.flatMap((node): Phrasing | Phrasing[] => {
    const taken = special?.(node);
    if (taken) return taken;
    const position = within(origin, node.start, node.end);
    if (node.type === "text" || node.type === "accent" || node.type === "kunojiten")
      return { type: "text", value: node.value, position };
    if (node.type === "gaiji") {
      return {
        type: "gaiji",
        value: node.value ?? "※",
        description: node.description,
        resolved: node.value !== undefined,
        position,
      };
    }
    const { start, end, ...rest } = node;
    const children = isParent(node) && { children: toPhrasing(node.children, origin, special) };
    const reading = "reading" in node && { reading: toPhrasing(node.reading, origin, special) };
    return Object.assign(rest, children, reading, { position }) as Phrasing;
  });
}

export function treeOf(buffer: TextBuffer): Root {
  const { lines, parts } = buffer;
  const origin = (line: SourceLine): Point => ({
    line: buffer.indexOf(line) + 1,
    column: 1,
    offset: buffer.offsetOf(line),
  });
  const toLine = (line: SourceLine, children: Phrasing[]): Line => ({
    type: "line",
    children,
    position: within(origin(line), 0, line.length),
  });
  const blocks = (some: SourceLine[]): Flow[] =>
    buildBlocks<Flow>(buffer, some, {
      line: (line, { children }) => toLine(line, toPhrasing(children, origin(line))),
      container: (style, children, { line }) => {
        const end = children.at(-1)?.position?.end ?? origin(line);
        return { type: "container", style, children, position: { start: origin(line), end } };
      },
    });
  const part = (type: "header" | "legend" | "colophon", children: Flow[]): Flow[] =>
    children.length > 0 ? [{ type, children, ...around(children) }] : [];

  const header = readHeader(buffer).map(({ role, line, children }) => ({
    ...toLine(line, toPhrasing(children, origin(line))),
    role,
  }));
  const children = [
    ...part("header", header),
    ...blocks(linesAboveLegend(lines, parts)),
    ...part(
      "legend",
      lines
        .slice(parts.legendStart, parts.legendEnd)
        .map((line) => toLine(line, [text(line.content)])),
    ),
    ...blocks(lines.slice(...bodyRange(lines, parts))),
    ...part("colophon", blocks(lines.slice(parts.colophonStart))),
  ];
  return { type: "root", children, ...around(children) };
}
