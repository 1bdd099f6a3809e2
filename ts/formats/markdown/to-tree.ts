// markdown-it's tokens as the document tree. Positions have lines; columns count the text alone.

import type { Token } from "markdown-it";
import type { Inline } from "../../model/nodes.ts";
import type { Style } from "../../notation/style.ts";
import type { Engine } from "../../syntax/engine.ts";
import { toPhrasing } from "../from-source.ts";
import {
  type Flow,
  type Line,
  type Phrasing,
  type Point,
  type Root,
  text,
  within,
} from "../tree.ts";
import {
  type MarkdownLine,
  type MarkdownSpan,
  readInline,
  sourceText,
  splitText,
} from "./inline.ts";
import type { Found } from "./plugin.ts";

function span(token: Token, children: Phrasing[]): Phrasing {
  if (token.tag === "strong") return { type: "bold", face: "bold", children };
  if (token.tag === "em") return { type: "italic", children };
  if (token.tag === "a") return { type: "link", url: String(token.attrGet("href")), children };
  return { type: "markdown_span", tag: token.tag, children };
}

function literal(tokens: Token[]): Phrasing {
  const [token] = tokens;
  if (token.type === "image")
    return { type: "image", path: String(token.attrGet("src")), alt: token.content };
  const content = text(tokens.map((each) => each.content).join(""));
  return token.tag ? span(token, [content]) : content;
}

function toLine(from: MarkdownLine, origin: Point): Line {
  const special = (node: Inline): Phrasing[] | undefined => {
    const position = within(origin, node.start, node.end);
    const { pair, children } = node as MarkdownSpan;
    if (pair) return [{ ...span(pair[0], toPhrasing(children, origin, special)), position }];
    if (node.type === "note")
      return [
        { type: "note", kind: node.kind, value: sourceText(node, from).slice(2, -1), position },
      ];
    if (node.type !== "text") return undefined;
    return splitText(node, from).map((part) => ({
      ...(typeof part === "string" ? text(part) : literal(part)),
      position,
    }));
  };
  return {
    type: "line",
    children: toPhrasing(from.meaning.children, origin, special),
    position: within(origin, 0, from.line.length),
  };
}

export function markdownTree(engine: Engine, tokens: Token[], found: Found | undefined): Root {
  const root: Root = { type: "root", children: [] };
  const stack: Flow[][] = [root.children];
  let [row, lastRow] = [0, 0];
  for (const [index, token] of tokens.entries()) {
    row = token.map?.[0] ?? row;
    const at = (offset: number): Point => ({ line: row + offset + 1, column: 1 });
    const position = within(at(0), 0, 0);
    const siblings = stack[stack.length - 1];
    if (token.level === 0 && token.map && token.type !== "aozora") {
      if (row > lastRow && lastRow > 0) siblings.push({ type: "line", children: [] });
      lastRow = token.map[1];
    }

    if (token.type === "inline" || token.type === "aozora_line") {
      const lines = (
        found?.lines.get(token) ?? readInline(engine, token.children ?? [], false)
      ).map((each, i) => toLine(each, at(i)));
      const level =
        tokens[index - 1]?.type === "heading_open"
          ? (Math.min(3, Number(tokens[index - 1].tag[1])) as 1 | 2 | 3)
          : undefined;
      for (const line of lines) {
        if (level)
          line.children = [
            { type: "heading", level, placement: "normal", children: line.children, position },
          ];
        siblings.push(line);
      }
    } else if (token.nesting === 0) {
      const children = token.content
        .split("\n")
        .slice(0, -1)
        .map((value): Line => ({ type: "line", children: [text(value)] }));
      siblings.push({
        type: "markdown_block",
        tag: token.tag === "code" ? "pre" : token.tag || "html",
        children,
        position,
      });
    } else if (!/^(paragraph|heading)_/.test(token.type)) {
      const children: Flow[] = [];
      const { style } = (token.meta ?? {}) as { style?: Style };
      if (token.nesting === -1) stack.pop();
      else
        siblings.push(
          style
            ? { type: "container", style, children, position }
            : { type: "markdown_block", tag: token.tag, children, position },
        );
      if (token.nesting === 1) stack.push(children);
    }
  }
  return root;
}
