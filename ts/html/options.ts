import type { Inline } from "../model/nodes.ts";
import type { Names } from "../model/title.ts";
import type { Style } from "../notation/style.ts";
import type { NoteMode } from "./end-notes.ts";

/** What an override can be given: a node within a line, or something made of lines. */
export type HtmlNode =
  | Inline
  | { type: "line"; children: Inline[] }
  | { type: "container"; style: Style }
  | { type: "header" }
  | { type: "legend" }
  | { type: "colophon" };

export interface Rendered {
  /** What would be written without the override. */
  html: string;
  /** The HTML of the node's children, or of its text. */
  content: string;
  /** The HTML of its reading, if it has one. */
  reading: string;
}

type Having<Node, Type> = Node extends { type: infer Types }
  ? Type extends Types
    ? Node
    : never
  : never;

/**
 * What an override returns is written as it is, so it must escape any text that it adds. If it
 * returns nothing, the usual HTML is written.
 */
export type Overrides = {
  [Type in HtmlNode["type"]]?: (
    node: Having<HtmlNode, Type>,
    rendered: Rendered,
    // biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` has this type
  ) => string | undefined | void;
};

export interface RenderOptions {
  overrides?: Overrides;
  /** What a browser without ruby shows around a reading; false writes no `<rp>`. */
  rubyBrackets?: readonly [open: string, close: string] | false;
}

export interface SettingOptions extends RenderOptions {
  /** Where editorial notes go: in the text (the default), after it, or nowhere. */
  notes?: NoteMode;
  /** Sets one or two digits, and `!?` and its kin, upright in vertical text. */
  autoUpright?: boolean;
  /** Vertical text, in which “ ” around Japanese become 〝 〟, and あ゛ is one cell. */
  vertical?: boolean;
}

export interface HtmlOptions extends SettingOptions, Names {
  /** Only the work, without the page around it. */
  fragment?: boolean;
}
