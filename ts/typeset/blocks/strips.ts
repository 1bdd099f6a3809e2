// Making, moving and joining strips.

import type { Item, Strip } from "../pages/flow.ts";
import type { Piece, Point, Rule } from "../placed.ts";

/** Lengths that differ by less are the same. */
export const EPSILON = 1e-3;

export const strip = (breadth: number, pieces: Piece[] = []): Strip => ({
  type: "strip",
  breadth,
  pieces,
});

export const isBlankStrip = (item: Item | undefined): boolean =>
  item?.type === "strip" && item.pieces.length === 0;

export const breadthOf = (strips: Strip[]): number =>
  strips.reduce((sum, { breadth }) => sum + breadth, 0);

/** Moves the pieces themselves. */
export function move(pieces: Piece[], along: number, across: number): Piece[] {
  for (const piece of pieces) {
    piece.along += along;
    piece.across += across;
    if (piece.type === "rule")
      piece.to = { along: piece.to.along + along, across: piece.to.across + across };
  }
  return pieces;
}

/** 表罫, the thin rule, is 0.12 mm. */
const THIN = 0.34;

const rule = (from: Point, to: Point): Rule => ({
  type: "rule",
  ...from,
  to,
  width: THIN,
  stroke: "solid",
});

export const ruleAlong = (across: number, start: number, end: number): Rule =>
  rule({ along: start, across }, { along: end, across });

export const ruleAcross = (along: number, from: number, to: number): Rule =>
  rule({ along, across: from }, { along, across: to });

/** Takes what `part` holds into `whole`, at an offset from its leading edge. */
export function absorb(whole: Omit<Strip, "type">, part: Strip, offset: number): void {
  for (const piece of move(part.pieces, 0, offset)) whole.pieces.push(piece);
  whole.breadth = Math.max(whole.breadth, offset + part.breadth);
  if (part.headings) whole.headings = [...(whole.headings ?? []), ...part.headings];
  if (part.runningHead !== undefined) whole.runningHead = part.runningHead;
}

/**
 * Runs of strips that stand side by side, as one run that a page may cut wherever all of them can
 * be cut. Where their edges never meet, some wait, so that no strip is broader than `most`.
 */
export function sideBySide(runs: Strip[][], most: number): Strip[] {
  const joined: Strip[] = [];
  const next = runs.map(() => 0);
  while (runs.some((run, index) => next[index] < run.length)) {
    const whole = strip(0);
    const filled = runs.map(() => 0);
    for (let grown = true; grown; ) {
      grown = false;
      for (const [index, run] of runs.entries()) {
        const part = run[next[index]];
        const offset = filled[index];
        const hasRoom = part && offset < whole.breadth - EPSILON && offset + part.breadth <= most;
        if (!part || (offset > 0 && !hasRoom)) continue;
        absorb(whole, part, offset);
        filled[index] += part.breadth;
        next[index]++;
        grown = true;
      }
    }
    joined.push(whole);
  }
  return joined;
}
