import type { Entry } from "../html/contents.ts";
import { escapeHtml } from "../html/escape.ts";
import { InlineRenderer } from "../html/inline.ts";
import { withUpright } from "../html/upright.ts";
import { verticalForms } from "../html/vertical-forms.ts";
import { text } from "../model/nodes.ts";

/** An entry's words in a page of contents. */
export const entryHtml = (entry: Entry, vertical: boolean): string =>
  vertical
    ? verticalForms(new InlineRenderer({}).nodes(withUpright([text(entry.text)])))
    : escapeHtml(entry.text);

/** The notes and the colophon stand beside the highest chapters, and not above them. */
export function levelled(chapters: Entry[], backMatter: Entry[]): Entry[] {
  const level = chapters.reduce((top, entry) => Math.min(top, entry.level), 3);
  return [...chapters, ...backMatter.map((entry) => ({ ...entry, level }))];
}
