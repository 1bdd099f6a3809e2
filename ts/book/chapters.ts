// A manuscript without headings still has chapters: lines such as 第一章.

import type { Block, Line } from "../model/blocks.ts";
import { type Inline, isBlank, isParent, NOWHERE, plainText } from "../model/nodes.ts";

type Level = 1 | 2 | 3;

const NUMBER = "[0-9０-９〇一二三四五六七八九十百千壱弐参]{1,6}";
const THEN_TITLE = String.raw`(?:[\s:：・.．―─「『【（(].{0,40})?(?<!。)$`;

const CHAPTERS: [Level, RegExp][] = [
  [1, new RegExp(`^第${NUMBER}[部編篇巻]${THEN_TITLE}`)],
  [
    2,
    new RegExp(
      `^(?:第${NUMBER}[章話幕回夜]|${NUMBER}[章話]|[序終間]章|最終[章話]|序[文幕]?|プロローグ|エピローグ|幕間|まえがき|あとがき|[前後]書き|はじめに|おわりに|chapter ?\\d+|prologue|epilogue)${THEN_TITLE}`,
      "i",
    ),
  ],
  [3, new RegExp(`^第${NUMBER}[節場]${THEN_TITLE}`)],
];
const NUMERAL = /^(?:[0-9０-９]{1,3}|[〇一二三四五六七八九十]{1,4})$/;

/** Longer source is no such line, whatever ruby and indent it has. */
const LONGEST = 120;

export const isBlankLine = (block: Block | undefined): boolean =>
  block?.type === "line" &&
  (block.unread ? block.cst?.source.trim() === "" : block.children.every(isBlank));

export const textOfLine = (line: Line): string => plainText(line.children).trim();

export const chapterLevel = (text: string): Level | undefined =>
  CHAPTERS.find(([, pattern]) => pattern.test(text))?.[0];

const headingsIn = (nodes: Inline[]): Level[] =>
  nodes.flatMap((node) =>
    node.type === "heading" ? node.level : isParent(node) ? headingsIn(node.children) : [],
  );

/** The levels of the headings in a block. */
export function headingLevels(block: Block): Level[] {
  if (block.type === "line") return block.unread ? [] : headingsIn(block.children);
  return block.type === "container" && block.style.type === "heading"
    ? [block.style.level]
    : block.children.flatMap(headingLevels);
}

/** As a printed heading is, unless the writer has placed it. */
const INDENT = 3;

export function asHeading({ children, position }: Line, level: Level): Line {
  const heading = (nodes: Inline[]): Inline[] => [
    { type: "heading", level, placement: "normal", children: nodes, ...NOWHERE },
  ];
  const [first] = children;
  if (children.length === 1 && first.type === "indent")
    return { type: "line", children: [{ ...first, children: heading(first.children) }], position };
  const placed = first.type === "text" && first.value.startsWith("　　");
  return {
    type: "line",
    children: placed
      ? heading(children)
      : [{ type: "indent", amount: INDENT, children: heading(children), ...NOWHERE }],
    position,
  };
}

export function withChapters(blocks: Block[]): Block[] {
  const filled = blocks.flatMap((block, index) => {
    if (isBlankLine(block)) return [];
    const short =
      block.type === "line" &&
      (block.cst?.length ?? 0) <= LONGEST &&
      !block.cst?.source.includes("。");
    const text = short ? textOfLine(block) : "";
    const alone = isBlankLine(blocks[index + 1]) && (index === 0 || isBlankLine(blocks[index - 1]));
    const numeral = alone && NUMERAL.test(text);
    return {
      index,
      numeral,
      level: numeral ? (3 as const) : text ? chapterLevel(text) : undefined,
    };
  });
  // Chapters that have no text between them are the writer's own list of contents.
  const found = filled.filter(({ level, index }, at) => {
    const before = filled[at - 1];
    return (
      level &&
      filled[at + 1]?.level !== level &&
      !(before?.level === level && before.index === index - 1)
    );
  });
  const numerals = found.filter(({ numeral }) => numeral).length;
  const result = [...blocks];
  for (const { index, level, numeral } of found)
    if (level && (!numeral || numerals > 1))
      result[index] = asHeading(blocks[index] as Line, level);
  return result;
}
