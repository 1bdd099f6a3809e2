// Chooses where each line ends. It looks ahead, so that one line's choice does not force the next apart.

import {
  breakCost,
  easeBetween,
  isLoneSpace,
  spaceAfter,
  spaceBefore,
  spreadsBetween,
  squeezeBetween,
} from "./spacing.ts";
import type { Unit } from "./unit.ts";

export const EPSILON = 1e-6;

/** No line is spread by more than this many ems in one place. It stays short instead. */
export const WIDEST_SPREAD = 1;

const LINES_AHEAD = 2;
const MOST_WEIGHED = 4;

/** Squeezing a line by an em costs about 2, so any squeeze comes before any spreading (3.8.2). */
const COSTS = { hang: 0.4, flush: 0.3, widow: 6, spread: 8, spreadPerEm: 400 };

export interface Breaking {
  units: Unit[];
  lengthOf(line: number): number;
  hang: boolean;
  /** Lines are squeezed and spread to their length. */
  justify: boolean;
  /** A bracket that starts the paragraph keeps its whole cell. One that starts a later line does not (3.1.5). */
  bracketCell: boolean;
}

export interface Break {
  /** The index of the next line's first unit. */
  to: number;
  /** What the line's spaces have to grow by, or to shrink by if it is negative. */
  slack: number;
  cost: number;
}

/** The room before a line's first unit. */
export function leadOf({ units, bracketCell }: Breaking, from: number): number {
  const opens = bracketCell && (from === 0 || units[from - 1].class === "break");
  return units[from].atStart + (opens ? spaceBefore(units[from]) : 0);
}

/** Whether a unit takes no room when it ends a line. */
export const vanishes = (units: Unit[], index: number): boolean =>
  units[index].class === "space" || units[index].class === "break" || isLoneSpace(units, index);

/** A line that ends so is never spread. */
const endsParagraph = (units: Unit[], to: number): boolean =>
  to === units.length || units[to - 1].class === "break";

function spreadCost(units: Unit[], from: number, to: number, slack: number): number {
  let ease = 0;
  let places = 0;
  for (let index = from + 1; index < to; index++) {
    ease += easeBetween(units[index - 1], units[index]);
    if (spreadsBetween(units[index - 1], units[index])) places++;
  }
  if (slack <= ease + EPSILON) return (3 * slack) / ease;
  const ems = (slack - ease) / units[from].size;
  const each = Math.min(WIDEST_SPREAD, ems / Math.max(places, EPSILON));
  return COSTS.spread + COSTS.spreadPerEm * each + ems;
}

/** What has been measured of a line up to a unit that shows. */
interface Reach {
  index: number;
  /** The room that is left behind it. */
  room: number;
  squeeze: number;
}

/** The best way to end a line with a unit, if it fits at all. */
function ending(breaking: Breaking, from: number, reach: Reach, to: number): Break | undefined {
  const { units, hang, justify } = breaking;
  const last = units[reach.index];
  const isLast = endsParagraph(units, to);
  let best: Break | undefined;
  const consider = (slack: number, extra: number): void => {
    if (slack < -reach.squeeze - EPSILON) return;
    let cost = extra;
    if (slack < -EPSILON) cost += -slack / last.size + 2 * (slack / reach.squeeze) ** 2;
    else if (isLast || slack < EPSILON) slack = 0;
    else if (justify) cost += spreadCost(units, from, reach.index + 1, slack);
    else cost += slack / last.size;
    if (!best || cost < best.cost) best = { to, slack, cost };
  };
  // A mark at the end has all of its space or none (3.1.9), or it hangs (3.8.2).
  const room = reach.room - last.atEnd;
  const space = spaceAfter(last);
  consider(room - space, 0);
  if (space > 0) consider(room, COSTS.flush);
  if (hang && reach.index > from && (last.class === "comma" || last.class === "full-stop"))
    if (room < EPSILON) consider(room + last.length, COSTS.hang);
  return best;
}

