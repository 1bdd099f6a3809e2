// Stretches of the source, and what is around them, as a reader sees them.

import type { TextBuffer } from "../document/text-buffer.ts";
import { sliceWhole } from "../encoding/slice.ts";
import { plainText } from "../model/nodes.ts";
import { OBJECT, Prose } from "../proof/rules/prose.ts";
import { unmasked } from "../query/masked.ts";
import type { Link } from "../reader/annotation-context.ts";
import { readMeaning, readQuote } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { firstWhere } from "../syntax/child-at.ts";
import { isAnnotation, type Range } from "../syntax/nodes.ts";
import { cursorAt, shifted } from "./cursor.ts";

export interface View {
  text(range: Range): string;
  /** So many characters on each side of some ranges, within their lines. */
  around(ranges: Range[], characters: number): { before: string; after: string };
}

export const sourceView = (buffer: TextBuffer): View => ({
  text: ({ start, end }) => unmasked(buffer, buffer.slice(start, end), start),
  around(ranges, characters) {
    const { start, end } = hull(ranges);
    const { text } = buffer;
    const from = Math.max(buffer.offsetAt(buffer.indexAt(start)), start - characters);
    const before = sliceWhole(text, from, start);
    const [after] = sliceWhole(text, end, end + characters).split(/[\r\n]/);
    return {
      before: unmasked(buffer, before, start - before.length),
      after: unmasked(buffer, after, end),
    };
  },
});

const hull = (ranges: Range[]): Range =>
  ranges.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));

const shown = (text: string): string => text.replaceAll(OBJECT, "");

export class PlainView implements View {
  readonly #buffer: TextBuffer;
  /** Captures come in order, so the latest line is enough. */
  #latest: { prose: Prose; links: Link[] } | undefined;

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
  }

  #read(line: SourceLine): { prose: Prose; links: Link[] } {
    if (this.#latest?.prose.line !== line) {
      const links: Link[] = [];
      this.#latest = { prose: new Prose(line, readMeaning(line, links).children), links };
      links.sort(([, a], [, b]) => a.start - b.start);
    }
    return this.#latest;
  }

  /** A reading stands in the place of its base, and an annotation in that of the text that it quotes. */
  #place(range: Range): Range & { own?: string } {
    const cursor = cursorAt(this.#buffer, range.start);
    if (!cursor) return range;
    const { line, offset } = cursor;
    const { start, end } = shifted(range, -offset);
    const nodes = cursor.nodes.filter((node) => line.end(node) >= end);
    const isAside = (node: number): boolean =>
      line.type(node) === "reading" || line.type(node) === "gaiji" || isAnnotation(line.type(node));
    const at = nodes.findIndex(isAside);
    if (at < 0) return range;

    const holder = line.range(nodes[line.type(nodes[at]) === "reading" ? at - 1 : at]);
    const { links } = this.#read(line);
    const link = links[firstWhere(links, ([, quote]) => quote.start > holder.start)];
    const quotes = link && link[1].end < holder.end && line.type(nodes[at]) !== "reading";
    const place = shifted(quotes ? link[0] : holder, offset);
    if (holder.start === start && holder.end === end) return place;
    const node = nodes.find((each) => line.start(each) === start && line.end(each) === end);
    const isQuote = node !== undefined && ["reading", "target"].includes(line.type(node));
    return {
      ...place,
      own: isQuote ? plainText(readQuote(line, node)) : line.source.slice(start, end),
    };
  }

  text(range: Range): string {
    const buffer = this.#buffer;
    const { start, end, own } = this.#place(range);
    if (own !== undefined) return unmasked(buffer, own);
    const lines = buffer.lines.slice(buffer.indexAt(start), buffer.indexAt(end - 1) + 1);
    const texts = lines.map((line) => {
      const [{ prose }, offset] = [this.#read(line), buffer.offsetOf(line)];
      return prose.text.slice(prose.indexOf(start - offset), prose.indexOf(end - offset));
    });
    return unmasked(buffer, shown(texts.join("\n")));
  }

  around(ranges: Range[], characters: number): { before: string; after: string } {
    const buffer = this.#buffer;
    if (characters === 0 || buffer.length === 0) return { before: "", after: "" };
    const { start, end } = hull(ranges.map((range) => this.#place(range)));
    const beside = (offset: number, inside: number, from: number, to: number): string => {
      const line = buffer.lines[buffer.indexAt(inside)];
      const { prose } = this.#read(line);
      const at = prose.indexOf(offset - buffer.offsetOf(line));
      return unmasked(buffer, shown(sliceWhole(prose.text, Math.max(0, at + from), at + to)));
    };
    return {
      before: beside(start, start, -characters, 0),
      after: beside(end, end - 1, 0, characters),
    };
  }
}
