// What a text holds for a machine to read: addresses, paths, code and front matter. One changed
// letter breaks it, so the patterns take in too much rather than too little.

import type { SourceLine } from "../../reader/source-line.ts";
import type { Range } from "../../syntax/nodes.ts";

const URL_OR_CODE =
  /(?:[a-z]:\/\/|www\.|mailto:)[^\s「」『』]*|`[^`]+`|<[a-z/!][^<>]*>|\]\([^()]*\)/gi;
const WORD = /[^\s「」『』]+/g;
/** A separator of folders, a file's extension, or the sign of a mail address. */
const OF_PATH = /[/\\@]|\.[a-z][a-z\d]/i;
/** In brackets a file's name may hold spaces. */
const QUOTED = /[「『（("][^「」『』（）()"]*\.[a-z][a-z\d]{1,4}[」』）)"]/gi;

const rangeOf = ({ 0: { length }, index }: RegExpExecArray): Range => ({
  start: index,
  end: index + length,
});

/** Tells whether a part of the line lies in one of the ranges, even in part. */
function within({ source }: SourceLine, ranges: Range[]): (part: Range) => boolean {
  if (ranges.length === 0) return () => false;
  const covered = new Uint8Array(source.length);
  for (const { start, end } of ranges) covered.fill(1, start, end);
  return ({ start, end }) => covered.subarray(start, end).includes(1);
}

const urlsAndCode = ({ content }: SourceLine): Range[] =>
  Array.from(content.matchAll(URL_OR_CODE), rangeOf);

/** What is surely no prose. */
export const inUrlOrCode = (line: SourceLine): ((part: Range) => boolean) =>
  within(line, urlsAndCode(line));

/** What may be no prose. Japanese has no spaces to say where a path starts. */
export const inLiteral = (line: SourceLine): ((part: Range) => boolean) =>
  within(line, [
    ...urlsAndCode(line),
    ...line.ofType("path").map((node) => line.range(node)),
    ...[...line.content.matchAll(WORD)].filter(([word]) => OF_PATH.test(word)).map(rangeOf),
    ...Array.from(line.content.matchAll(QUOTED), rangeOf),
  ]);

/** The lines of front matter and of fenced code, which writers use in plain text too. */
export function literalLines(lines: SourceLine[]): Set<SourceLine> {
  const rule = /^(---|\+\+\+)\s*$/.exec(lines[0]?.content ?? "")?.[1];
  const last = rule ? lines.findIndex(({ content }, at) => at > 0 && content.trim() === rule) : -1;
  const found = new Set(lines.slice(0, last + 1));
  let fence: string | undefined;
  for (const line of lines.slice(last + 1)) {
    const own = /^\s*(`{3,}(?!.*`)|~{3,}(?!.*~))/.exec(line.content)?.[1];
    if (fence || own) found.add(line);
    if (!fence) fence = own;
    else if (own?.startsWith(fence)) fence = undefined;
  }
  return found;
}
