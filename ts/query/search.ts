// Runs a query on a buffer. Most queries need no whole tree: tree-sitter is given excerpts, of the
// lines in which a match may lie.

import type { TextBuffer } from "../document/text-buffer.ts";
import { type SourceLine, variantOf } from "../reader/source-line.ts";
import { withTree } from "../syntax/engine.ts";
import type { Range } from "../syntax/nodes.ts";
import { type Capture, inTextOrder, type Query, queryFor, type RawMatch } from "../syntax/query.ts";
import { MID_TEXT, sourceOf } from "../work/frame.ts";

/** It reaches from the start of its first capture to the end of its last. */
export interface Match extends Range {
  /** Which of the query's patterns, from 0. */
  pattern: number;
  /** By name. Where a name has several nodes, the first. */
  captures: Record<string, Capture>;
  /** Every capture, in the order of the text. */
  all: Capture[];
}

/** In characters. */
const EXCERPT = 16_384;

/** The lines have their places, and need not be neighbours. `start` and `end` are places too. */
export function matchesAmong(
  buffer: Pick<TextBuffer, "engine" | "offsetOf">,
  query: Query,
  lines: SourceLine[],
  { start, end }: Range,
  atTop = false,
): RawMatch[] {
  const lead = atTop ? "" : MID_TEXT;
  const text = lead + sourceOf(lines);
  const starts = [lead.length];
  for (const { source } of lines) starts.push(starts[starts.length - 1] + source.length);
  const shift = (index: number): number => buffer.offsetOf(lines[index]) - starts[index];
  const from = Math.max(lead.length, start - shift(0));
  const to = Math.min(text.length, end - shift(lines.length - 1));

  if (to < from || to === 0) return [];
  const matches = withTree(buffer.engine, text, variantOf(lines[0].readAs), (tree) => [
    ...query.run(tree, text, from, to),
  ]);
  let index = 0;
  for (const capture of matches.flatMap(({ captures }) => captures)) {
    while (capture.start < starts[index]) index--;
    while (capture.start >= starts[index + 1] && index + 1 < lines.length) index++;
    capture.start += shift(index);
    capture.end += shift(index);
  }
  return matches;
}

function* excerpts(
  lines: SourceLine[],
  from: number,
  to: number,
  query: Query,
): Generator<SourceLine[]> {
  let [excerpt, length] = [[] as SourceLine[], 0];
  for (let index = from; index < to; index++) {
    const line = lines[index];
    if (!query.mayMatch(line)) continue;
    // A CR and an LF that come together would be one line break.
    const joins = line.source === "\n" && excerpt.at(-1)?.source.endsWith("\r");
    if (length >= EXCERPT || joins) {
      yield excerpt;
      [excerpt, length] = [[], 0];
    }
    excerpt.push(line);
    length += line.source.length;
  }
  if (excerpt.length > 0) yield excerpt;
}

function* batches(buffer: TextBuffer, query: Query, range: Range): Generator<Iterable<RawMatch>> {
  const { lines, length } = buffer;
  if (query.scope === "tree") {
    // An end of 0 would mean none, and an empty text still has its root.
    if (range.end > 0 || length === 0)
      yield query.run(
        buffer.wholeTree,
        buffer,
        range.start,
        range.end + Number(range.end === length),
      );
    return;
  }
  const [first, last] = [
    buffer.indexAt(range.start),
    Math.min(lines.length, buffer.indexAt(range.end - 1) + 1),
  ];
  const { legendStart, legendEnd, colophonStart } = buffer.parts;
  const top = query.scope === "part" && legendStart < legendEnd ? legendEnd : 0;
  const bottom = query.scope === "part" ? colophonStart : lines.length;
  if (first < top) yield matchesAmong(buffer, query, lines.slice(0, top), range, true);
  for (const excerpt of excerpts(lines, Math.max(first, top), Math.min(last, bottom), query))
    yield matchesAmong(buffer, query, excerpt, range);
  if (last > bottom) yield matchesAmong(buffer, query, lines.slice(bottom), range);
}

export function toMatch({ pattern, captures }: RawMatch): Match {
  const all = captures.sort(inTextOrder);
  const named = new Map<string, Capture>();
  for (const capture of all) if (!named.has(capture.name)) named.set(capture.name, capture);
  return {
    pattern,
    start: all[0].start,
    end: all.reduce((most, { end }) => Math.max(most, end), 0),
    captures: Object.fromEntries(named),
    all,
  };
}

/** From the first node of a capture to the last. */
export function spanOf({ all }: Match, name: string): Range | undefined {
  const own = all.filter((capture) => capture.name === name);
  return (
    own[0] && { start: own[0].start, end: own.reduce((most, { end }) => Math.max(most, end), 0) }
  );
}

function within({ length }: TextBuffer, { start = 0, end = length }: Partial<Range>): Range {
  const clamped = (offset: number): number => Math.min(length, Math.max(0, Math.floor(offset)));
  return { start: clamped(start), end: clamped(Math.max(start, end)) };
}

/** The matches that capture something and overlap a range, by their start. A bad query throws at once. */
export function matchesIn(
  buffer: TextBuffer,
  source: string,
  range: Partial<Range> = {},
): Generator<Match> {
  const [query, { version }] = [queryFor(buffer.engine, source), buffer];
  const check = (): void => {
    buffer.assertOpen();
    if (buffer.version !== version)
      throw new Error("The document was edited while its matches were being read.");
  };
  return (function* () {
    check();
    for (const batch of batches(buffer, query, within(buffer, range))) {
      const matches = [...batch].filter(({ captures }) => captures.length > 0).map(toMatch);
      for (const match of matches.sort((a, b) => a.start - b.start || b.end - a.end)) {
        yield match;
        check();
      }
    }
  })();
}

/** The captures that overlap a range, in the order of the text. */
export function capturesIn(
  buffer: TextBuffer,
  source: string,
  range: Partial<Range> = {},
): Capture[] {
  const { start, end } = within(buffer, range);
  const captures: Capture[] = [];
  for (const batch of batches(buffer, queryFor(buffer.engine, source), { start, end }))
    for (const match of batch)
      for (const capture of match.captures)
        if ((capture.end > start || start === 0) && (capture.start < end || end === buffer.length))
          captures.push(capture);
  return captures.sort(inTextOrder);
}
