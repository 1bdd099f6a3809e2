// The one table of highlights. `npm run generate` writes queries/highlights.scm from it.

import type { NodeType } from "../syntax/nodes.ts";

/** Only tree-sitter's standard names, so that stock themes colour them. */
export const CAPTURES: [capture: string, types: NodeType[]][] = [
  ["markup.raw.block", ["legend", "colophon"]],
  ["variable.member", ["base"]],
  ["string", ["reading"]],
  ["constant", ["gaiji", "gaiji_note"]],
  ["string.special", ["accent", "accent_dot", "angle_quote"]],
  ["string.escape", ["kunojiten"]],
  ["attribute", ["emphasis", "strikethrough", "web_emphasis"]],
  ["markup.bold", ["bold"]],
  ["markup.italic", ["italic"]],
  ["type", ["size"]],
  ["markup.heading", ["heading"]],
  ["keyword", ["indent", "align_end", "line_width", "center", "columns", "table", "aside"]],
  ["punctuation.special", ["page_break", "line_break", "body_end", "divider", "space"]],
  [
    "function",
    ["upright", "warichu", "horizontal", "box", "script", "fraction", "unrotated", "voiced"],
  ],
  ["operator", ["kaeriten", "okurigana"]],
  ["property", ["side_note", "left_ruby", "ruby_note"]],
  ["markup.link", ["image", "caption"]],
  ["markup.link.url", ["path"]],
  ["comment.documentation", ["correction", "sic"]],
  ["comment", ["note"]],
  ["markup.quote", ["target"]],
  ["number", ["amount", "address", "dimensions"]],
  ["error", ["stray", "lookalike"]],
];

export const RUBY_BRACKETS = "punctuation.bracket";
