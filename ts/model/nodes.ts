// What a line means, as a tree. Offsets count from the start of the line.

import type { BreakKind, Side, Style } from "../notation/style.ts";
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
  /** Undefined if Unicode has no such character, or the annotation gives no address. */
  value: string | undefined;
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

/** An annotation that is shown rather than carried out. */
export interface Note extends Range {
  type: "note";
  kind: "correction" | "sic" | "other";
  /** What stands between ［＃ and ］. */
  value: string;
}

export type Parent = Ruby | Gloss | Styled | Kunten;
export type Inline = Text | Sign | Gaiji | Parent | Image | LineBreak | PageBreak | Note;

export function isParent(node: Inline): node is Parent {
  return node.type !== "text" && (node as Parent).children !== undefined;
}

const LAYOUT = new Set(["indent", "align_end", "line_width", "center", "columns", "table"]);

/** Whether a style places lines, rather than shaping letters. */
export function isLayout(type: string): boolean {
  return LAYOUT.has(type);
}

/** The text that a reader sees, without readings and notes. */
export function plainText(nodes: Inline[]): string {
  let text = "";
  for (const node of nodes) {
    if (node.type === "gaiji") text += node.value ?? "※";
    else if (isParent(node)) text += isKunten(node) ? "" : plainText(node.children);
    else if (node.type !== "note" && "value" in node) text += node.value;
  }
  return text;
}

export function isKunten(node: Inline): boolean {
  return node.type === "kaeriten" || node.type === "okurigana";
}

export function isBlank(node: Inline): boolean {
  return node.type === "text" && node.value.trim() === "";
}
