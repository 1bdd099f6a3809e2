// markdown-it's tokens as the model. Positions have lines; columns count the text alone.

import type { Token } from "markdown-it";
import { type Block, type Line, type Point, within } from "../../model/blocks.ts";
import { type Inline, isParent, NOWHERE, text } from "../../model/nodes.ts";
import type { Style } from "../../notation/style.ts";
import type { Engine } from "../../syntax/engine.ts";
import {
  type MarkdownLine,
  type MarkdownSpan,
  readInline,
  sourceText,
  splitText,
} from "./inline.ts";
import type { NotationRead } from "./plugin.ts";

function span(token: Token, children: Inline[]): Inline {
  if (token.tag === "strong") return { type: "bold", face: "bold", children, ...NOWHERE };
  if (token.tag === "em") return { type: "italic", children, ...NOWHERE };
  if (token.type === "upright_open") return { type: "upright", children, ...NOWHERE };
  if (token.tag === "a")
    return { type: "link", url: String(token.attrGet("href")), children, ...NOWHERE };
  return { type: "markdown_span", tag: token.tag, children, ...NOWHERE };
}

function literal(tokens: Token[]): Inline {
  const [token] = tokens;
  if (token.type === "image")
    return { type: "image", path: String(token.attrGet("src")), alt: token.content, ...NOWHERE };
  if (token.type === "footnote")
    return (token.meta as { defined: Token }).defined.meta?.note as Inline;
  if (token.type === "html_break") return { type: "line_break", ...NOWHERE };
  const content = text(tokens.map((each) => each.content).join(""));
  return token.tag ? span(token, [content]) : content;
}

/** Puts Markdown's own spans and literals in the place of what stood in for them. */
function restore(nodes: Inline[], from: MarkdownLine): Inline[] {
  return nodes.flatMap((node): Inline | Inline[] => {
    const { start, end, pair, children } = node as MarkdownSpan;
    if (pair) return { ...span(pair[0], restore(children, from)), start, end };
    if (node.type === "note") return { ...node, value: sourceText(node, from).slice(2, -1) };
    if (node.type === "text")
      return splitText(node, from).map((part) => ({
        ...(typeof part === "string" ? text(part) : literal(part)),
        start,
        end,
      }));
    const reading = "reading" in node && { reading: restore(node.reading, from) };
    return isParent(node) ? { ...node, children: restore(children, from), ...reading } : node;
  });
}

const toLine = (from: MarkdownLine, origin: Point): Line => ({
  type: "line",
  children: restore(from.meaning.children, from),
  position: within(origin, 0, from.line.length),
});

function numberOf(token: Token): { start?: number; number?: number } {
  const [start, value] = [token.attrGet("start"), token.attrGet("value")];
  return start !== null
    ? { start: Number(start) }
    : value !== null
      ? { number: Number(value) }
      : {};
}

export function markdownBlocks(engine: Engine, tokens: Token[], found?: NotationRead): Block[] {
  const stack: Block[][] = [[]];
  let [row, lastRow] = [0, 0];
  for (const [index, token] of tokens.entries()) {
    if (token.type === "front_matter") continue;
    row = token.map?.[0] ?? row;
    if (token.type === "aozora_comment") {
      // Its line is no blank line.
      if (row === lastRow && lastRow > 0) lastRow++;
      continue;
    }
    const at = (offset: number): Point => ({ line: row + offset + 1, column: 1 });
    const position = within(at(0), 0, 0);
    const siblings = stack[stack.length - 1];
    if (token.level === 0 && token.map && token.type !== "aozora") {
      if (row > lastRow && lastRow > 0) siblings.push({ type: "line", children: [] });
      lastRow = token.map[1];
    }

    if (token.type === "inline" || token.type === "aozora_line") {
      const lines = (
        found?.lines.get(token) ?? readInline(engine, token.children ?? [], undefined)
      ).map((each, i) => toLine(each, at(i)));
      const level =
        tokens[index - 1]?.type === "heading_open"
          ? (Math.min(3, Number(tokens[index - 1].tag[1])) as 1 | 2 | 3)
          : undefined;
      for (const line of lines) {
        if (level)
          line.children = [
            {
              type: "heading",
              level,
              placement: "normal",
              children: line.children,
              start: 0,
              end: 0,
            },
          ];
        siblings.push(line);
      }
    } else if (token.nesting === 0) {
      const children = (token.content.match(/[^\n]*\n|[^\n]+/g) ?? []).map(
        (value): Line => ({ type: "line", children: [text(value.replace("\n", ""))] }),
      );
      siblings.push({
        type: "markdown_block",
        tag: token.tag === "code" ? "pre" : token.tag || "html",
        children,
        position,
      });
    } else if (!/^(paragraph|heading)_/.test(token.type)) {
      const children: Block[] = [];
      const { style } = (token.meta ?? {}) as { style?: Style };
      if (token.nesting === -1) stack.pop();
      else
        siblings.push(
          style
            ? { type: "container", style, children, position }
            : { type: "markdown_block", tag: token.tag, ...numberOf(token), children, position },
        );
      if (token.nesting === 1) stack.push(children);
    }
  }
  return stack[0];
}
