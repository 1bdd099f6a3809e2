/** For each capture: an SGR code for terminals, and a colour on light and on dark. */
// biome-ignore format: a table
export const THEME: Record<string, [terminal: string, light: string, dark: string]> = {
  "markup.raw.block": ["2", "#6f6a60", "#9a958a"],
  "variable.member": ["4", "#1f4e79", "#a9cdf0"],
  string: ["32", "#2c7a3d", "#8fd19a"],
  "punctuation.bracket": ["2;32", "#6c8f73", "#6c9574"],
  constant: ["35", "#a12d8c", "#eb9bdc"],
  "string.special": ["3;32", "#5d7412", "#bdd46f"],
  "string.escape": ["92", "#0b7d69", "#6fd8c3"],
  attribute: ["33", "#a85a00", "#f0b060"],
  "markup.bold": ["1", "#7a3d14", "#e6b48f"],
  "markup.italic": ["3", "#80611a", "#dcc58a"],
  type: ["93", "#806c00", "#e3d465"],
  "markup.heading": ["1;35", "#6b35b8", "#c6a4ff"],
  keyword: ["34", "#2158c4", "#8fb4ff"],
  "punctuation.special": ["1;34", "#3c3fa8", "#a9abf5"],
  function: ["36", "#08758c", "#74cfe3"],
  operator: ["91", "#b5422a", "#f59d88"],
  property: ["95", "#b0306a", "#f598bf"],
  "markup.link": ["94", "#1a6fa8", "#86c5ef"],
  "markup.link.url": ["4;94", "#12598a", "#b1daf5"],
  "comment.documentation": ["3;90", "#6a6f8a", "#a2a7c2"],
  comment: ["90", "#727272", "#9c9c9c"],
  "markup.quote": ["39", "#4d4840", "#cfc9bd"],
  number: ["96", "#0a6e6e", "#7fe0e0"],
  error: ["1;37;41", "#d01818", "#ff7b7b"],
};

export const classFor = (capture: string): string => `hl-${capture.replaceAll(".", "-")}`;

export function themeStylesheet(): string {
  const rules = (column: number): string =>
    Object.entries(THEME)
      .map(([capture, colors]) => `.${classFor(capture)} { color: ${colors[column]}; }`)
      .join("\n");
  return `${rules(1)}
.hl-error { text-decoration: underline wavy; }
.hl-markup-heading, .hl-markup-bold { font-weight: bold; }
@media (prefers-color-scheme: dark) {
${rules(2)}
}`;
}
