// A paragraph as lines of placed pieces.

import { addBand, fitBands } from "./beside/bands.ts";
import { breadthOf } from "./beside/shapes.ts";
import { type Breaking, EPSILON, leadOf, nextBreak, vanishes } from "./breaks.ts";
import { fit, place, shrink } from "./fit.ts";
import type { Paragraph, SetLine, Setter } from "./line.ts";
import { runOf } from "./run.ts";
import { spaceAfter } from "./spacing.ts";
import { type FittedLine, type Look, lengthOf, movePiece, type Span } from "./unit.ts";

/** Its units start with the run's unit `from`. */
type Line = FittedLine & { from: number; textEnd: number };

const SHARE_BEFORE = { justify: 0, start: 0, center: 0.5, end: 1 };

const lookOf = ({ size, variant, verbatim = false }: Paragraph): Look => ({
  size,
  variant,
  role: "text",
  orientation: "mixed",
  verbatim,
});

function breakIntoLines(breaking: Breaking, { measure, align }: Paragraph): Line[] {
  const { units } = breaking;
  const lines: Line[] = [];
  for (let from = 0; from < units.length; ) {
    const { start, end } = measure(lines.length);
    const { to, slack, parts } = nextBreak(breaking, from, lines.length);
    let shown = to;
    while (shown > from + 1 && vanishes(units, shown - 1)) shown--;
    const own = units.slice(from, shown);
    let lead = leadOf(breaking, from);
    if (parts) [own[own.length - 1], units[to - 1]] = parts;
    if (own.length === 1 && lead + lengthOf(own) + own[0].atEnd > end - start + EPSILON) {
      shrink(own[0], Math.max(end - start, EPSILON));
      lead = 0;
    }
    const last = own[own.length - 1];
    const textEnd = fit(own, start + lead, breaking.justify ? slack : 0) + last.atEnd;
    // Centred text is centred by its ink, and text at the end keeps to the grid.
    const cellEnd = textEnd + (align === "end" ? spaceAfter(last) : 0);
    const shift = Math.max(0, end - cellEnd) * SHARE_BEFORE[align];
    const pieces = place(own, shift);
    lines.push({ units: own, start, end, pieces, from, textEnd: textEnd + shift });
    from = parts ? to - 1 : to;
  }
  return lines;
}

/** The index of the first line that reaches a unit. */
function lineWith(lines: Line[], unit: number): number {
  let [low, high] = [0, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lines[middle].from + lines[middle].units.length > unit) high = middle;
    else low = middle + 1;
  }
  return low;
}

function draw(span: Span, lines: Line[]): void {
  for (let at = lineWith(lines, span.from); at < lines.length && lines[at].from < span.to; at++) {
    const line = lines[at];
    const first = Math.max(span.from, line.from);
    const units = line.units.slice(first - line.from, span.to - line.from);
    if (units.length > 0) span.draw(units, line, first - span.from);
  }
}

function setText(paragraph: Paragraph, setter: Setter): Line[] {
  const { children, measure, align, verbatim } = paragraph;
  const lengthOf = (line: number): number => {
    const { start, end } = measure(line);
    return end - start;
  };
  const shortest = Math.min(lengthOf(0), lengthOf(1));
  const run = runOf(children, lookOf(paragraph), setter, shortest);
  const { units, spans } = run;
  for (const span of spans) span.prepare?.(run, shortest);
  const fromStart = SHARE_BEFORE[align] === 0;
  const breaking: Breaking = {
    units,
    lengthOf,
    hang: setter.hang && fromStart && !verbatim,
    justify: align === "justify" && !verbatim,
    bracketCell: fromStart,
  };
  const lines = breakIntoLines(breaking, paragraph);
  for (const span of spans) draw(span, lines);
  return lines;
}

/** 地付き shares the last line if an em stays free between them (3.5.3). */
function addTail(lines: Line[], paragraph: Paragraph, setter: Setter): Line[] {
  const { tail, size } = paragraph;
  if (!tail) return lines;
  const measure = (index: number): { start: number; end: number } => {
    const { start, end } = paragraph.measure(lines.length + index);
    return { start, end: Math.max(end - tail.inset, Math.min(end, start + size)) };
  };
  const own = setText({ ...paragraph, children: tail.children, align: "end", measure }, setter);
  const last = lines.at(-1);
  if (!last || own.length !== 1) return lines.concat(own);
  const shift = paragraph.measure(lines.length - 1).end - paragraph.measure(lines.length).end;
  const [line] = own;
  const [first] = line.units;
  if (first.along - first.before + shift < last.textEnd + size - EPSILON) return lines.concat(own);
  moveLine(line, shift);
  for (const piece of line.pieces) last.pieces.push(piece);
  for (const unit of line.units) last.units.push(unit);
  for (const band of line.bands ?? []) addBand(last, band);
  last.textEnd = line.textEnd;
  return lines;
}

function moveLine(line: Line, shift: number): void {
  for (const piece of line.pieces) movePiece(piece, shift);
  for (const unit of line.units) unit.along += shift;
  for (const band of line.bands ?? []) {
    for (const piece of band.pieces) movePiece(piece, shift);
    band.start += shift;
    band.end += shift;
  }
  line.textEnd += shift;
}

/** A paragraph with nothing to show is one empty line. */
export function setLines(paragraph: Paragraph, setter: Setter): SetLine[] {
  const lines = addTail(setText(paragraph, setter), paragraph, setter);
  const { size, measure } = paragraph;
  if (lines.length === 0) return [{ pieces: [], end: measure(0).start, breadth: size }];
  if (lines.length === 1 && paragraph.shiftOf)
    moveLine(lines[0], paragraph.shiftOf(lines[0].textEnd));
  for (const line of lines) fitBands(line, setter);
  return lines.map(({ pieces, textEnd, units }) => ({
    pieces,
    end: textEnd,
    breadth: breadthOf(units) || size,
  }));
}
