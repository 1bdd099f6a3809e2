// The HTML of §8.2, piece by piece.

import { BREAK_CLASSES, describeStyle } from "../html/elements.ts";
import { escapeHtml } from "../html/escape.ts";
import { codePoints } from "../notation/gaiji.ts";
import type { BreakKind, Style } from "../notation/style.ts";

export const escapeText = (text: string): string => escapeHtml(text).replaceAll("'", "&#x27;");

export const element = (tag: string, name: string, content = "", attributes = ""): string =>
  `<${tag} class="aozora-${name}"${attributes}>${content}</${tag}>`;

export const directive = (source: string): string =>
  element("span", "directive", escapeText(source), " hidden");

export const ruby = (base: string, reading: string, name?: string): string =>
  `<ruby>${base}<rp>(</rp><rt${name ? ` class="aozora-${name}"` : ""}>${reading}</rt><rp>)</rp></ruby>`;

export const pageBreak = (kind: BreakKind): string => `<div class="${BREAK_CLASSES[kind]}"></div>`;

export function gaiji(value: string | undefined, description: string): string {
  const text = escapeText(description);
  if (value === undefined) return element("span", "gaiji", text, ` data-description="${text}"`);
  return element("span", "gaiji", escapeText(value), ` data-codepoint="${codePoints(value)}"`);
}

const nameOf = (style: Style): string => describeStyle(style)[1];

/** Our data attributes, less those that only our stylesheet needs. */
const dataOf = (style: Style): string =>
  (describeStyle(style)[2] ?? "").replace(/ data-axis=.*/, "");

export type Tags = [start: string, end: string];

export function inlineTags(style: Style): Tags {
  const beside = style.type === "script" && ["left", "right"].includes(style.placement);
  const tag = beside ? "span" : describeStyle(style)[0];
  const name = style.type === "box" ? "keigakomi-inline" : nameOf(style);
  return [`<${tag} class="aozora-${name}"${dataOf(style)}>`, `</${tag}>`];
}

export function styled(style: Style, content: string): string {
  const [start, end] = inlineTags(style);
  const parts = style.type === "fraction" ? /^([^<>/／]+)[/／]([^<>/／]+)$/.exec(content) : null;
  return start + (parts ? `<sup>${parts[1]}</sup>⁄<sub>${parts[2]}</sub>` : content) + end;
}

type Heading = Extract<Style, { type: "heading" }>;

export function headingTags({ level, placement }: Heading): Tags {
  const tag = placement === "window" ? "div" : `h${level}`;
  const size = ["large", "medium", "small"][level - 1];
  const extra = placement === "normal" ? "" : ` aozora-heading-${placement}`;
  return [`<${tag} class="aozora-heading aozora-heading-${size}${extra}">`, `</${tag}>`];
}

/** A heading that is not promoted. If its text is nowhere else, the hint shows it. */
export function headingHint(
  { level, placement }: Heading,
  target: string,
  present: boolean,
): string {
  const data = ` data-level="${level}"${placement === "normal" ? "" : ` data-style="${placement}"`}`;
  if (!present) return element("span", "heading-hint", escapeText(target), data);
  return element("span", "heading-hint", "", `${data} data-target="${escapeText(target)}" hidden`);
}

/** `grid` is the lines and width of １行２０字組み. */
export function containerTags(styles: Style[], grid?: [lines: number, width: number]): Tags {
  const [first] = styles;
  if (first.type === "heading") return headingTags(first);
  const names = styles.map((style) =>
    style.type === "caption" ? "caption" : `container-${nameOf(style)}`,
  );
  if (first.type === "indent") {
    const layout =
      first.hanging !== undefined ? ["container-wrap-indent"] : grid ? ["container-line-kumi"] : [];
    names.splice(1, 0, `container-indent-${first.amount}`, ...layout);
  }
  const data =
    styles.map(dataOf).join("") +
    (grid ? ` data-kumi-lines="${grid[0]}" data-kumi-width="${grid[1]}"` : "");
  return [
    `<div class="${["container", ...names].map((name) => `aozora-${name}`).join(" ")}"${data}>`,
    "</div>",
  ];
}
