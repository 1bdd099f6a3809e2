import { factsOf, type LineHeading } from "../document/analysis.ts";
import type { Source } from "../document/text-buffer.ts";
import { plainText } from "../model/nodes.ts";
import type { Edge } from "../reader/delimiter.ts";
import { readMeaning } from "../reader/read-line.ts";

export interface Heading extends LineHeading {
  /** From 1. */
  line: number;
}

const LINES_OF_A_HEADING = 8;

function containedText(source: Source, index: number, opener: Edge): string {
  const texts = source.lines.slice(index, index + LINES_OF_A_HEADING).flatMap((line) => {
    let container = factsOf(line).inside;
    while (container && container.opener !== opener) container = container.parent;
    return container ? plainText(readMeaning(line).children).trim() || [] : [];
  });
  return texts.join("　");
}

/** The body's headings, in order. */
export function outline(source: Source): Heading[] {
  const headings: Heading[] = [];
  for (const line of source.analysis.headed) {
    const index = source.indexOf(line);
    if (index < source.parts.legendEnd || index >= source.parts.colophonStart) continue;
    const offset = source.offsetOf(line);
    const add = ({ level, text, start, end }: LineHeading): void => {
      if (text !== "")
        headings.push({ level, text, start: offset + start, end: offset + end, line: index + 1 });
    };
    factsOf(line).headings.forEach(add);
    for (const edge of factsOf(line).edges) {
      const [style] = edge.styles;
      if (style?.type === "heading")
        add({ ...edge, level: style.level, text: containedText(source, index, edge) });
    }
  }
  return headings.sort((a, b) => a.start - b.start);
}
