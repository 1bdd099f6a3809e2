// Goes through blocks and their lines, and hands each to what sets its kind.

import { type Block, type Line, linesIn } from "../../model/blocks.ts";
import { type Inline, isParent, NOWHERE, plainText, text } from "../../model/nodes.ts";
import type { Style } from "../../notation/style.ts";
import { setBox, setDivider } from "./boxes.ts";
import { setColumns } from "./columns.ts";
import {
  type Context,
  type Fill,
  indented,
  insetOf,
  inside,
  inVariant,
  SMALL,
  scaled,
  squared,
  stripsOf,
  styled,
} from "./context.ts";
import { setCaption, setFigure } from "./figures.ts";
import { setHeading, setWindow } from "./headings.ts";
import { setHorizontal } from "./horizontal.ts";
import { type MarkdownBlock, setList } from "./lists.ts";
import { setParagraph } from "./paragraphs.ts";
import { holdsPart, isEmpty, type Part, partsOf } from "./parts.ts";
import { strip } from "./strips.ts";
import { setTable, setUnwrapped } from "./tables.ts";

const QUOTE_INDENT = 2;

const wordsOf = (blocks: Block[]): string =>
  blocks
    .flatMap(linesIn)
    .map(({ children }) => plainText(children).trim())
    .join("　");

function setAside(runningHead: string | undefined, context: Context, fill: Fill): void {
  const { stack } = context;
  const small = scaled(indented(context, QUOTE_INDENT), SMALL);
  stack.gap();
  if (runningHead === undefined) fill(small);
  else for (const each of stripsOf(small, fill)) stack.add({ ...each, runningHead });
  stack.gap();
}

/** A style does the same around lines as within one. `words` gives its plain text. */
function setStyled(style: Style, words: () => string, context: Context, fill: Fill): void {
  if (style.type === "heading") setHeading(style.level, words(), context, fill);
  else if (style.type === "box") setBox(context, fill);
  else if (style.type === "columns") setColumns(style.amount, context, fill);
  else if (style.type === "caption") setCaption(context, fill);
  else if (style.type === "table") setUnwrapped(context, fill);
  else if (style.type === "horizontal") setHorizontal(words(), context, fill);
  else if (style.type === "aside")
    setAside(style.kind === "running-head" ? words().trim() : undefined, context, fill);
  else fill(styled(context, style));
}

function setApart(node: Inline, context: Context, isAlone: boolean): void {
  if (node.type === "image") setFigure(node, context, isAlone);
  else if (node.type === "divider") setDivider(context);
  else if (node.type === "page_break") context.stack.add({ type: "column_break" });
  else if (node.type === "link" || node.type === "markdown_span")
    setNodes(node.children, inside(context, node));
  else if (isParent(node) && (node.children.length > 0 || node.type !== "center"))
    setStyled(
      node as Style,
      () => plainText(node.children),
      context,
      (within) => setNodes(node.children, within),
    );
}

/** `ending` is the 地付き that follows it in its line. */
function setRun(nodes: Inline[], context: Context, ending?: Inline & { type: "align_end" }): void {
  const tail = ending && { children: ending.children, inset: insetOf(context, ending.amount) };
  const at = nodes.findIndex((node) => !isEmpty(node));
  const head = nodes[at];
  if (head?.type === "heading" && head.placement === "window") {
    const beside: Fill = (within) => setParagraph(nodes.slice(at + 1), within, tail);
    if (setWindow(head, context, beside)) return;
  }
  setParagraph(nodes, context, tail);
}

/** Spaces before a heading or the like are its indent. */
function leadingSpaces([first, second]: Inline[]): number {
  const indents = second?.type === "heading" || second?.type === "caption";
  return indents && first.type === "text" && /^　+$/.test(first.value) ? first.value.length : 0;
}

function setNodes(nodes: Inline[], context: Context): void {
  const parts = partsOf(nodes, context);
  if (!parts) {
    setRun(nodes, context);
    return;
  }
  const isAlone = parts.every((part) => !Array.isArray(part));
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    const next: Part | undefined = parts[at + 1];
    if (!Array.isArray(part))
      setApart(part, at === 0 ? withLeadingSpaces(nodes, context) : context, isAlone);
    else if (next && "type" in next && next.type === "align_end" && !holdsPart(next, context)) {
      setRun(part, context, next);
      at++;
    } else setRun(part, context);
  }
}

