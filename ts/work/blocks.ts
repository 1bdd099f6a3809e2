// A parsed work as the model's blocks. They come one by one, so a writer never holds them all.

import { AozoraError, MAX_DEPTH } from "../encoding/limits.ts";
import { around, type Block, type Line, within } from "../model/blocks.ts";
import { type Inline, text } from "../model/nodes.ts";
import { type Container, NO_CONTAINERS, type Step, step } from "../reader/containers.ts";
import type { Problem } from "../reader/problems.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { readHeader } from "./header.ts";
import { bodyRange, linesAboveLegend, type ParsedWork } from "./parts.ts";

export class ParsedLine implements Line {
  readonly type = "line";
  readonly cst: SourceLine;
  role: string | undefined;
  inside: Container | undefined;
  readonly #work: ParsedWork;
  #children: Inline[] | undefined;

  constructor(work: ParsedWork, cst: SourceLine, children?: Inline[]) {
    this.#work = work;
    this.cst = cst;
    this.#children = children;
  }

  get unread(): boolean {
    return !this.#children && !this.cst.accentFrom && !this.cst.accentTo;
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

export function refuseIfTooDeep(
  work: ParsedWork,
  line: SourceLine,
  own: Problem[],
  stepped?: Step,
): void {
  const isTooDeep = ({ code }: Problem): boolean => code === "too-deep";
  if (!own.some(isTooDeep) && !stepped?.findings.some(({ problem }) => isTooDeep(problem))) return;
  const place = `Line ${work.indexOf(line) + 1}`;
  throw new AozoraError("too-deep", `${place} nests annotations over the limit of ${MAX_DEPTH}.`);
}

/** Folds lines into their containers. `read` gives nothing for a line that shows nothing. */
export function* nestLines(
  work: ParsedWork,
  lines: SourceLine[],
  read: (line: SourceLine) => ParsedLine | undefined,
): Generator<Block> {
  const done: Block[] = [];
  const stack: { container: Container; children: Block[] }[] = [];
  const add = (block: Block): number => (stack.at(-1)?.children ?? done).push(block);
  const enter = (inside: Container | undefined): void => {
    const entering: Container[] = [];
    let kept = inside;
    for (; kept && stack[kept.depth - 1]?.container !== kept; kept = kept.parent)
      entering.push(kept);
    while (stack.length > (kept?.depth ?? 0)) {
      const [{ container, children }] = stack.splice(-1);
      const { style, line } = container;
      const { start } = new ParsedLine(work, line).position;
      const end = children.at(-1)?.position?.end ?? start;
      if (style) add({ type: "container", style, children, position: { start, end } });
      else children.forEach(add);
    }
    for (const container of entering.reverse()) stack.push({ container, children: [] });
  };

  let inside: Container | undefined;
  for (const each of lines) {
    const line = read(each);
    if (!line) continue;
    if (line.inside !== inside) enter(line.inside);
    inside = line.inside;
    if (done.length > 0) yield* done.splice(0);
    if (inside) add(line);
    else yield line;
  }
  enter(undefined);
  yield* done;
}

function readBlocks(work: ParsedWork, lines: SourceLine[]): Generator<Block> {
  let state = NO_CONTAINERS;
  return nestLines(work, lines, (line) => {
    const meaning = line.holdsAnnotation() ? readMeaning(line) : undefined;
    const stepped = meaning?.delimiters.length ? step(state, line, meaning.delimiters) : undefined;
    if (meaning) refuseIfTooDeep(work, line, meaning.problems, stepped);
    const parsed = new ParsedLine(work, line, meaning?.children);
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
