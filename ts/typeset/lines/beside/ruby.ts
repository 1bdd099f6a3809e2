// Ruby on either side, and side notes (JLReq 3.3). The notation does not say which kana belong to
// which kanji, so a base of several characters has group ruby.

import type { Gloss, Ruby } from "../../../model/nodes.ts";
import type { Side } from "../../../notation/style.ts";
import {
  type FittedLine,
  type Look,
  lengthOf,
  type Run,
  type Span,
  type Unit,
  unitOf,
} from "../unit.ts";
import { addBand, LAYERS } from "./bands.ts";
import { type Cell, cellsOf, lengthOfCells, mayPart, rowOf } from "./cells.ts";
import { overhangAt, TAKEN } from "./overhang.ts";
import { edgeOf, endOf, HAIR, reachOf, scalePiece } from "./shapes.ts";

/** In ems. Longer ruby may cross lines, since moving it whole would leave a hole. */
const LONGEST_WHOLE = 5;

/** In ems to each unit of the base. A longer reading runs on behind its base. */
const WIDEST_SPREAD = 3;

export function addRuby(node: Ruby | Gloss, run: Run, look: Look): void {
  const { units } = run;
  const from = units.length;
  run.add(node.children, look);
  const small: Look = { ...look, size: look.size / 2, role: "reading" };
  const cells = cellsOf(run.apart(node.reading, small));
  if (cells.length === 0) return;
  const side = node.type === "ruby" ? "right" : node.side;
  let room = 0;
  for (let index = from; index < units.length; index++)
    if (weightOf(units[index]) > 0)
      room += Math.max(units[index].length, WIDEST_SPREAD * look.size);
  if (room === 0 || lengthOfCells(cells) > room + HAIR)
    addBlanks(run, from, lengthOfCells(cells), look.size);
  for (let index = from; index < units.length; index++) units[index].beside |= TAKEN[side];
  run.spans.push(new RubySpan(from, units.length, cells, side, look.size, node.type));
}

/** Empty units behind the base, between which a line can end, until it is as long as the reading. */
function addBlanks({ units }: Run, from: number, length: number, size: number): void {
  let missing = length;
  for (let index = from; index < units.length; index++) missing -= units[index].length;
  do {
    units.push(unitOf("ideograph", "", size, Math.max(HAIR, Math.min(size, missing)), []));
    missing -= size;
  } while (missing > HAIR);
}

/** It stays the same in sum when a unit is split, or a space is dropped at the end of a line. */
const weightOf = (unit: Unit): number => (BLANK.has(unit.class) ? 0 : unit.text.length || 1);

class RubySpan implements Span {
  readonly from: number;
  readonly to: number;
  readonly #cells: Cell[];
  readonly #side: Side;
  readonly #size: number;
  readonly #kind: (Ruby | Gloss)["type"];
  /** How far the reading stands out before and behind its base. */
  #hangBefore = 0;
  #hangAfter = 0;
  #weight = 0;
  #baseLength = 0;
  /** What earlier lines have had. */
  #drawnWeight = 0;
  #drawnLength = 0;
  #drawnCells = 0;

  constructor(
    from: number,
    to: number,
    cells: Cell[],
    side: Side,
    size: number,
    kind: (Ruby | Gloss)["type"],
  ) {
    this.from = from;
    this.to = to;
    this.#cells = cells;
    this.#side = side;
    this.#size = size;
    this.#kind = kind;
  }

