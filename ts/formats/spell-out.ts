// What a page draws, written as characters for the formats that have only text:
// a list's numbers, a scene break and a footnote.

import type { Block, Line } from "../model/blocks.ts";
import { becomes, type Lose, nameOf } from "../model/losses.ts";
import { footnoteText, type Inline, isParent, NOWHERE, text } from "../model/nodes.ts";
import { message, quoted } from "../report/words.ts";

const SCENE_BREAK = "＊　＊　＊";
const AS_SIGNS = becomes(nameOf("divider"), quoted(SCENE_BREAK));
const IN_PARENTHESES = becomes(
  message("a footnote", "脚注"),
  message("a remark in parentheses", "括弧書き"),
);

const isDrawn = (node: Inline): boolean =>
  node.type === "divider" ||
  (node.type === "note" ? node.footnote === true : isParent(node) && node.children.some(isDrawn));

function inText(line: Line, lose: Lose): Line {
  const spell = (node: Inline): Inline => {
    if (!isDrawn(node)) return node;
    if (isParent(node)) return { ...node, children: node.children.map(spell) };
    lose(line, node.type === "note" ? IN_PARENTHESES : AS_SIGNS);
    return text(node.type === "note" ? footnoteText(node) : SCENE_BREAK);
  };
  if (!line.children.some(isDrawn)) return line;
  return { type: "line", position: line.position, children: line.children.map(spell) };
}

function numbered(items: Block[], start: number): Block[] {
  let next = start;
  return items.map((item) => {
    if (item.type !== "markdown_block") return item;
    const number = item.number ?? next;
    next = number + 1;
    const [first] = item.children;
    const own = first?.type === "line" ? [first] : [];
    const children = [text(`${number}. `), ...own.flatMap((line) => line.children)];
    const line: Line = { type: "line", position: item.position, children };
    return { ...item, children: [line, ...item.children.slice(own.length)] };
  });
}

/** With `annotated`, the format has dividers and notes of its own. */
export function* spelledOut(
  blocks: Iterable<Block>,
  lose: Lose,
  annotated: boolean,
): Generator<Block> {
  for (const block of blocks) {
    const tag = block.type === "markdown_block" && block.tag;
    if (block.type === "line") {
      yield annotated ? block : inText(block, lose);
    } else if (tag === "hr") {
      const children: Inline[] = [{ type: "divider", ...NOWHERE }];
      yield* spelledOut([{ type: "line", children, position: block.position }], lose, annotated);
    } else if (block.type === "markdown_block" || block.type === "container") {
      const children =
        block.type === "markdown_block" && tag === "ol"
          ? numbered(block.children, block.start ?? 1)
          : block.children;
      yield { ...block, children: [...spelledOut(children, lose, annotated)] };
    } else yield block;
  }
}
