// What a line means, as a tree. Offsets count from the start of the line; -1 is nowhere.

import type { GaijiForm } from "../notation/gaiji-forms.ts";
import { isDots } from "../notation/punctuation.ts";
import type { BreakKind, Side, SpaceKind, Style } from "../notation/style.ts";
import type { Range } from "../syntax/nodes.ts";

export interface Text extends Range {
  type: "text";
  value: string;
}

/** A character that the source spells with several: `e'` or `／＼`. */
export interface Sign extends Range {
  type: "accent" | "kunojiten";
  value: string;
}

export interface Gaiji extends Range {
  type: "gaiji";
  /** Undefined if neither an address nor the description leads to a character. */
  value: string | undefined;
  /** Its description gave the value, and no address. */
  described?: true;
  /** How the value is to be set, where it only stands in for the character. */
  form?: GaijiForm;
  /** What stands between ［＃ and ］. */
  description: string;
}

export interface Ruby extends Range {
  type: "ruby";
  children: Inline[];
  reading: Inline[];
}

/** Text set beside other text by an annotation. */
export interface Gloss extends Range {
  type: "side_note" | "left_ruby";
  side: Side;
  children: Inline[];
  reading: Inline[];
}

export type Styled = Style & Range & { children: Inline[] };

export interface Kunten extends Range {
  type: "kaeriten" | "okurigana";
  children: Inline[];
}

export interface Image extends Range {
  type: "image";
  /** Relative to the work. */
  path: string;
  alt: string;
  width?: number;
  height?: number;
}

export interface LineBreak extends Range {
  type: "line_break";
}

export interface PageBreak extends Range {
  type: "page_break";
  kind: BreakKind;
}

export interface Divider extends Range {
  type: "divider";
}

export interface Space extends Range {
  type: "space";
  kind: SpaceKind;
}

/** An annotation that is shown rather than carried out. */
export interface Note extends Range {
  type: "note";
  kind: "correction" | "sic" | "other";
  /** What stands between ［＃ and ］. */
  value: string;
  /** The author's own, which is part of the work. */
  footnote?: true;
}

export const footnoteText = ({ value }: Note): string => `（注：${value}）`;

/** What other formats have, and Aozora notation has not. A span goes by its tag: `code`, `s`. */
type ForeignSpan = Range & { children: Inline[] } & (
    | { type: "link"; url: string }
    | { type: "markdown_span"; tag: string }
  );
type SiteTag = Range &
  (
    | { type: "jump"; page: number }
    | { type: "pixiv_image"; id: string; uploaded?: true }
    | { type: "narou_image"; id: string }
  );

export type Parent = Ruby | Gloss | Styled | Kunten | ForeignSpan;
export type Inline =
  Text | Sign | Gaiji | Parent | Image | LineBreak | PageBreak | Divider | Space | Note | SiteTag;

export const NOWHERE: Range = { start: -1, end: -1 };

export const text = (value: string): Text => ({ type: "text", value, ...NOWHERE });

export const ruby = (base: string, reading: string): Ruby => ({
  type: "ruby",
  children: [text(base)],
  reading: [text(reading)],
  ...NOWHERE,
});

export const emphasis = (value: string, mark = "sesame"): Styled => ({
  type: "emphasis",
  mark,
  side: "right",
  children: [text(value)],
  ...NOWHERE,
});

/** Dots as a reading are emphasis. */
export const rubyOrDots = (base: string, reading: string): Inline =>
  isDots(reading) ? emphasis(base) : ruby(base, reading);

export const isText = (node: Inline): node is Text | Sign =>
  node.type === "text" || node.type === "accent" || node.type === "kunojiten";

export function isParent(node: Inline): node is Parent {
  return node.type !== "text" && (node as Parent).children !== undefined;
}

const LAYOUT = new Set([
  "indent",
  "align_end",
  "line_width",
  "center",
  "columns",
  "table",
  "aside",
]);

/** Whether a style places lines, rather than shaping letters. */
export function isLayout(type: string): boolean {
  return LAYOUT.has(type);
}

/** The text that a reader sees, without readings and notes. */
export function plainText(nodes: Inline[], lineBreak = ""): string {
  let text = "";
  for (const node of nodes) {
    if (isText(node)) text += node.value;
    else if (node.type === "gaiji") text += node.value ?? "※";
    else if (node.type === "line_break") text += lineBreak;
    else if (isParent(node) && !isKunten(node)) text += plainText(node.children, lineBreak);
  }
  return text;
}

export function isKunten(node: Inline): boolean {
  return node.type === "kaeriten" || node.type === "okurigana";
}

export function isBlank(node: Inline): boolean {
  return node.type === "text" && node.value.trim() === "";
}

export const holdsRuby = (nodes: Inline[]): boolean =>
  nodes.some((node) => "reading" in node || ("children" in node && holdsRuby(node.children)));

/** Whether a node parts the lines before it from those after. */
export const isBreak = (type: string): boolean => type === "page_break" || type === "divider";

/** Whether it is set apart from the text of its line. */
export function isBlock(type: string): boolean {
  return type === "heading" || type === "caption" || isBreak(type) || isLayout(type);
}