/** Measures from `from` until nothing more can be squeezed in. */
function reachesOf(breaking: Breaking, from: number, line: number): Reach[] {
  const { units, justify } = breaking;
  const reaches: Reach[] = [];
  let room = breaking.lengthOf(line) - leadOf(breaking, from);
  let squeeze = 0;
  for (let index = from; index < units.length; index++) {
    const unit = units[index];
    if (index > from) {
      if (room + squeeze < -EPSILON) break;
      room -= unit.gap;
      if (justify) squeeze += squeezeBetween(units[index - 1], unit);
    }
    room -= unit.before + unit.length + unit.after;
    if (index === from || !vanishes(units, index)) reaches.push({ index, room, squeeze });
    if (unit.class === "break") break;
  }
  return reaches;
}

function nextStart(units: Unit[], last: number): number {
  let to = last + 1;
  while (!endsParagraph(units, to) && vanishes(units, to)) to++;
  return to;
}

/** The endings worth weighing, back to the first allowed one that needs no squeezing, the cheapest first. */
function endings(breaking: Breaking, from: number, reaches: Reach[]): Break[] {
  const { units } = breaking;
  const found: Break[] = [];
  let leastOffence = Infinity;
  for (let at = reaches.length - 1; at >= 0 && leastOffence > 0; at--) {
    const to = nextStart(units, reaches[at].index);
    const offence = endsParagraph(units, to) ? 0 : breakCost(units, to);
    // A shorter line is worth weighing only if it offends less against kinsoku.
    const one = offence < leastOffence && ending(breaking, from, reaches[at], to);
    if (!one) continue;
    one.cost += offence;
    found.push(one);
    if (reaches[at].room > -EPSILON && one.slack > -EPSILON) leastOffence = offence;
  }
  return found.sort((a, b) => a.cost - b.cost).slice(0, MOST_WEIGHED);
}

/** A last line of one character, with or without its punctuation (3.5.4). */
function isWidow(units: Unit[], from: number): boolean {
  if (from === units.length || units.length - from > 3 || units[from].text.length > 1) return false;
  return units.slice(from + 1).every((unit) => spaceAfter(unit) > 0);
}

function cheapest(breaking: Breaking, found: Break[], line: number, ahead: number): Break {
  const { units } = breaking;
  let best = found[0];
  let least = Infinity;
  for (const one of found) {
    if (one.cost >= least) break;
    let cost = one.cost + (isWidow(units, one.to) ? COSTS.widow : 0);
    if (ahead > 0 && !endsParagraph(units, one.to)) {
      const reaches = reachesOf(breaking, one.to, line + 1);
      const next = overflowing(units, reaches) ? [] : endings(breaking, one.to, reaches);
      if (next.length > 0) cost += cheapest(breaking, next, line + 1, ahead - 1).cost;
    }
    if (cost < least) [best, least] = [one, cost];
  }
  return { to: best.to, slack: best.slack, cost: least };
}

/** The unit that crosses the line's end, if it can be split. */
function overflowing(units: Unit[], reaches: Reach[]): Reach | undefined {
  const last = reaches[reaches.length - 1];
  return units[last.index].split && last.room + last.squeeze < -EPSILON ? last : undefined;
}

/** If the line ends within a unit, `parts` are its two parts, and `to` is just behind it. */
export function nextBreak(
  breaking: Breaking,
  from: number,
  line: number,
): Break & { parts?: [Unit, Unit] } {
  const { units } = breaking;
  const reaches = reachesOf(breaking, from, line);
  const found = endings(breaking, from, reaches);
  const crossing = overflowing(units, reaches);
  if (crossing) {
    const unit = units[crossing.index];
    const room = crossing.room + unit.length + unit.after;
    const must = found.every(({ to }) => breakCost(units, to) > 0);
    const parts = unit.split?.(room, must);
    const slack = parts ? room - parts[0].length - parts[0].after : 0;
    if (parts && (slack > -EPSILON || crossing.index === from))
      return { to: crossing.index + 1, slack, cost: 0, parts };
  }
  if (found.length === 0) return { to: nextStart(units, from), slack: reaches[0].room, cost: 0 };
  return found.length === 1 ? found[0] : cheapest(breaking, found, line, LINES_AHEAD);
}
