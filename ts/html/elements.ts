// The element and classes of each style.

import { isBlock } from "../model/nodes.ts";
import { markNamed } from "../notation/marks.js";
import type { BreakKind, Style } from "../notation/style.ts";
import { PAGE, styleAttribute } from "./markup.ts";

/** Where an element stands: around lines, where a block may stand, or inside a line of text. */
export type Place = "container" | "flow" | "phrase";

const LEVELS = ["", "large", "medium", "small"];

const SCRIPTS = {
  super: ["sup", "uwatsuki"],
  sub: ["sub", "shitatsuki"],
  right: ["sup", "kogaki-right"],
  left: ["sub", "kogaki-left"],
} as const;

export const BREAK_CLASSES: Record<BreakKind, string> = {
  page: "aozora-page-break",
  leaf: "aozora-section-break aozora-section-break-kaicho",
  spread: "aozora-section-break aozora-section-break-kaimihiraki",
  column: "aozora-section-break aozora-section-break-kaidan",
};

const amount = (name: string, value: number): string => ` data-${name}="${value}"`;

/** Its inline tag, its class after `aozora-`, and further attributes. */
export function describeStyle(
  style: Style,
): readonly [tag: string, name: string, attributes?: string] {
  switch (style.type) {
    case "emphasis":
      return [
        "em",
        `bouten aozora-bouten-${markNamed(style.mark)?.className} aozora-bouten-${style.side}`,
      ];
    case "bold":
      return ["b", style.face === "bold" ? "futoji" : "goshikku"];
    case "italic":
      return ["i", "shatai"];
    case "size":
      return ["span", `font-${style.direction}`, amount("steps", style.amount)];
    case "heading": {
      const placement = style.placement === "normal" ? "" : ` aozora-heading-${style.placement}`;
      return ["span", `heading aozora-heading-${LEVELS[style.level]}${placement}`];
    }
    case "script":
      return SCRIPTS[style.placement];
    case "indent": {
      const { amount: first, hanging } = style;
      if (hanging === undefined) return ["span", "indent", amount("amount", first)];
      return ["span", "indent", amount("amount", first) + amount("wrap", hanging)];
    }
    case "align_end":
      return ["span", "align-end", amount("offset", style.amount)];
    case "line_width":
      return ["span", "line-width", amount("width", style.amount)];
    case "columns":
      return ["span", "columns", amount("columns", style.amount)];
    case "center":
      return ["span", "center", ` data-axis="${style.axis}"`];
    case "aside":
      return ["span", "aside", ` data-kind="${style.kind}"`];
    case "strikethrough":
      return ["s", "strikethrough", ` data-line="${style.line}"`];
    case "upright":
      return ["span", "combine-upright"];
    case "horizontal":
      return ["span", "yokogumi"];
    case "box":
      return ["span", "keigakomi"];
    case "fraction":
      return ["span", "bunsu"];
    default:
      return ["span", style.type];
  }
}

/** `content` in the element of a style. `extra` holds further attributes. */
export function styleElement(
  style: Style,
  place: Place,
  content: string,
  extra = "",
  markup = PAGE,
): string {
  const [inline, name, attributes = ""] = describeStyle(style);
  let tag = place === "container" || (place === "flow" && isBlock(style.type)) ? "div" : inline;
  let classes = `aozora-${name}`;
  let role = "";
  if (style.type === "heading") {
    // The work's title is the page's h1.
    if (place === "phrase") role = ` role="heading" aria-level="${style.level + 1}"`;
    else tag = `h${style.level + 1}`;
  } else if (place === "container") {
    classes = `aozora-container ${style.type === "emphasis" ? classes : `aozora-container-${name}`}`;
  } else if (style.type === "box") {
    classes += "-inline";
  }
  return `<${tag} class="${classes}"${attributes}${styleAttribute(markup, style)}${role}${extra}>${content}</${tag}>`;
}

const MARKDOWN_TAGS = /^(ul|ol|li|blockquote|table|thead|tbody|tr|th|td|pre|code|s)$/;

export function markdownElement(
  tag: string,
  content: string,
  { xml } = PAGE,
  attributes = "",
): string {
  if (tag === "hr") return xml ? "<hr/>" : "<hr>";
  return MARKDOWN_TAGS.test(tag) ? `<${tag}${attributes}>${content}</${tag}>` : content;
}
