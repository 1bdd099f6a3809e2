import type { Variant } from "../syntax/engine.ts";
import { LineNodes } from "../syntax/nodes.ts";

export const DIALECTS = ["aozora", "web"] as const;

/** In `web`, as on the novel sites, `|` is a bar and 《《…》》 is emphasis. */
export type Dialect = (typeof DIALECTS)[number];

const GUIDE: Reading = {};

export interface Reading {
  dialect?: Dialect;
  /** The writer did not set out to write the notation, so what is hardly meant as such is text. */
  prose?: boolean;
}

export const variantOf = ({ dialect, prose }: Reading): Variant =>
  dialect === "web" ? "web" : prose ? "prose" : "guide";

/** A line of a document. An edit replaces the lines that it touches and keeps all others. */
export class SourceLine extends LineNodes {
  readAs: Reading = GUIDE;
  /** An accent span comes in from the line before. */
  accentFrom = false;
  /** An accent span goes on into the next line. */
  accentTo = false;
  /** It leaves a 〔 open, whether or not a later line closes it. */
  opensAccent: boolean | undefined;
  /** Its offset and index. `TextBuffer` counts them from the end, as negatives, behind the latest edit. */
  offset = 0;
  index = 0;
}
