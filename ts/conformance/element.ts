import type { Style } from "../notation/style.ts";
import type { Range } from "../syntax/nodes.ts";
import type { SpecDiagnostic } from "./projections.ts";

/** One item of the specification's flat stream, at UTF-16 offsets. Between them lies plain text. */
export interface Element extends Range {
  kind: string;
  html: string;
  /** How it is serialized. */
  source: string;
  /** It ends the paragraph, and is serialized between blank lines. */
  block?: boolean;
  /** For `containerOpen` and `containerClose`. ［＃改行天付き、…］ is `withoutCloser`. */
  container?: { family: string; style: Style; endTag: string; withoutCloser: boolean };
  /** For a ruby: what a later forward reference needs to style its base. */
  ruby?: { base: string; styled: (style: Style) => string };
  /** A page or section break, or something that one cuts short. */
  role?: "break" | "line-layout" | "warichu-open" | "warichu-close";
}

export interface SpecFinding extends Range {
  code: string;
  severity: SpecDiagnostic["severity"];
}
