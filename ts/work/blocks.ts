// A parsed work as the model's blocks. They come one by one, so a writer never holds them all.

import { AozoraError, MAX_DEPTH } from "../encoding/limits.ts";
import { around, type Block, type Line, type Stretch, within } from "../model/blocks.ts";
import { type Inline, text } from "../model/nodes.ts";
import type { Style } from "../notation/style.ts";
import { type Container, type ContainerChange, NO_CONTAINERS, step } from "../reader/containers.ts";
import type { LineReport } from "../reader/problems.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { stretchesOf } from "../reader/stretches.ts";
import { filled, words } from "../report/words.ts";
import { readHeader } from "./header.ts";
import { bodyRange, linesAboveLegend, type ParsedWork } from "./parts.ts";

export class ParsedLine implements Line {
  readonly type = "line";
  readonly cst: SourceLine;
  role: string | undefined;
  inside: Container | undefined;
  readonly #work: ParsedWork;
  #children: Inline[] | undefined;
  #stretches: Stretch[] | undefined;

  constructor(work: ParsedWork, cst: SourceLine, children?: Inline[], stretches?: Stretch[]) {
    this.#work = work;
    this.cst = cst;
    this.#children = children;
    this.#stretches = stretches;
  }

  get stretches(): Stretch[] | undefined {
    if (this.#children) return undefined;
    this.#stretches ??= stretchesOf(this.cst);
    return this.#stretches;
  }

  get unread(): boolean {
    return this.stretches?.length === 0;
  }

  get children(): Inline[] {
    this.#children ??= readMeaning(this.cst).children;
    return this.#children;
  }

  get position(): Required<Line>["position"] {
    const [line, offset] = [this.#work.indexOf(this.cst) + 1, this.#work.offsetOf(this.cst)];
    return within({ line, column: 1, offset }, 0, this.cst.length);
  }
}

const TOO_DEEP = words(
  "Line {line} nests annotations over the limit of {limit}.",
  "{line} 行目で注記の入れ子が上限の {limit} 段を超えています。",
);

const isTooDeep = ({ code }: LineReport): boolean => code === "too-deep";

export function refuseIfTooDeep(
  work: ParsedWork,
  line: SourceLine,
  own: LineReport[],
  stepped?: ContainerChange,
): void {
  if (!own.some(isTooDeep) && !stepped?.problems.some(isTooDeep)) return;
  const args = { line: work.indexOf(line) + 1, limit: MAX_DEPTH };
  throw new AozoraError("too-deep", filled(TOO_DEEP, args));
}

/** No literals: V8 may put all that one makes in its old space, where they would keep whole works. */
class ParsedContainer {
  readonly type = "container";
  readonly style: Style;
  readonly children = Array.of<Block>();
  readonly #opener: ParsedLine;

  constructor(style: Style, opener: ParsedLine) {
    this.style = style;
    this.#opener = opener;
  }

  get position(): Required<Line>["position"] {
    const { start } = this.#opener.position;
    return { start, end: this.children.at(-1)?.position?.end ?? start };
  }
}

/** Folds lines into their containers. `read` gives nothing for a line that shows nothing. */
export function* nestLines(
  work: ParsedWork,
  lines: SourceLine[],
  read: (line: SourceLine) => ParsedLine | undefined,
): Generator<Block> {
  // The latest container at each depth, and its block.
  const [containers, blocks] = [Array.of<Container>(), Array.of<ParsedContainer>()];
  let outermost: Block | undefined;
  for (const each of lines) {
    const line = read(each);
    let block: Block | undefined = line;
    for (let inside = line?.inside; block && inside; inside = inside.parent) {
      const { style, depth } = inside;
      if (!style) continue;
      const known: boolean = containers[depth] === inside;
      if (!known) blocks[depth] = new ParsedContainer(style, new ParsedLine(work, inside.line));
      containers[depth] = inside;
      blocks[depth].children.push(block);
      block = known ? undefined : blocks[depth];
    }
    if (block && outermost) yield outermost;
    outermost = block ?? outermost;
  }
  if (outermost) yield outermost;
}

function readBlocks(work: ParsedWork, lines: SourceLine[]): Generator<Block> {
  let state = NO_CONTAINERS;
  return nestLines(work, lines, (line) => {
    const stretches = stretchesOf(line);
    const meaning = stretches ? undefined : readMeaning(line);
    const stepped = meaning?.delimiters.length ? step(state, line, meaning.delimiters) : undefined;
    if (meaning) refuseIfTooDeep(work, line, meaning.problems, stepped);
    const parsed = new ParsedLine(work, line, meaning?.children, stretches);
    parsed.inside = stepped ? stepped.inside : state.top;
    state = stepped?.after ?? state;
    return meaning?.silent ? undefined : parsed;
  });
}

const part = (type: "header" | "legend" | "colophon", children: Block[]): Block[] =>
  children.length > 0 ? [{ type, children, ...around(children) }] : [];

/** With the text between it and the legend. */
export function headerBlocks(work: ParsedWork): Block[] {
  const lines = readHeader(work).map(({ role, line, children }) =>
    Object.assign(new ParsedLine(work, line, children), { role }),
  );
  return [...part("header", lines), ...readBlocks(work, linesAboveLegend(work.lines, work.parts))];
}

/** The legend shows notation, so its lines are text as they stand. */
export function legendBlocks(work: ParsedWork): Block[] {
  const lines = work.lines.slice(work.parts.legendStart, work.parts.legendEnd);
  return part(
    "legend",
    lines.map((line) => new ParsedLine(work, line, [text(line.content)])),
  );
}

export const colophonBlocks = (work: ParsedWork): Block[] =>
  part("colophon", [...readBlocks(work, work.lines.slice(work.parts.colophonStart))]);

export function* blocksOf(work: ParsedWork): Generator<Block> {
  yield* headerBlocks(work);
  yield* legendBlocks(work);
  yield* readBlocks(work, work.lines.slice(...bodyRange(work.lines, work.parts)));
  yield* colophonBlocks(work);
}
