import { LineNodes } from "../syntax/nodes.ts";

/** A line of a document. An edit replaces the lines that it touches and keeps all others. */
export class SourceLine extends LineNodes {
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
