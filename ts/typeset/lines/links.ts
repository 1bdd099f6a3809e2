import type { Span } from "./unit.ts";

/** The area of a link, in each line that it reaches. */
export const linkSpan = (from: number, to: number, target: string): Span => ({
  from,
  to,
  draw(units, { pieces }) {
    const [{ along }] = units;
    const last = units[units.length - 1];
    const breadth = units.reduce((most, unit) => Math.max(most, unit.breadth), 0);
    const length = last.along + last.length - along;
    pieces.push({ type: "link", along, across: -breadth / 2, length, breadth, target });
  },
});
