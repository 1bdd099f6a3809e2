// Draws rules: solid, dashed, dotted and wavy.

import type { Rule } from "../typeset/placed.ts";
import { rounded } from "./objects.ts";
import type { Space } from "./space.ts";

/** In widths of the rule. */
const DASH = 6;
const DASH_GAP = 3;
const DOT_PITCH = 3;
const HALF_WAVE = 5;
const WAVE_HEIGHT = 1.6;
/** In points, so that a hairline does not make a pattern too fine to see. */
const LEAST_UNIT = 0.3;

const numbers = (...values: number[]): string => values.map(rounded).join(" ");

/** Each pattern is fitted to the length, so that both ends are inked and a box has corners. */
function patternOf({ stroke }: Rule, unit: number, length: number): string {
  if (stroke === "dotted") {
    const pitch = length / Math.max(1, Math.round(length / (DOT_PITCH * unit)));
    // Rounding down keeps the last dot on the rule.
    return `1 J[0 ${Math.max(0.001, Math.floor(pitch * 1000) / 1000)}]0 d`;
  }
  if (stroke !== "dashed") return "";
  const gaps = Math.round((length / unit - DASH) / (DASH + DASH_GAP));
  const fitted = length / (DASH + gaps * (DASH + DASH_GAP));
  return gaps > 0 ? `[${numbers(DASH * fitted, DASH_GAP * fitted)}]0 d` : "";
}

export function drawRule(rule: Rule, space: Space): string {
  const [x, y] = [space.x(rule), space.y(rule)];
  const [dx, dy] = [space.x(rule.to) - x, space.y(rule.to) - y];
  const length = Math.hypot(dx, dy);
  if (length === 0) return "";
  const unit = Math.max(rule.width, LEAST_UNIT);
  const at = (share: number, aside = 0): string =>
    numbers(x + share * dx - (aside * dy) / length, y + share * dy + (aside * dx) / length);

  let path = `${at(1)} l`;
  if (rule.stroke === "wavy") {
    // Whole waves, so that one rule runs on into the next.
    const halves = 2 * Math.max(1, Math.round(length / (2 * HALF_WAVE * unit)));
    path = Array.from({ length: halves }, (_, half) => {
      // A curve reaches three quarters of the way to its control points.
      const aside = ((half % 2 ? -4 : 4) / 3) * WAVE_HEIGHT * unit;
      return `${at((half + 0.4) / halves, aside)} ${at((half + 0.6) / halves, aside)} ${at((half + 1) / halves)} c`;
    }).join("\n");
  }
  return `q ${rounded(rule.width)} w ${patternOf(rule, unit, length)} ${at(0)} m ${path} S Q\n`;
}
