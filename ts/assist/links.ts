// Stretches that belong together: a target and its text, an opener and its closer.

import { factsOf } from "../document/analysis.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import type { Link } from "../reader/annotation-context.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Range } from "../syntax/nodes.ts";
import { cursorAt, shifted } from "./cursor.ts";

function containerLinks(buffer: TextBuffer, line: SourceLine, index: number): Link[] {
  void buffer.analysis;
  const links: Link[] = [];
  const lowest =
    factsOf(line).after.top?.line === line
      ? (factsOf(line).before?.top?.depth ?? 0)
      : Number.POSITIVE_INFINITY;
  for (let i = index; i < buffer.lines.length; i++) {
    const here = buffer.lines[i];
    const { step, after } = factsOf(here);
    for (const [closer, container] of step?.closed ?? []) {
      if (here !== line && container.line !== line) continue;
      links.push([
        shifted(container.opener, buffer.offsetOf(container.line)),
        shifted(closer, buffer.offsetOf(here)),
      ]);
    }
    if (links.length > 0 || (after.top?.depth ?? 0) < Math.max(1, lowest)) break;
  }
  return links;
}

/** The innermost link that has an offset in or beside one of its two stretches. */
export function linkAt(buffer: TextBuffer, at: number): Link | undefined {
  const cursor = cursorAt(buffer, at);
  if (!cursor) return undefined;
  const inline: Link[] = [];
  readMeaning(cursor.line, inline);
  const links = [
    ...inline.map(([a, b]): Link => [shifted(a, cursor.offset), shifted(b, cursor.offset)]),
    ...containerLinks(buffer, cursor.line, cursor.index),
  ];
  const distance = (link: Link): number =>
    Math.min(
      ...link.map(({ start, end }) =>
        start <= at && at <= end ? end - start : Number.POSITIVE_INFINITY,
      ),
    );
  return links
    .filter((link) => Number.isFinite(distance(link)))
    .sort((a, b) => distance(a) - distance(b))[0];
}

export function textIn(buffer: TextBuffer, { start, end }: Range): string {
  const index = buffer.indexAt(start);
  const offset = buffer.offsetAt(index);
  return buffer.lines[index]?.source.slice(start - offset, end - offset) ?? "";
}

/** The parts of a link that read the same, and so can be typed as one. */
export function twinsAt(buffer: TextBuffer, at: number): Link | undefined {
  const link = linkAt(buffer, at);
  if (!link) return undefined;
  const [first, second] = link.map((range) => textIn(buffer, range));
  if (first === second) return link;
  const word = /^［＃(?:ここで)?(.+)終わり］$/.exec(second)?.[1];
  if (!word || !first.includes(word)) return undefined;
  const starts = [link[0].start + first.lastIndexOf(word), link[1].start + second.indexOf(word)];
  const twins = starts.map((start) => ({ start, end: start + word.length }));
  return twins.some(({ start, end }) => start <= at && at <= end) ? (twins as Link) : undefined;
}
