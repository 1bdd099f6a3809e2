// The canonical form: the guide's spelling, and nothing that the page would show.

import { touchesMask } from "../document/masks.ts";
import { parseLines, type TextBuffer } from "../document/text-buffer.ts";
import { readNumber } from "../notation/numerals.ts";
import { fullWidth, respell } from "../notation/respellings.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Edit } from "../syntax/edit.ts";
import { applyEdits, narrowed } from "../syntax/edit.ts";
import { inLegendOrColophon } from "../work/parts.ts";

/** Kanji after kana or punctuation is a base to every parser, so its bar is not needed. */
function hasIdleBar(line: SourceLine, ruby: number): boolean {
  const start = line.start(ruby);
  if (line.source[start] !== "｜" || !/^[一-鿿々]+$/.test(line.text(line.base(ruby)))) return false;
  return start === 0 || /[ぁ-んァ-ン、。「」　]/.test(line.source[start - 1]);
}

function candidate(line: SourceLine): Edit[] {
  const edits: Edit[] = [];
  const replace = (start: number, end: number, text: string): void => {
    if (text !== line.source.slice(start, end))
      edits.push(narrowed(line.source, { start, end, text }));
  };
  for (let node = line.firstChild(); node; ) {
    const type = line.type(node);
    // The sites find a base by other rules than the guide.
    if (type === "ruby" && line.readAs.dialect !== "web" && hasIdleBar(line, node))
      replace(line.start(node), line.start(node) + 1, "");
    if (type === "keyword") replace(line.start(node), line.end(node), respell(line.text(node)));
    const amount = type === "amount" ? readNumber(line.text(node)) : Number.NaN;
    if (amount < 1000) replace(line.start(node), line.end(node), fullWidth(amount));
    // Quoted text and free text are someone's words.
    const quoting = ["target", "note", "correction", "sic", "gaiji", "gaiji_note"].includes(type);
    node = quoting ? line.nextBeside(node) : line.nextWithin(node);
  }
  const { content } = line;
  if (content === content.trim() || !readMeaning(line).silent) return edits;
  const [start, end] = [content.length - content.trimStart().length, content.trimEnd().length];
  return [
    { start: 0, end: start, text: "" },
    ...edits,
    { start: end, end: content.length, text: "" },
  ].filter((edit) => edit.start < edit.end || edit.text !== "");
}

/** All that a line adds to the page, without offsets. */
function effect(line: SourceLine): string {
  const { children, delimiters, silent } = readMeaning(line);
  const opened = delimiters.map(({ opens, styles, leading, shape }) => [
    opens,
    styles,
    leading,
    shape?.form,
    shape?.term.meaning,
  ]);
  return JSON.stringify([children, opened, silent], (key, value) =>
    key === "start" || key === "end" ? undefined : value,
  );
}

/** The edits of each line that changes, by index. Legend and colophon are left alone. */
export function formatLines(buffer: TextBuffer): Map<number, Edit[]> {
  const changes = new Map<number, Edit[]>();
  const text = buffer.lines.map((line, index) => {
    const edits = inLegendOrColophon(buffer.parts, index)
      ? []
      : candidate(line).filter((edit) => !touchesMask(line, edit));
    if (edits.length > 0) changes.set(index, edits);
    return applyEdits(line.source, edits);
  });
  if (changes.size === 0) return changes;

  // An annotation that is shown as a note, for one, must stay as it was typed.
  const formatted = parseLines(buffer.engine, text.join(""), buffer.options);
  for (const index of changes.keys()) {
    if (effect(formatted[index]) !== effect(buffer.lines[index])) changes.delete(index);
  }
  return changes;
}
