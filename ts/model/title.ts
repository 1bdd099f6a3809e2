import { type Block, type Line, linesIn } from "./blocks.ts";
import { text } from "./nodes.ts";

export interface Names {
  /** In place of the header's, or as a header where there is none. */
  title?: string;
  author?: string;
}

export const headerLine = (role: string, value: string): Line => ({
  type: "line",
  role,
  children: [text(value)],
});

function renamed(lines: Line[], { title, author }: Names): Block {
  const set = (role: string, value: string | undefined): Line[] =>
    value === undefined
      ? lines.filter((line) => line.role === role)
      : value
        ? [headerLine(role, value)]
        : [];
  const others = lines.filter(({ role }) => role !== "title" && role !== "author");
  const isTitle = ({ role = "" }: Line): boolean => role.endsWith("title");
  return {
    type: "header",
    children: [
      ...set("title", title),
      ...others.filter(isTitle),
      ...set("author", author),
      ...others.filter((line) => !isTitle(line)),
    ],
  };
}

function* withHeader(blocks: Iterable<Block>, names: Names): Generator<Block> {
  let first = true;
  for (const block of blocks) {
    if (first) yield renamed(block.type === "header" ? linesIn(block) : [], names);
    if (!first || block.type !== "header") yield block;
    first = false;
  }
  if (first) yield renamed([], names);
}

export const withNames = (blocks: Iterable<Block>, names: Names): Iterable<Block> =>
  names.title === undefined && names.author === undefined ? blocks : withHeader(blocks, names);

export const UNTITLED = "無題";
