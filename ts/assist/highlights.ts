import type { TextBuffer } from "../document/text-buffer.ts";
import { isBracketOfText, isEscape } from "../reader/ruby-forms.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Range } from "../syntax/nodes.ts";
import { inLegendOrColophon } from "../work/parts.ts";
import { CAPTURES, RUBY_BRACKETS } from "./captures.ts";

export interface Highlight extends Range {
  /** A capture name of queries/highlights.scm. */
  name: string;
}

const captureOf = new Map(CAPTURES.flatMap(([name, types]) => types.map((type) => [type, name])));

type Add = (name: string | undefined, start: number, end: number) => void;

/** `from` and `to` count from the start of the line, and only spare work. */
function addLine(line: SourceLine, quiet: boolean, from: number, to: number, add: Add): void {
  let sibling = line.firstChild();
  for (let node = sibling; node; ) {
    const excused = quiet && node === sibling;
    if (node === sibling) sibling = line.nextBeside(node);
    const type = line.type(node);
    const start = line.start(node);
    const end = line.end(node);
    if (start >= to) break;
    if (end <= from) {
      node = line.nextBeside(node);
      continue;
    }
    if (type === "ruby") {
      const base = line.base(node);
      if (start < line.start(base)) add(RUBY_BRACKETS, start, start + 1);
      add(RUBY_BRACKETS, line.end(base), line.end(base) + 1);
      add(RUBY_BRACKETS, end - 1, end);
    } else if (type !== "stray" && type !== "lookalike") {
      add(captureOf.get(type), start, end);
    } else if (isEscape(line, node)) {
      add(RUBY_BRACKETS, start, end);
    } else if (!excused && !isBracketOfText(line, node)) {
      add(captureOf.get(type), start, end);
    }
    node = line.nextWithin(node);
  }
}

/** The captures that overlap a range, by start; an outer one comes before those inside it. */
export function highlights(buffer: TextBuffer, { start: from, end: to }: Range): Highlight[] {
  const found: Highlight[] = [];
  const { lines, parts } = buffer;
  const add = (name: string | undefined, start: number, end: number): void => {
    if (name && start < to && end > from) found.push({ name, start, end });
  };
  const addPart = (type: "legend" | "colophon", first: number, end: number): void => {
    if (first < end) add(captureOf.get(type), buffer.offsetAt(first), buffer.offsetAt(end));
  };
  addPart("legend", parts.legendStart, parts.legendEnd);
  addPart("colophon", parts.colophonStart, lines.length);

  for (let index = buffer.indexAt(from); index < lines.length; index++) {
    const offset = buffer.offsetAt(index);
    if (offset >= to) break;
    const quiet = inLegendOrColophon(parts, index);
    addLine(lines[index], quiet, from - offset, to - offset, (name, start, end) =>
      add(name, offset + start, offset + end),
    );
  }
  return found.sort((a, b) => a.start - b.start || b.end - a.end);
}

/** Cuts nested highlights into pieces that do not overlap; the innermost wins. */
export function flatten(nested: Highlight[]): Highlight[] {
  const flat: Highlight[] = [];
  const open: Highlight[] = [];
  let done = 0;
  const advance = (to: number): void => {
    for (let top = open.at(-1); top; top = open.at(-1)) {
      const end = Math.min(top.end, to);
      if (end > done) flat.push({ name: top.name, start: done, end });
      done = Math.max(done, end);
      if (top.end > to) break;
      open.pop();
    }
    done = to;
  };
  for (const highlight of nested) {
    advance(highlight.start);
    open.push(highlight);
  }
  advance(Number.POSITIVE_INFINITY);
  return flat;
}
