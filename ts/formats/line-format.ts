// Reading and writing for any format whose notation stays within a line.

import { checkLines } from "../encoding/limits.ts";
import { type Block, type Line, within } from "../model/blocks.ts";
import { asPlainEmphasis, inLine, type Lose, NO_EMPHASIS } from "../model/losses.ts";
import { type Inline, plainText, text } from "../model/nodes.ts";
import { flatLines, type Piece, piecesOf } from "../model/pieces.ts";
import { countCharacters } from "../model/plain-text.ts";
import type { Report } from "../report/report.ts";
import { conversionReport } from "./reports.ts";

export interface LineFormat {
  /** Global, with named groups. It matches each piece of notation, and each escape. */
  pattern: RegExp;
  node(groups: Record<string, string>, read: (inner: string) => Inline[]): Inline;
  /** `before` is the end of what has been written on the line. */
  text(value: string, before: string): string;
  ruby(base: string, reading: string, before: string): string;
  emphasis?(value: string, mark: string): string;
  native?(node: Inline, write: (nodes: Inline[]) => string): string | undefined;
  /** Why the site would not show some notation as it was meant; nothing if it would. */
  flaws?(content: string): Report[];
}

/** Unseen and of no width, so it can stand in for an escape where a format has none. */
export const JOINER = "\u2060";

const CONTEXT = 80;

/** A character of a class, with the variation selector or the marks that belong to it. */
export const whole = (characters: string): string => String.raw`(?:${characters}\p{M}*)`;

/** From 1 to `most` such characters, and no more before them. */
export const runOf = (characters: string, most: number | ""): string =>
  String.raw`(?<!${characters}\p{M}{0,4})${whole(characters)}{1,${most}}`;

export function readLine(format: LineFormat, content: string, located = false): Inline[] {
  const nodes: Inline[] = [];
  const add = (node: Inline, start: number, end: number): void => {
    const last = nodes.at(-1);

    if (last?.type === "text" && node.type === "text") last.value += node.value;
    else if (
      last?.type === "emphasis" &&
      node.type === "emphasis" &&
      last.mark === node.mark &&
      last.sign === node.sign
    )
      last.children = [text(plainText([last, node], "\n"))];
    else if (node.type !== "text" || node.value !== "")
      nodes.push(located ? Object.assign(node, { start }) : node);
    if (located && nodes.length > 0) nodes[nodes.length - 1].end = end;
  };
  let done = 0;
  for (const match of content.matchAll(format.pattern)) {
    if (match.index > done) add(text(content.slice(done, match.index)), done, match.index);
    done = match.index + match[0].length;
    add(
      format.node(match.groups ?? {}, (inner) => readLine(format, inner)),
      match.index,
      done,
    );
  }
  if (done < content.length) add(text(content.slice(done)), done, content.length);
  return nodes;
}

export function readLines(format: LineFormat, source: string, reports?: Report[]): Line[] {
  return Array.from(source.matchAll(/([^\r\n]*)(?:\r\n?|\n)|([^\r\n]+)/g), (match, index): Line => {
    checkLines(index + 1);
    const content = match[1] ?? match[2];
    for (const flaw of (reports && format.flaws?.(content)) ?? [])
      reports?.push({ ...flaw, line: index + 1 });
    const origin = { line: index + 1, column: 1, offset: match.index };
    return {
      type: "line",
      children: readLine(format, content, true),
      position: within(origin, 0, content.length),
    };
  });
}

/** Whether some notation reads back as the one node that it was written for. */
function readsAs(format: LineFormat, written: string, type: string, value: string): boolean {
  const nodes = readLine(format, written);
  return (
    !written.includes("\n") &&
    nodes.length === 1 &&
    nodes[0].type === type &&
    plainText(nodes, "\n") === value
  );
}

function notationFor(
  format: LineFormat,
  { text, reading, mark, node }: Piece,
  before: string,
  lose: Lose,
): string | undefined {
  if (reading !== undefined) {
    const alone = format.ruby(text, reading, "");
    const [back] = readLine(format, alone);
    if (
      readsAs(format, alone, "ruby", text) &&
      "reading" in back &&
      plainText(back.reading, "\n") === reading
    ) {
      for (const flaw of format.flaws?.(alone) ?? []) lose(node, flaw);
      return format.ruby(text, reading, before);
    }
    lose(node, conversionReport("ruby-dropped", { base: text, reading }));
  } else if (mark) {
    const written = format.emphasis?.(text, mark);
    const [back] = readLine(format, written ?? "");
    // An escape before it would undo it.
    const intact =
      plainText(readLine(format, before + written), "\n") ===
      plainText(readLine(format, before), "\n") + text;
    if (written && intact && readsAs(format, written, "emphasis", text)) {
      if (back.type === "emphasis" && (back.sign ?? back.mark) !== mark)
        lose(node, asPlainEmphasis(mark));
      return written;
    }
    lose(node, NO_EMPHASIS);
  }
  return undefined;
}

function writeNodes(format: LineFormat, nodes: Inline[], lose: Lose): string {
  const native = (node: Inline): string | undefined => {
    const held: Parameters<Lose>[] = [];
    const written = format.native?.(node, (inner) =>
      writeNodes(format, inner, (...loss) => held.push(loss)),
    );
    if (written === undefined || !readsAs(format, written, node.type, plainText([node], "\n")))
      return undefined;
    for (const loss of held) lose(...loss);
    return written;
  };
  const parts: string[] = [];
  let [before, plain] = ["", ""];
  const tail = (written: string): string =>
    (before + written).slice(-CONTEXT).replace(/^.*\n/s, "");
  for (const piece of piecesOf(nodes, { lose, native: format.native && native })) {
    // Plain text is escaped as a whole, since notation could form where two pieces meet.
    const escaped =
      piece.reading === undefined && !piece.mark && !piece.written
        ? ""
        : format.text(plain, before);
    const written = piece.written ?? notationFor(format, piece, tail(escaped), lose);
    if (written === undefined) {
      plain += piece.text;
      continue;
    }
    parts.push(escaped, written);
    [before, plain] = [tail(escaped + written), ""];
  }
  return parts.join("") + format.text(plain, before);
}

export function writeLines(format: LineFormat, blocks: Iterable<Block>, lose: Lose): string {
  return Array.from(flatLines(blocks, lose), (line) => {
    const written = writeNodes(format, line.children, inLine(lose, line));
    const back = written.split("\n").map((each) => plainText(readLine(format, each), "\n"));
    const length = (value: string): number => value.replaceAll("\n", "").length;
    if (length(back.join("")) !== length(plainText(line.children, "\n")))
      lose(line, conversionReport("characters-changed", {}));
    return `${written}\n`;
  }).join("");
}

/** Ruby with a bar that is too long for a site, which shows it as it is typed. */
export const overLimits = (content: string, base: number, reading: number): Report[] =>
  [...content.matchAll(/[|｜]([^|｜《》]+)《([^《》]+)》/g)]
    .filter(([, under, over]) => countCharacters(under) > base || [...over].length > reading)
    .map(([typed]) => conversionReport("ruby-over-limit", { typed, base, reading }));
