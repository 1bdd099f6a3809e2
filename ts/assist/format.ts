// The canonical form: the guide's spelling, and nothing that the page would show.

import { parseLines, type TextBuffer } from "../document/text-buffer.ts";
import { readNumber } from "../notation/numerals.ts";
import { fullWidth, respell } from "../notation/respellings.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { inLegendOrColophon } from "../work/parts.ts";

/** Kanji after kana or punctuation is a base to every parser, so its bar is not needed. */
function hasIdleBar(line: SourceLine, ruby: number): boolean {
  const start = line.start(ruby);
  if (line.source[start] !== "｜" || !/^[一-鿿々]+$/.test(line.text(line.base(ruby)))) return false;
  return start === 0 || /[ぁ-んァ-ン、。「」　]/.test(line.source[start - 1]);
}

function candidate(line: SourceLine): string {
  let result = "";
  let done = 0;
  const replace = (start: number, end: number, text: string): void => {
    result += line.source.slice(done, start) + text;
    done = end;
  };
  for (let node = line.firstChild(); node; ) {
    const type = line.type(node);
    if (type === "ruby" && hasIdleBar(line, node))
      replace(line.start(node), line.start(node) + 1, "");
    if (type === "keyword") replace(line.start(node), line.end(node), respell(line.text(node)));
    const amount = type === "amount" ? readNumber(line.text(node)) : Number.NaN;
    if (amount < 1000) replace(line.start(node), line.end(node), fullWidth(amount));
    // Quoted text and free text are someone's words.
    const quoting = ["target", "note", "correction", "sic", "gaiji", "gaiji_note"].includes(type);
    node = quoting ? line.nextBeside(node) : line.nextWithin(node);
  }
  const content = result + line.source.slice(done, line.length);
  return content !== content.trim() && readMeaning(line).silent ? content.trim() : content;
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

/** The new content of each line that changes, by index. Legend and colophon are left alone. */
export function formatLines(buffer: TextBuffer): Map<number, string> {
  const changes = new Map<number, string>();
  const text = buffer.lines.map((line, index) => {
    const content = inLegendOrColophon(buffer.parts, index) ? line.content : candidate(line);
    if (content !== line.content) changes.set(index, content);
    return content + line.source.slice(line.length);
  });
  if (changes.size === 0) return changes;

  // An annotation that is shown as a note, for one, must stay as it was typed.
  const formatted = parseLines(buffer.engine, text.join(""));
  for (const index of changes.keys()) {
    if (effect(formatted[index]) !== effect(buffer.lines[index])) changes.delete(index);
  }
  return changes;
}
