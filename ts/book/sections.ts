// Cuts a text where a new page starts, also within a container or a line.

import { type Block, type Line, linesIn } from "../model/blocks.ts";
import { type Inline, isParent, plainText } from "../model/nodes.ts";
import type { Section } from "./book.ts";
import { headingLevels, isBlankLine } from "./chapters.ts";

type Start = Section["start"];

/** More would not fit the one page that they are to be in the middle of. */
const MOST_CENTRED_LINES = 12;
const CHARACTERS_IN_A_LINE = 30;

/** Puts each run between the breaks under a parent of its own. */
function regrouped<Child extends object, Parent>(
  items: (Child | Start)[],
  parent: (children: Child[]) => Parent,
): (Parent | Start)[] {
  const result: (Parent | Start)[] = [];
  let run: Child[] = [];
  for (const item of [...items, undefined]) {
    if (typeof item === "object") run.push(item);
    else {
      if (run.length > 0) result.push(parent(run));
      if (item) result.push(item);
      run = [];
    }
  }
  return result;
}

const isStart = (item: unknown): item is Start => typeof item === "string";

function cutNode(node: Inline): Inline | Start | (Inline | Start)[] {
  if (node.type === "page_break" && node.kind !== "column") return node.kind;
  if (!isParent(node) || "reading" in node) return node;
  const inner = node.children.flatMap(cutNode);
  return inner.some(isStart)
    ? regrouped<Inline, Inline>(inner, (children) => ({ ...node, children }))
    : node;
}

function cutBlock(block: Block): Block | (Block | Start)[] {
  if (block.type === "line") {
    const inner = block.unread ? [] : block.children.flatMap(cutNode);
    return inner.some(isStart)
      ? regrouped<Inline, Line>(inner, (children) => ({ type: "line", children }))
      : block;
  }
  const inner = block.children.flatMap(cutBlock);
  return inner.some(isStart)
    ? regrouped<Block, Block>(inner, (children) => ({ ...block, children }))
    : block;
}

const centresLine = (nodes: Inline[]): boolean =>
  nodes.some(
    (node) =>
      (node.type === "center" && node.axis === "page") ||
      (isParent(node) && centresLine(node.children)),
  );

function centres(block: Block): boolean {
  if (block.type === "line") return !block.unread && centresLine(block.children);
  return (
    (block.type === "container" && block.style.type === "center" && block.style.axis === "page") ||
    block.children.some(centres)
  );
}

/** The annotation that centres a page shows nothing itself. */
const showsNothing = (block: Block): boolean =>
  isBlankLine(block) ||
  (block.type === "line"
    ? !block.unread &&
      block.children.every((node) => node.type === "center" && node.children.length === 0)
    : block.children.every(showsNothing));

const heightOf = (blocks: Block[]): number =>
  blocks
    .flatMap(linesIn)
    .reduce(
      (sum, { children }) =>
        sum + Math.max(1, Math.ceil(plainText(children).length / CHARACTERS_IN_A_LINE)),
      0,
    );

/** Headings down to `chapterLevel` start a page too, unless only headings stand before them on it. */
export function sectionsOf(blocks: Block[], source: number, chapterLevel: number): Section[] {
  const sections: Section[] = [];
  let [start, own, begun] = ["page" as Start, [] as Block[], false];
  const flush = (next: Start): void => {
    const [first, end] = [
      own.findIndex((block) => !showsNothing(block)),
      own.findLastIndex((block) => !showsNothing(block)) + 1,
    ];
    if (first >= 0) {
      const centred =
        end - first <= MOST_CENTRED_LINES &&
        own.some(centres) &&
        heightOf(own.slice(first, end)) <= MOST_CENTRED_LINES;
      sections.push({ start, centred, blocks: own.slice(centred ? first : 0, end), source });
    }
    if (first >= 0 || next !== "page") start = next;
    [own, begun] = [[], false];
  };
  for (const item of blocks.flatMap(cutBlock)) {
    if (isStart(item)) {
      flush(item);
      continue;
    }
    const [level] = chapterLevel > 0 && item.type === "line" ? headingLevels(item) : [];
    if (level <= chapterLevel && begun) flush("page");
    begun ||= !level && item.type !== "header" && !isBlankLine(item);
    own.push(item);
  }
  flush("page");
  return sections;
}