function withLeadingSpaces(nodes: Inline[], context: Context): Context {
  const spaces = leadingSpaces(nodes);
  return spaces > 0 ? indented(context, spaces) : context;
}

/** Aozora notation says how far a heading is indented. Markdown cannot, so it gets the usual indent. */
function withUsualIndent({ cst, children: [node] }: Line, context: Context): Context {
  if (cst || node?.type !== "heading" || node.placement !== "normal") return context;
  const isPlaced =
    context.first > 0 ||
    context.align !== "justify" ||
    holdsPart(node, context) ||
    /^\s/.test(plainText(node.children));
  return isPlaced || !context.setter.vertical ? context : indented(context, node.level + 1);
}

function setLine(line: Line, context: Context): void {
  const { ledger, stack, grid } = context;
  ledger.origin.line = line.position?.start.line ?? ledger.origin.line;
  if (line.children.every(isEmpty)) stack.addLine(strip(grid.pitch));
  else setNodes(line.children, withUsualIndent(line, context));
}

/** A tab reaches to the next multiple of four columns. */
const withoutTabs = (code: string): string =>
  code.split("\t").reduce((done, next) => done + " ".repeat(4 - (done.length % 4)) + next);

function setCode(block: MarkdownBlock, context: Context): void {
  const start = block.position?.start.line;
  const fill: Fill = (within) => {
    for (const [index, { children }] of linesIn(block).entries()) {
      within.ledger.origin.line = start && start + index + 1;
      setParagraph([text(withoutTabs(plainText(children)))], within);
    }
  };
  const type = inVariant(scaled(squared(context), SMALL), { family: "monospace" });
  setBox({ ...type, verbatim: true, align: "start" }, fill);
}

function setMarkdown(block: MarkdownBlock, context: Context): void {
  const { tag, children } = block;
  if (tag === "ul" || tag === "ol") setList(block, context, setBlocks);
  else if (tag === "table") setTable(block, context, setBlocks);
  else if (tag === "pre") setCode(block, context);
  else if (tag === "hr") setDivider(context);
  else if (tag === "blockquote") {
    context.stack.gap();
    setBlocks(children, indented(context, QUOTE_INDENT));
    context.stack.gap();
  } else setBlocks(children, context);
}

/** The title and names of one work in a collection. */
function setHeader(lines: Line[], context: Context): void {
  const { stack, grid } = context;
  stack.add(strip(grid.pitch));
  for (const line of lines) {
    const isName = /author|translator|editor/.test(line.role ?? "");
    const placed = isName
      ? styled(context, { type: "align_end", amount: 2 })
      : { ...indented(context, line.role === "title" ? 2 : 4), align: "start" as const };
    setLine(line, line.role === "title" ? scaled(placed, 1.6) : placed);
    stack.hold();
  }
  stack.add(strip(grid.pitch));
  stack.add(strip(grid.pitch));
}

function setContainer(style: Style, children: Block[], context: Context): void {
  if (style.type === "heading" && style.placement === "window") {
    const lineBreak: Inline = { type: "line_break", ...NOWHERE };
    const words = children.flatMap(linesIn).flatMap((line) => [lineBreak, ...line.children]);
    setNodes([{ ...style, children: words.slice(1), ...NOWHERE }], context);
    return;
  }
  setStyled(
    style,
    () => wordsOf(children),
    context,
    (within) => setBlocks(children, within),
  );
}

const firstLineOf = (block: Block | undefined): number | undefined =>
  block?.position?.start.line ??
  (block && block.type !== "line" ? firstLineOf(block.children[0]) : undefined);

export function setBlocks(blocks: Block[], context: Context): void {
  const { origin } = context.ledger;
  for (const block of blocks) {
    origin.line = firstLineOf(block) ?? origin.line;
    if (block.type === "line") setLine(block, context);
    else if (block.type === "container") setContainer(block.style, block.children, context);
    else if (block.type === "markdown_block") setMarkdown(block, context);
    else if (block.type === "header") setHeader(linesIn(block), context);
    else setBlocks(block.children, context);
  }
}
