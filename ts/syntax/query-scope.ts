// What a query can match, read from the steps that tree-sitter has compiled it to.

import { isAnnotation, type LineNodes } from "./nodes.ts";
import type { Demand } from "./predicates.ts";

/** A pattern is a path of steps, each of which leads to the next or to its `other`. */
export interface QueryStep {
  kind: "done" | "jump" | "pass" | "node";
  /** 0 for none. */
  other: number;
  /** Undefined for any node. */
  type: string | undefined;
  named: boolean;
  hasField: boolean;
  captures: string[];
}

export interface Pattern {
  /** In the bytes of the query. */
  end: number;
  firstStep: number;
  /** It is no sequence of siblings. */
  rooted: boolean;
  demands: Demand[];
}

/** What a match lies within: a line, the legend or the colophon, or only the whole tree. */
export type Scope = "line" | "part" | "tree";

/** Whether a path leads to the pattern's end. Steps back only repeat what has been taken. */
function completes(
  steps: QueryStep[],
  first: number,
  takes: (step: QueryStep) => boolean,
): boolean {
  const reached = [true];
  for (let at = 0; at < reached.length; at++) {
    if (!reached[at]) continue;
    const step = steps[first + at];
    if (step.kind === "done") return true;
    if (step.other > first + at) reached[step.other - first] = true;
    if (step.kind === "pass" || (step.kind === "node" && takes(step))) reached[at + 1] = true;
  }
  return false;
}

function scopeOfRoot({ type, hasField }: QueryStep, rooted: boolean): Scope {
  if (type === undefined || type === "document" || type === "chapter" || type === "container")
    return "tree";
  if (type !== "line" && type !== "legend" && type !== "colophon") return "line";
  // Their siblings and their fields belong to what holds them.
  if (!rooted || hasField) return "tree";
  return type === "line" ? "line" : "part";
}

export function scopeOf(steps: QueryStep[], patterns: Pattern[]): Scope {
  const scopes = new Set<Scope>();
  for (const { firstStep, rooted } of patterns) {
    const noting = (step: QueryStep): boolean => !scopes.add(scopeOfRoot(step, rooted));
    // A pattern that needs no node matches everywhere.
    if (completes(steps, firstStep, noting)) return "tree";
  }
  return scopes.has("tree") ? "tree" : scopes.has("part") ? "part" : "line";
}

function occurs(
  line: LineNodes,
  { type, named, captures }: QueryStep,
  { demands }: Pattern,
): boolean {
  // A line keeps only its named nodes.
  if (!named) return true;
  const own = demands.filter(([capture]) => captures.includes(capture));
  let node = line.root;
  do {
    const found = line.type(node);
    if (type === undefined || found === type || (type === "annotation" && isAnnotation(found))) {
      if (own.length === 0) return true;
      const text = node === line.root ? line.source : line.text(node);
      if (own.every(([, test]) => test(text))) return true;
    }
    node = line.nextWithin(node);
  } while (node);
  return false;
}

/** False only if no match can lie in the line. It knows which nodes a line has, but not how they nest. */
export const mayMatch = (steps: QueryStep[], patterns: Pattern[], line: LineNodes): boolean =>
  patterns.some((pattern) =>
    completes(steps, pattern.firstStep, (step) => occurs(line, step, pattern)),
  );
