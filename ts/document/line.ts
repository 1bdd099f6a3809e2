import { LineNodes } from "../syntax/nodes.ts";

let nextKey = 0;

/** A line of a document. An edit replaces the lines that it touches and keeps all others. */
export class Line extends LineNodes {
  readonly key = nextKey++;
  /** An accent span comes in from the line before. */
  accentFrom = false;
  /** An accent span goes on into the next line. */
  accentTo = false;
  /** Its offset and index. `Lines` counts them from the end, as negatives, behind the latest edit. */
  offset = 0;
  index = 0;
}