  prepare({ units }: Run, shortestLine: number): void {
    const base = units.slice(this.from, this.to);
    const size = this.#size;
    const reading = lengthOfCells(this.#cells);
    const length = lengthOf(base);
    const whole = Math.max(reading, length) <= Math.min(LONGEST_WHOLE * size, shortestLine) + HAIR;
    if (whole) for (let index = 1; index < base.length; index++) base[index].tied = true;
    if (reading > length + HAIR) {
      if (whole) this.#overhang(units, base, reading - length);
      spread(base, reading - length - this.#hangBefore - this.#hangAfter);
    }
    for (const unit of base) {
      this.#weight += weightOf(unit);
      if (whole && unit !== base[0]) unit.rigid = true;
    }
    this.#baseLength = paddedLength(base);
  }

  /** The reading is centred if it can be, and otherwise leans to the side that has room. */
  #overhang(units: Unit[], base: Unit[], excess: number): void {
    const before = overhangAt(units, this.from - 1, -1, this.#side, this.#size);
    const after = overhangAt(units, this.to, 1, this.#side, this.#size);
    this.#hangAfter = Math.min(after, Math.max(excess / 2, excess - before));
    this.#hangBefore = Math.min(before, excess - this.#hangAfter);
    // At either end of a line, the reading moves inwards as far as it may, and then the base does.
    const hang = this.#hangBefore + this.#hangAfter;
    const first = base[0];
    const last = base[base.length - 1];
    first.atStart = Math.max(first.atStart, hang - after);
    last.atEnd = Math.max(last.atEnd, hang - before);
  }

  /** The part of the reading that goes with these units of the base. */
  #take(units: Unit[]): Cell[] {
    const cells = this.#cells;
    const from = this.#drawnCells;
    for (const unit of units) this.#drawnWeight += weightOf(unit);
    this.#drawnLength += paddedLength(units);
    let to = cells.length;
    if (this.#drawnWeight < this.#weight) {
      const reach = cells[0].start + (lengthOfCells(cells) * this.#drawnLength) / this.#baseLength;
      to = from;
      while (to < cells.length && (cells[to].start + cells[to].end) / 2 <= reach) to++;
      const cutsBadly = to > from && to < cells.length && !mayPart(cells[to - 1], cells[to]);
      if (cutsBadly && lengthOfCells(cells, from, to + 1) <= paddedLength(units)) to++;
    }
    this.#drawnCells = to;
    return from === 0 && to === cells.length ? cells : cells.slice(from, to);
  }

  draw(units: Unit[], line: FittedLine): void {
    const cells = this.#take(units);
    if (cells.length === 0) return;
    const first = units[0];
    const last = units[units.length - 1];
    const length = lengthOfCells(cells);
    let start = first.along;
    let end = endOf(last);
    if (length > end - start + HAIR) {
      [start, end] = this.#room(start - first.before, end + last.after, length, line);
    }
    const slack = Math.max(0, end - start - length);
    const spacing = this.#spacing(cells, units, slack);
    const inset = (slack - spacing * (cells.length - 1)) / 2;
    const pieces = rowOf(cells, start + inset, 0, spacing);
    if (length > end - start + HAIR)
      for (const piece of pieces)
        scalePiece(piece, Math.max(0.1, (end - start) / length), { along: start, across: 0 });
    const { least, most } = reachOf(pieces);
    addBand(line, {
      side: this.#side,
      layer: this.#kind === "side_note" ? LAYERS.note : LAYERS.ruby,
      start: start + inset,
      end: end - inset,
      edge: edgeOf(units),
      // Latin letters descend below their cell.
      depth: Math.max(-least, most) * (cells[0].class === "western" ? 2.4 : 2),
      pieces,
    });
  }

  /** Where a reading goes that is longer than the letters of its base. */
  #room(start: number, end: number, length: number, line: FittedLine): [number, number] {
    const hang = this.#hangBefore + this.#hangAfter;
    const excess = Math.min(length - (end - start), hang);
    if (excess <= 0) return [start - excess / 2, end + excess / 2];
    const lineStart = Math.min(line.start, start);
    const lineEnd = Math.max(line.end, endOf(line.units[line.units.length - 1]), end);
    const room = end - start + excess;
    const wanted = start - (excess * this.#hangBefore) / hang;
    const from = Math.max(lineStart, Math.min(wanted, lineEnd - room));
    return [from, Math.min(from + room, lineEnd)];
  }

  /** Twice as much between the characters as at the ends, where it is at most one of them (3.3.6). */
  #spacing(cells: Cell[], base: Unit[], slack: number): number {
    const count = cells.length;
    if (count < 2 || slack < HAIR || cells.some((cell) => SOLID.has(cell.class))) return 0;
    // A remark stays together, but a mark for each character (傍記) stands by its own.
    if (this.#kind === "side_note" && (count !== base.length || (count === 2 && isRemark(cells))))
      return 0;
    return Math.max(slack / count, (slack - this.#size) / (count - 1));
  }
}

const BLANK = new Set(["break", "space", "ideographic-space"]);

const SOLID = new Set(["western", "inseparable"]);

const isRemark = ([first]: Cell[]): boolean => first.class === "kana";

function paddedLength(units: Unit[]): number {
  let length = 0;
  for (const unit of units) length += unit.before + unit.length + unit.after;
  return length;
}

/** Twice as much between the units as at the ends (3.3.6). Kaeriten stay with their kanji. */
function spread(base: Unit[], room: number): void {
  if (room < HAIR) return;
  const leads = (index: number): boolean => index === 0 || base[index]?.class !== "attached";
  const share = room / base.filter((_, index) => leads(index)).length / 2;
  base.forEach((unit, index) => {
    if (leads(index)) unit.before += share;
    if (leads(index + 1)) unit.after += share;
  });
}
