// The body's lines, for what needs no containers.

import type { Line } from "../model/blocks.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { bodyRange, linesAboveLegend, type ParsedWork } from "./parts.ts";

export function bodyLines({ lines, parts }: ParsedWork): SourceLine[] {
  return linesAboveLegend(lines, parts).concat(lines.slice(...bodyRange(lines, parts)));
}

export function* flatBody(work: ParsedWork): Generator<Line> {
  for (const line of bodyLines(work)) {
    const { children, silent } = readMeaning(line);
    if (!silent) yield { type: "line", children };
  }
}
