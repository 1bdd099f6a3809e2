import type { Shape } from "../notation/lookup.ts";
import type { Style, Term } from "../notation/style.ts";
import type { Range } from "../syntax/nodes.ts";

/** An opener or closer, at offsets within its line. */
export interface Delimiter extends Range {
  /** Undefined for a note that only reads like an opener or closer. */
  shape: Shape | undefined;
  opens: boolean;
  /** An opener's own style, then those of its clauses. */
  styles: Style[];
  /** The terms that a closer's clauses close as well. */
  alsoCloses: Term[];
  /** No text stands before it in the line. */
  leading: boolean;
  /** For `step`: the containers that it opened last. */
  opened?: object[];
}

/** One opener's closer, as the guide spells it. */
export function closerFor({ form, term, pattern }: Shape): string {
  const closers = term.forms[form === "open" ? "close" : "block-close"] ?? [];
  const words = pattern.replace(/^ここから/, "");
  const raised = words.startsWith("地") && words.includes("N");
  const closer =
    closers.find((each) => each.includes(raised ? "字上げ" : words)) ?? closers[0] ?? "";
  return `［＃${closer.replace("Y", "「…」")}］`;
}

export function sameFamily(opener: Delimiter, term: Term): boolean {
  return opener.shape?.term.meaning.type === term.meaning.type;
}
