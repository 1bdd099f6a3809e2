// Queries on a buffer in which all but the prose is masked, as that of Markdown is.

import { MaskedBuffer } from "../document/masked-buffer.ts";
import { LITERAL, MARKUP, withoutMarkup } from "../document/masks.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { type Edit, narrowed, shiftedEdits } from "../syntax/edit.ts";
import type { Range } from "../syntax/nodes.ts";

const ONLY_MASKS = new RegExp(`^\\s*[${MARKUP}${LITERAL}][${MARKUP}${LITERAL}\\s]*$`);

/** What lies wholly in code, markup or front matter is no result. */
export const holdsProse = (buffer: TextBuffer, { start, end }: Range): boolean =>
  !(buffer instanceof MaskedBuffer && ONLY_MASKS.test(buffer.slice(start, end)));

/** A text of the buffer without markup. If its offset is given, code and addresses are as written. */
export function unmasked(buffer: TextBuffer, text: string, offset?: number): string {
  if (!(buffer instanceof MaskedBuffer)) return text;
  if (offset === undefined) return withoutMarkup(text);
  return withoutMarkup(text.replaceAll(LITERAL, (_, at: number) => buffer.written[offset + at]));
}

/** Without the ends that it leaves as they are, where there may be masks. It counts from `offset`. */
export function trimmedEdit(buffer: TextBuffer, edit: Edit, offset = 0): Edit {
  if (!(buffer instanceof MaskedBuffer)) return edit;
  const old = buffer.slice(offset + edit.start, offset + edit.end);
  const own = narrowed(old, { start: 0, end: old.length, text: edit.text });
  return shiftedEdits([own], edit.start)[0];
}
