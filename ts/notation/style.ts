export type Side = "right" | "left";

/** How a stretch of text is set. `amount` counts characters, size steps or columns. */
export type Style =
  /** `sign` is a mark that the guide has no name for; `mark` then stands in where it cannot be shown. */
  | { type: "emphasis"; mark: string; side: Side; sign?: string }
  | { type: "bold"; face: "bold" | "gothic" }
  | { type: "size"; direction: "larger" | "smaller"; amount: number }
  | { type: "heading"; level: 1 | 2 | 3; placement: "normal" | "same-line" | "window" }
  | { type: "script"; placement: "super" | "sub" | Side }
  | { type: "indent"; amount: number; hanging?: number }
  | { type: "align_end"; amount: number }
  | { type: "line_width"; amount: number }
  | { type: "columns"; amount: number }
  | { type: "center"; axis: "page" | "line" }
  | { type: "italic" }
  | { type: "upright" }
  | { type: "warichu" }
  | { type: "horizontal" }
  | { type: "box" }
  | { type: "caption" }
  | { type: "fraction" }
  | { type: "table" }
  | { type: "strikethrough"; line: "single" | "double" }
  | { type: "unrotated" }
  | { type: "aside"; kind: "foreword" | "afterword" | "running-head" };

export type SpaceKind = "line" | "half" | "zero";

export type BreakKind = "page" | "leaf" | "spread" | "column";

/** What an annotation does when it sets no style. */
export type Effect =
  | { type: "side_note"; side: Side; repeated?: true }
  | { type: "left_ruby"; side: Side }
  | { type: "page_break"; kind: BreakKind }
  | { type: "line_break" }
  | { type: "ruby_note"; side: Side }
  | { type: "divider" }
  | { type: "space"; kind: SpaceKind }
  | { type: "voiced" }
  | { type: "kaeriten" }
  | { type: "correction" }
  | { type: "sic" }
  | { type: "gaiji_note" }
  | { type: "body_end" };

/**
 * Where an annotation takes effect: on the text it quotes (`forward`), between two annotations in a
 * line (`open`, `close`) or around lines (`block-open`, `block-close`), on its `line`, or at its
 * own `point`.
 */
export type Form = "forward" | "open" | "close" | "block-open" | "block-close" | "line" | "point";

/** One row of the vocabulary. */
export interface Term {
  meaning: Style | Effect;
  /** What it is called, in English. */
  gloss: string;
  /** The patterns of each form, the guide's spelling first. */
  forms: Partial<Record<Form, string[]>>;
  /** How a compound annotation names it after a comma. */
  clauses?: string[];
  /** The e-book converters have it, and the guide has not. */
  outside?: true;
}

// biome-ignore format: a list
const EFFECTS: Effect["type"][] = [
  "side_note", "left_ruby", "ruby_note", "page_break", "line_break", "divider", "space", "voiced",
  "kaeriten", "correction", "sic", "gaiji_note", "body_end",
];

export const isStyle = (meaning: Style | Effect): meaning is Style =>
  !(EFFECTS as string[]).includes(meaning.type);
