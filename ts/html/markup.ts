// What differs between a page for browsers and a file of a book. Elements and classes do not.

import type { Style } from "../notation/style.ts";
import { encodePath, escapeHtml } from "./escape.ts";

/** A style, or a warichu whose lines are `amount` characters long. */
export type Measured = Style | { type: "stacked"; amount: number };

export interface Markup {
  /** XHTML closes empty elements, and gives every attribute a value. */
  readonly xml: boolean;
  /** The declarations that carry a style's amounts, if it has any. */
  css(style: Measured): string;
  /** An image's `src`, ready for its attribute. */
  source(path: string): string;
}

/** A mark that the guide has no name for, as a CSS string. */
export const signOf = (sign: string): string => `'\\${sign.codePointAt(0)?.toString(16)}'`;

/** The stylesheet computes with the amounts. */
export const PAGE: Markup = {
  xml: false,
  css(style) {
    if (style.type === "emphasis")
      return style.sign ? `text-emphasis-style:${signOf(style.sign)}` : "";
    if (!("amount" in style)) return "";
    const hanging = style.type === "indent" ? style.hanging : undefined;
    return `--amount:${style.amount}${hanging === undefined ? "" : `;--wrap:${hanging}`}`;
  },
  source: (path) => (/^https?:\/\//.test(path) ? escapeHtml(path) : encodePath(path)),
};

export function styleAttribute(markup: Markup, style: Measured): string {
  const css = markup.css(style);
  return css && ` style="${css}"`;
}
