import { factsOf, type LineHeading } from "../document/analysis.ts";
import { MaskedBuffer } from "../document/masked-buffer.ts";
import { LITERAL, roleOf, withoutMarkup, writtenOf } from "../document/masks.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { plainText } from "../model/nodes.ts";
import type { Delimiter } from "../reader/delimiter.ts";
import { readMeaning } from "../reader/read-line.ts";

export interface Heading extends LineHeading {
  /** From 1. */
  line: number;
}

const LINES_OF_A_HEADING = 8;

function containedText(buffer: TextBuffer, index: number, opener: Delimiter): string {
  const texts = buffer.lines.slice(index, index + LINES_OF_A_HEADING).flatMap((line) => {
    let container = factsOf(line).inside;
    while (container && container.opener !== opener) container = container.parent;
    return container ? plainText(readMeaning(line).children).trim() || [] : [];
  });
  return texts.join("　");
}

/** Those that Markdown's own markup makes. Code in one is given as it is written. */
export function markedHeadings(buffer: TextBuffer): Heading[] {
  if (!(buffer instanceof MaskedBuffer)) return [];
  return buffer.headingLines.flatMap((index) => {
    const line = buffer.lines[index];
    const level = roleOf(line) as number;
    let at = -1;
    const text = withoutMarkup(plainText(readMeaning(line).children))
      .replaceAll(LITERAL, () => {
        at = line.source.indexOf(LITERAL, at + 1);
        return writtenOf(line)[at];
      })
      .trim();
    const start = buffer.offsetAt(index);
    return text === "" ? [] : { level, text, start, end: start + line.length, line: index + 1 };
  });
}

/** The body's headings, in order. */
export function outline(buffer: TextBuffer): Heading[] {
  const headings = markedHeadings(buffer);
  for (const line of buffer.analysis.headed) {
    const index = buffer.indexOf(line);
    if (index < buffer.parts.legendEnd || index >= buffer.parts.colophonStart) continue;
    const offset = buffer.offsetOf(line);
    const add = ({ level, text, start, end }: LineHeading): void => {
      if (text !== "")
        headings.push({
          level,
          text: withoutMarkup(text),
          start: offset + start,
          end: offset + end,
          line: index + 1,
        });
    };
    factsOf(line).headings.forEach(add);
    for (const delimiter of factsOf(line).delimiters) {
      const [style] = delimiter.styles;
      if (style?.type === "heading")
        add({ ...delimiter, level: style.level, text: containedText(buffer, index, delimiter) });
    }
  }
  return headings.sort((a, b) => a.start - b.start);
}
