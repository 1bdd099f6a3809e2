// Notation in one run of Markdown's inline tokens. Their text is parsed as Aozora notation, with a
// stand-in for each token that must stay literal; Markdown's spans are then laid over the result.

import type { Token } from "markdown-it";
import { parseLines } from "../../document/text-buffer.ts";
import { Nesting } from "../../model/nesting.ts";
import { type Inline, isParent } from "../../model/nodes.ts";
import { type Meaning, readMeaning } from "../../reader/read-line.ts";
import type { Reading, SourceLine } from "../../reader/source-line.ts";
import type { Engine } from "../../syntax/engine.ts";
import type { Range } from "../../syntax/nodes.ts";

export const STAND_IN = "\uFFFC";

/** A Markdown span. It passes for italics, which may be cut wherever ranges overlap. */
export type MarkdownSpan = Extract<Inline, { type: "italic" }> & {
  pair?: [open: Token, close: Token];
};

export interface MarkdownLine {
  line: SourceLine;
  meaning: Meaning;
  /** The tokens that a stand-in stands for, by its offset in the line. */
  literals: Map<number, Token[]>;
  lineBreak: Token | undefined;
}

function flatten(tokens: Token[]): {
  text: string;
  literals: Map<number, Token[]>;
  spans: (Range & Required<Pick<MarkdownSpan, "pair">>)[];
} {
  const flat: ReturnType<typeof flatten> = { text: "", literals: new Map(), spans: [] };
  const open: [Token, number][] = [];
  const literal = (some: Token[], standIn = STAND_IN): void => {
    flat.literals.set(flat.text.length, some);
    flat.text += standIn;
  };
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token.type === "text") {
      flat.text += token.content;
    } else if (token.type === "softbreak" || token.type === "hardbreak") {
      literal([token], "\n");
    } else if (token.type === "link_open" && token.info === "auto") {
      literal(tokens.slice(i, i + 3));
      i += 2;
    } else if (token.nesting === 1) {
      open.push([token, flat.text.length]);
    } else if (token.nesting === 0 || open.length === 0) {
      literal([token]);
    } else {
      const [[opener, start]] = open.splice(-1);
      if (start === flat.text.length) literal([opener, token]);
      else flat.spans.push({ start, end: flat.text.length, pair: [opener, token] });
    }
  }
  return flat;
}

type Span = ReturnType<typeof flatten>["spans"][number];

/** `spans` are in the order of their ends. Nodes join one by one, so each span finds its own at the end. */
function withSpans(nodes: Inline[], spans: Span[]): Inline[] {
  const [nesting, result] = [new Nesting(), [] as Inline[]];
  let next = 0;
  for (const { start, end, pair } of spans) {
    while (next < nodes.length && nodes[next].start < end) result.push(nodes[next++]);
    const make = (children: Inline[], from: number, to: number): MarkdownSpan => ({
      type: "italic",
      children,
      start: from,
      end: to,
      pair,
    });
    nesting.wrap(readingAround(result, start, end) ?? result, { start, end }, "italic", make);
  }
  return result.concat(nodes.slice(next));
}

function readingAround(nodes: Inline[], start: number, end: number): Inline[] | undefined {
  const node = nodes.findLast((each) => each.start <= start);
  if (!node || !isParent(node)) return undefined;
  const reading = "reading" in node ? node.reading : [];
  const inside = reading[0]?.start <= start && end <= reading[reading.length - 1].end;
  return inside ? reading : readingAround(node.children, start, end);
}

/** Without `notation`, all text is plain. */
export function readInline(
  engine: Engine,
  tokens: Token[],
  notation: Reading | undefined,
): MarkdownLine[] {
  const { text, literals, spans } = flatten(tokens);
  const lines = parseLines(engine, text, notation);
  const spansOf = lines.map((): Span[] => []);
  let last = 0;
  for (const { start, end, pair } of spans) {
    while (lines[last + 1]?.offset < end) last++;
    for (
      let index = last;
      index >= 0 && start < lines[index].offset + lines[index].source.length;
      index--
    ) {
      const { offset, length } = lines[index];
      if (start < offset + length)
        spansOf[index].push({ start: start - offset, end: end - offset, pair });
    }
  }
  return lines.map((line, row): MarkdownLine => {
    const plain: Inline[] = [{ type: "text", value: line.content, start: 0, end: line.length }];
    const meaning = notation
      ? readMeaning(line)
      : { children: plain, delimiters: [], problems: [], silent: false };
    const own = new Map<number, Token[]>();
    for (const { index } of line.content.matchAll(/\uFFFC/g)) {
      const some = literals.get(line.offset + index);
      if (some) own.set(index, some);
    }
    meaning.children = withSpans(meaning.children, spansOf[row]);
    return {
      line,
      meaning,
      literals: own,
      lineBreak: literals.get(line.offset + line.length)?.[0],
    };
  });
}

/** A text node's strings and literal tokens, in order. */
export function splitText(
  node: Range & { value: string },
  { literals }: MarkdownLine,
): (string | Token[])[] {
  let offset = node.start;
  return node.value.split(/(\uFFFC)/).flatMap((part) => {
    const tokens = part === STAND_IN ? literals.get(offset) : undefined;
    offset += part.length;
    return part === "" ? [] : [tokens ?? part];
  });
}

/** The source of a stretch, as near as the tokens tell. */
export function sourceText(range: Range, from: MarkdownLine): string {
  const parts = splitText(
    { ...range, value: from.line.source.slice(range.start, range.end) },
    from,
  );
  return parts
    .map((part) => (typeof part === "string" ? part : part.map(({ content }) => content).join("")))
    .join("");
}
