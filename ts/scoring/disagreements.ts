// Where two parsers part on one work, each place with a kind to group it by.

import { diffArrays } from "diff";
import type { Projected } from "../conformance/project.ts";
import {
  AXES,
  type Axis,
  type Pair,
  type Projections,
  type Span,
  type SpecDiagnostic,
  type SpecNode,
} from "../conformance/projections.ts";

export interface Disagreement {
  axis: Axis;
  kind: string;
  /** The notation concerned. Empty for the two axes that are text. */
  source: string;
  ours: string;
  theirs: string;
}

/** Of the other parser's items or lines, how many are ours too. */
export interface Agreement {
  shared: number;
  theirs: number;
  ours: number;
}

interface Item extends Span {
  name: string;
  key: string;
}

const LONGEST = 400;
const NOTHING = "nothing";

function itemOf(item: SpecNode | Pair | SpecDiagnostic): Item {
  const name = "code" in item ? item.code : item.kind;
  const { start, end } =
    "open" in item
      ? { start: item.open.start, end: item.close.end }
      : (item.span ?? { start: 0, end: 0 });
  return { name, start, end, key: `${name} ${start} ${end}` };
}

function compareItems(
  axis: Axis,
  ours: Item[],
  theirs: Item[],
  bytes: Uint8Array,
  found: Disagreement[],
): Agreement {
  const only = (these: Item[], those: Item[]): Item[] => {
    const keys = new Set(those.map(({ key }) => key));
    return these.filter(({ key }) => !keys.has(key)).sort((a, b) => a.start - b.start);
  };
  const [left, right] = [only(ours, theirs), only(theirs, ours)];
  const agreement = {
    shared: theirs.length - right.length,
    theirs: theirs.length,
    ours: ours.length,
  };
  const decoder = new TextDecoder();
  const text = (start: number, end: number): string =>
    decoder.decode(bytes.subarray(start, Math.min(end, start + 3 * LONGEST)));
  const show = (item?: Item): string => (item ? `${item.name}: ${text(item.start, item.end)}` : "");

  // Items that overlap are two readings of one place.
  for (let i = 0, j = 0; i < left.length || j < right.length; ) {
    const a =
      j < right.length && right[j].end <= left[i]?.start && right[j].start < left[i].start
        ? undefined
        : left[i];
    const b = a && a.end <= right[j]?.start && a.start < right[j].start ? undefined : right[j];
    const both = [a, b].filter((item) => item !== undefined);
    const kind =
      a?.name === b?.name
        ? `${a?.name} with another span`
        : `${a?.name ?? NOTHING} / ${b?.name ?? NOTHING}`;
    const source = text(
      Math.min(...both.map(({ start }) => start)),
      Math.max(...both.map(({ end }) => end)),
    );
    found.push({ axis, kind, source, ours: show(a), theirs: show(b) });
    if (a) i++;
    if (b) j++;
  }
  return agreement;
}

type Hunk = [ours: string[], theirs: string[], before: string];

function hunks(ours: string[], theirs: string[]): Hunk[] {
  const changes = diffArrays(ours, theirs, { maxEditLength: 4000 });
  if (!changes) return [[ours, theirs, ""]];
  const result: Hunk[] = [];
  let open: Hunk | undefined;
  let before = "";
  for (const { added, removed, value } of changes) {
    if (!added && !removed) {
      [open, before] = [undefined, value[value.length - 1]];
      continue;
    }
    if (!open) result.push([[], [], before]);
    open = result[result.length - 1];
    open[removed ? 0 : 1] = value;
  }
  return result;
}

/** Tags, annotations and the text between them. This only cuts up output, to say where it differs. */
const pieces = (lines: string[]): string[] =>
  lines.join("\n").match(/<[^>]*>|［＃[^［］\n]*］|[｜\n]|[^<［｜\n]+|./gs) ?? [];

function pieceKind(all: string[]): string {
  const [piece] = all;
  if (piece === undefined) return NOTHING;
  if (piece.startsWith("<"))
    return `<${/aozora-([a-z-]+)/.exec(piece)?.[1] ?? /[/\w]+/.exec(piece)?.[0]}>`;
  return piece.startsWith("［＃")
    ? "annotation"
    : piece === "｜"
      ? "bar"
      : piece === "\n"
        ? "line break"
        : "text";
}

function compareText(axis: Axis, ours: string, theirs: string, found: Disagreement[]): Agreement {
  const [left, right] = [ours.split("\n"), theirs.split("\n")];
  const ourLines = new Set(left);
  for (const [a, b] of ours === theirs ? [] : hunks(left, right)) {
    const pairs = a.length === b.length ? a.map((line, index) => [[line], [b[index]]]) : [[a, b]];
    for (const [x, y] of pairs) {
      for (const [mine, other, before] of hunks(pieces(x), pieces(y))) {
        const show = (all: string[]): string =>
          (before.slice(-12) + all.join("")).slice(0, LONGEST);
        found.push({
          axis,
          kind: `${pieceKind(mine)} / ${pieceKind(other)}`,
          source: "",
          ours: show(mine),
          theirs: show(other),
        });
      }
    }
  }
  return {
    shared: right.filter((line) => ourLines.has(line)).length,
    theirs: right.length,
    ours: left.length,
  };
}

export function compareWork(
  { projections, text }: Projected,
  other: Partial<Projections>,
): { agreement: Partial<Record<Axis, Agreement>>; found: Disagreement[] } {
  const bytes = new TextEncoder().encode(text);
  const found: Disagreement[] = [];
  const agreement: Partial<Record<Axis, Agreement>> = {};
  for (const axis of AXES) {
    const [ours, theirs] = [projections[axis], other[axis]];
    if (typeof ours === "string" && typeof theirs === "string")
      agreement[axis] = compareText(axis, ours, theirs, found);
    else if (Array.isArray(ours) && Array.isArray(theirs))
      agreement[axis] = compareItems(axis, ours.map(itemOf), theirs.map(itemOf), bytes, found);
  }
  return { agreement, found };
}
