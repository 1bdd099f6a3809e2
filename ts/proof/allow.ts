// The setting `allow`: texts in which nothing is reported.

import { writtenContent } from "../document/masks.ts";
import type { LineReport } from "../reader/problems.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Range } from "../syntax/nodes.ts";
import { Prose, type ProseRuby } from "./rules/prose.ts";

/** A finding never leaves its line, so a text with a line break could only be a mistake. */
export const isAllowList = (value: unknown): value is string[] =>
  Array.isArray(value) &&
  value.every((each) => typeof each === "string" && /^[^\r\n]+$/.test(each));

const withoutBars = (text: string): string => text.replace(/[｜|]/g, "");

/** Whether one of `texts` stands in `text` over the whole of a range. */
function covers(texts: readonly string[], text: string, { start, end }: Range): boolean {
  // An empty range at a text's edge is not inside it.
  const [first, last] = start === end ? [start - 1, end + 1] : [start, end];
  return texts.some(
    (each) =>
      each.length >= last - first &&
      text.slice(Math.max(0, last - each.length), first + each.length).includes(each),
  );
}

/** A range of the source in the text that the reader sees. Nothing if an end of it lies in notation. */
export function inProse(prose: Prose, { start, end }: Range): Range | undefined {
  const [from, to] = [prose.indexOf(start), prose.indexOf(end)];
  if (from >= to || to > prose.text.length) return undefined;
  const back = prose.range(from, to);
  return back.start === start && back.end === end ? { start: from, end: to } : undefined;
}

export const rubyAround = (prose: Prose, { start, end }: Range): ProseRuby | undefined =>
  prose.rubies.find(({ node }) => node.start <= start && end <= node.end);

export const spelled = ({ base, reading }: ProseRuby): string => `${base}《${reading}》`;

export type Allows = (report: LineReport) => boolean;

/**
 * A text matches the line as it is written, with or without ｜, and as it is read. So a word is
 * allowed under any ruby, but a reading only by a text that holds it.
 */
function judgeOf(texts: readonly string[]): Allows {
  const bare = texts.map(withoutBars);
  const judged = new WeakMap<LineReport, boolean>();
  // Findings come line by line.
  let last: Prose | undefined;
  const proseOf = (line: SourceLine): Prose => {
    if (last?.line !== line) last = new Prose(line);
    return last;
  };
  const judge = (report: LineReport): boolean => {
    const written = writtenContent(report.on);
    if (covers(texts, written, report)) return true;
    const [start, end] = [report.start, report.end].map(
      (at) => withoutBars(written.slice(0, at)).length,
    );
    if (start < end && covers(bare, withoutBars(written), { start, end })) return true;
    const prose = proseOf(report.on);
    const [seen, ruby] = [inProse(prose, report), rubyAround(prose, report)];
    return (
      (seen !== undefined && covers(texts, prose.text, seen)) ||
      (ruby !== undefined && bare.includes(spelled(ruby)))
    );
  };
  return (report) => {
    if (!judged.has(report)) judged.set(report, judge(report));
    return judged.get(report) === true;
  };
}

const kept = new WeakMap<object, { key: string; allows: Allows }>();

/** It is kept with a buffer, so that a keystroke costs only the new findings. */
export function allowing(buffer: object, texts: readonly string[] = []): Allows {
  if (texts.length === 0) return () => false;
  const [key, known] = [texts.join("\n"), kept.get(buffer)];
  if (known?.key === key) return known.allows;
  const allows = judgeOf([...texts]);
  kept.set(buffer, { key, allows });
  return allows;
}
