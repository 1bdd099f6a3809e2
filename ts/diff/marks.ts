// How a list of changes writes what is not text: as Aozora notation, whatever format it came from.

import { spell, writeAozora } from "../formats/aozora.ts";
import type { Block, Line } from "../model/blocks.ts";
import { type Inline, isParent, isText, type Parent } from "../model/nodes.ts";

/** Stands for the text that an annotation is on. A change in that text is no change of the annotation. */
export const TARGET = "\uFDD0";

const written = (node: Inline): string =>
  writeAozora([{ type: "line", children: [node] }], () => {}).slice(0, -1);

export function readingOf(nodes: Inline[]): string {
  let text = "";
  for (const node of nodes) {
    const isKnown = isText(node) || (node.type === "gaiji" && !node.form);
    text += (isKnown ? node.value : undefined) ?? written(node);
  }
  return text;
}

/** For an annotation that stands by itself. */
export function pointMark(node: Inline): string {
  if (node.type === "jump") return `[jump:${node.page}]`;
  if (node.type === "pixiv_image")
    return `[${node.uploaded ? "uploaded" : "pixiv"}image:${node.id}]`;
  if (node.type === "narou_image") return `<${node.id}>`;
  if (isParent(node) && node.type !== "kaeriten" && node.type !== "okurigana")
    return (
      (spell(node, "line") ?? spell(node, "open") ?? spell(node, "block-open"))?.[0] ?? node.type
    );
  return written(node) || `［＃${node.type}］`;
}

/** For one that follows its text. */
export function spanMark(node: Parent): string {
  if (node.type === "link") return `［＃「${TARGET}」にリンク：${node.url}］`;
  if (node.type === "markdown_span") return `［＃「${TARGET}」は<${node.tag}>］`;
  const forward = spell(node, "forward")?.[0];
  // In the vocabulary's patterns, X is the text and Y a reading.
  const onText = forward?.replace("X", `「${TARGET}」`);
  if (onText && "reading" in node)
    return onText.replace("Y", () => `「${readingOf(node.reading)}」`);
  if (onText && !onText.includes("Y"))
    return node.type === "emphasis" && node.sign
      ? `${onText.slice(0, -1)}（${node.sign}）］`
      : onText;
  const opener = (spell(node, "open") ?? spell(node, "line"))?.[0] ?? `［＃${node.type}］`;
  return `［＃「${TARGET}」は${opener.slice(2)}`;
}

/** What opens and closes a block. The parts of a work have no marks. */
export function blockMarks(block: Exclude<Block, Line>): [string, string] | undefined {
  if (block.type === "markdown_block") {
    const number = block.start ?? block.number;
    const open = `<${block.tag}${number === undefined ? "" : ` ${number}`}>`;
    return [open, block.tag === "li" || block.tag === "hr" ? "" : `</${block.tag}>`];
  }
  if (block.type !== "container") return undefined;
  const { style } = block;
  return spell(style, "block-open") ?? spell(style, "open") ?? [`［＃${style.type}］`, ""];
}
