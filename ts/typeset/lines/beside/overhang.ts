// How far ruby that is longer than its base may lie beside the text around it (JLReq 3.3.8).

import type { Side } from "../../../notation/style.ts";
import type { CharacterClass } from "../classes.ts";
import type { Unit } from "../unit.ts";

/** The bits of `Unit.beside`. */
export const TAKEN: Record<Side, number> = { right: 1, left: 2 };

/** Never a kanji or a Latin word, of which the reading could seem to be. */
// biome-ignore format: a list
const YIELDING = new Set<CharacterClass>([
  "kana", "small-kana", "prolonged", "inseparable", "ideographic-space",
  "opening", "closing", "comma", "full-stop", "middle-dot",
]);

/** `index` is the neighbour's, and `step` leads away from the base, whose type is of `size`. */
export function overhangAt(
  units: Unit[],
  index: number,
  step: 1 | -1,
  side: Side,
  size: number,
): number {
  const unit = units[index];
  if (!unit) return step > 0 ? size / 2 : 0;
  if (!YIELDING.has(unit.class) || unit.beside & TAKEN[side] || unit.breadth > size) return 0;
  // Two readings that met beside one kana would read as one.
  const shared = (units[index + step]?.beside ?? 0) & TAKEN[side];
  return shared ? Math.min(size / 4, unit.length / 2) : Math.min(size / 2, unit.length);
}
