// Changes a target together with the text that it quotes.

import type { TextBuffer } from "../document/text-buffer.ts";
import { Prose } from "../proof/rules/prose.ts";
import { type Edit, narrowed, shiftedEdits } from "../syntax/edit.ts";
import type { Range } from "../syntax/nodes.ts";
import { type Cursor, cursorAt } from "./cursor.ts";
import { linkAt, textIn } from "./links.ts";

export interface Renamable extends Range {
  text: string;
  /** Nothing if the change would have to reach across notation. */
  rename(name: string): Edit[] | undefined;
}

export function renamableAt(buffer: TextBuffer, at: number): Renamable | undefined {
  const [quoted, target] = linkAt(buffer, at) ?? [];
  if (!quoted || !target || textIn(buffer, target).startsWith("［")) return undefined;
  const { line, offset } = cursorAt(buffer, target.start) as Cursor;
  const prose = new Prose(line);
  const [from, to] = [quoted.start, quoted.end].map((each) => prose.indexOf(each - offset));
  const text = prose.text.slice(from, to);
  const rename = (name: string): Edit[] | undefined => {
    if (name === "" || /[《》｜［］\r\n]/.test(name)) return undefined;
    // Only what differs is changed, so that ruby on the rest stays. An insertion takes a neighbour along.
    const change = narrowed(text, { start: 0, end: text.length, text: name });
    const start = change.start < change.end ? change.start : Math.max(0, change.start - 1);
    const end = Math.max(change.end, start + 1);
    const replacement = text.slice(start, change.start) + change.text + text.slice(change.end, end);
    const edits = prose.replace(from + start, from + end, replacement);
    return edits && shiftedEdits(edits, offset);
  };
  return { ...(at >= target.start ? target : quoted), text, rename };
}
