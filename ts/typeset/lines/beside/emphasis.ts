// Emphasis marks (JLReq 3.3.9), side lines, lines through text and boxes around it.

import type { Inline, Styled } from "../../../model/nodes.ts";
import { markNamed } from "../../../notation/marks.js";
import type { Side } from "../../../notation/style.ts";
import type { Rule } from "../../placed.ts";
import type { CharacterClass } from "../classes.ts";
import type { FittedLine, Look, Run, Span, Unit } from "../unit.ts";
import { addBand, LAYERS } from "./bands.ts";
import { TAKEN } from "./overhang.ts";
import { edgeOf, endOf, ruleAlong, ruleOf } from "./shapes.ts";

type Of<Type> = Extract<Styled, { type: Type }>;
type Holder = { children: Inline[]; line?: string };

/** Each mark's character, its size and how deep its ink is, in ems of the text. */
const DOTS: Record<string, [sign: string, size: number, depth: number]> = {
  sesame: ["﹅", 0.4, 0.4],
  "white-sesame": ["﹆", 0.4, 0.4],
  // Horizontal text has it in place of the sesame dot.
  bullet: ["●", 0.22, 0.34],
  circle: ["●", 0.3, 0.38],
  "white-circle": ["○", 0.4, 0.44],
  triangle: ["▲", 0.34, 0.4],
  "white-triangle": ["△", 0.4, 0.44],
  "double-circle": ["◎", 0.38, 0.44],
  fisheye: ["◉", 0.38, 0.44],
  cross: ["×", 0.44, 0.44],
};

const SESAME_INK = 0.24;

/** JLReq puts no mark beside punctuation. */
// biome-ignore format: a list
const UNMARKED = new Set<CharacterClass>([
  "opening", "closing", "comma", "full-stop", "ideographic-space", "space", "attached", "break",
]);

/** Adds the children, and something to draw with them in each line. Gives their units. */
function around(node: Holder, run: Run, look: Look, draw: Span["draw"]): Unit[] {
  const from = run.units.length;
  run.add(node.children, look);
  if (run.units.length > from) run.spans.push({ from, to: run.units.length, draw });
  return run.units.slice(from);
}

export function addEmphasis(node: Of<"emphasis">, run: Run, look: Look): void {
  const stroke = markNamed(node.mark)?.line as Rule["stroke"] | "double" | undefined;
  if (stroke) {
    // In horizontal text, the usual line is an underline.
    const side = run.setter.vertical === (node.side === "right") ? "right" : "left";
    around(node, run, look, (units, line) => drawSideLine(units, line, stroke, side, look.size));
    return;
  }
  const units = around(node, run, look, (units, line) => {
    for (const unit of units)
      if (unit.text && !UNMARKED.has(unit.class)) drawDots(unit, line, node, run, look);
  });
  for (const unit of units) if (!UNMARKED.has(unit.class)) unit.beside |= TAKEN[node.side];
}

function drawDots(
  unit: Unit,
  line: FittedLine,
  node: Of<"emphasis">,
  { setter: { fonts, vertical } }: Run,
  look: Look,
): void {
  const [usual, scale, depth] = node.sign
    ? [node.sign, 0.5, 0.5]
    : (DOTS[node.mark === "sesame" && !vertical ? "bullet" : node.mark] ?? DOTS.sesame);
  const variant = { family: look.variant.family, bold: false, italic: false };
  const glyph = [usual, "・"]
    .map((sign) => fonts.shape(sign, variant, vertical)[0])
    .find((found) => found?.id);
  if (!glyph) return;
  // Some fonts draw a sesame dot to fill its cell, and others at the size that it is to have.
  const ink = /[﹅﹆]/.test(glyph.text) && glyph.face.inkWidthOf?.(glyph.id);
  const size = (ink ? Math.min(1, SESAME_INK / ink) : scale) * unit.size;
  const half = (glyph.advance * size) / 2;
  // A Latin word has a mark to each em.
  const count = Math.max(1, Math.round(unit.length / unit.size));
  const step = unit.length / count;
  const reach = Math.min(half, step / 2);
  for (let index = 0; index < count; index++) {
    const middle = unit.along + (index + 0.5) * step;
    const along = middle - half;
    addBand(line, {
      side: node.side,
      layer: LAYERS.dot,
      start: middle - reach,
      end: middle + reach,
      edge: edgeOf([unit]),
      depth: depth * unit.size,
      pieces: [{ type: "glyph", glyph, size, setting: "native", role: "mark", along, across: 0 }],
    });
  }
}

function drawSideLine(
  units: Unit[],
  line: FittedLine,
  stroke: Rule["stroke"] | "double",
  side: Side,
  size: number,
): void {
  // Two lines that follow each other must not seem one.
  const start = units[0].along + size * 0.05;
  const end = endOf(units[units.length - 1]) - size * 0.05;
  if (end <= start) return;
  const pieces =
    stroke === "double"
      ? [-0.05, 0.05].map((across) => ruleAlong(start, end, across * size, size))
      : [ruleAlong(start, end, 0, size, stroke)];
  const depth = size * (stroke === "double" || stroke === "wavy" ? 0.26 : 0.16);
  addBand(line, {
    side,
    layer: LAYERS.line,
    start,
    end,
    edge: edgeOf(units),
    depth,
    pieces,
  });
}

export function addStrikethrough(node: Holder, run: Run, look: Look): void {
  const offsets = node.line === "double" ? [-0.1, 0.1] : [0];
  around(node, run, look, (units, line) => {
    const end = endOf(units[units.length - 1]);
    for (const offset of offsets)
      line.pieces.push(ruleAlong(units[0].along, end, offset * look.size, look.size));
  });
}

/** A box that crosses lines is open where it is cut. */
export function addBox(node: Of<"box">, run: Run, look: Look): void {
  const { size } = look;
  const padding = size * 0.1;
  let rest = 0;
  const all = around(node, run, look, (units, line, offset) => {
    const start = units[0].along - padding;
    const end = endOf(units[units.length - 1]) + padding;
    const edge = edgeOf(units);
    const reach = edge + padding * 0.8;
    const cross = (along: number): Rule =>
      ruleOf({ along, across: -reach }, { along, across: reach }, size);
    line.pieces.push(ruleAlong(start, end, -reach, size), ruleAlong(start, end, reach, size));
    if (offset === 0) line.pieces.push(cross(start));
    for (const unit of units) rest -= unit.text.length;
    if (rest <= 0) line.pieces.push(cross(end));
    for (const side of ["right", "left"] as const)
      addBand(line, {
        side,
        layer: LAYERS.box,
        start,
        end,
        edge,
        depth: padding * 1.2,
        pieces: [],
      });
  });
  if (all.length === 0) return;
  for (const unit of all) rest += unit.text.length;
  all[0].before += size / 4;
  all[all.length - 1].after += size / 4;
  if (all.length <= 4) for (const unit of all.slice(1)) unit.tied = true;
}
