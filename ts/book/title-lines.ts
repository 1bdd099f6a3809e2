// What a bare manuscript's first lines say of its title and author.

import type { Block, Line } from "../model/blocks.ts";
import { type Inline, isParent } from "../model/nodes.ts";
import { rolesOf } from "../work/header.ts";
import { isProse } from "../work/header-lines.ts";
import { chapterLevel, headingLevels, isBlankLine, textOfLine } from "./chapters.ts";

const MOST_LINES = 3;
const LONGEST = 100;

function isTitleLike(block: Block | undefined): block is Line {
  if (block?.type !== "line" || isBlankLine(block)) return false;
  const text = textOfLine(block);
  // One space starts a paragraph; more only place a title.
  const [first] = block.children;
  const paragraph = first.type === "text" && /^　(?!　)/.test(first.value);
  const marked = /^[^「].*[！？…―]$/.test(text);
  return (
    /[\p{L}\p{N}]/u.test(text) &&
    text.length <= LONGEST &&
    !paragraph &&
    (marked || !isProse(text)) &&
    !chapterLevel(text)
  );
}

/** Without the heading and the indent, which the title page has its own of. */
function bare(nodes: Inline[]): Inline[] {
  const [only, more] = nodes;
  if (!more && isParent(only) && ["heading", "indent", "align_end", "center"].includes(only.type))
    return bare(only.children);
  return only?.type === "text" ? nodes.with(0, { ...only, value: only.value.trimStart() }) : nodes;
}

/** The lines with their roles, and the blocks that follow them. */
export function titleLines(blocks: Block[]): { lines: Line[]; rest: Block[] } | undefined {
  const first = blocks.findIndex((block) => !isBlankLine(block));
  if (!isTitleLike(blocks[first])) return undefined;
  let end = first + 1;
  const [level] = headingLevels(blocks[first]);
  if (level) {
    // A heading is a title only if it stands above all the others.
    if (level > 1 || blocks.slice(end).some((block) => headingLevels(block).includes(1)))
      return undefined;
  } else {
    while (
      end <= first + MOST_LINES &&
      isTitleLike(blocks[end]) &&
      headingLevels(blocks[end]).length === 0
    )
      end++;
    // More short lines are verse.
    if (end > first + MOST_LINES) return undefined;
  }
  const own = blocks.slice(first, end) as Line[];
  const roles = rolesOf(own.map(textOfLine));
  const lines = own.map(
    ({ children, position }, index): Line => ({
      type: "line",
      role: roles[index],
      children: bare(children),
      position,
    }),
  );
  const body = blocks.findIndex((block, index) => index >= end && !isBlankLine(block));
  return { lines, rest: body < 0 ? [] : blocks.slice(body) };
}
