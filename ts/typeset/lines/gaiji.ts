// Gaiji that a usual character stands in for, set small, combined or in a circle.

import type { GaijiForm } from "../../notation/gaiji-forms.ts";
import { cellsFor, cellUnit } from "./cells.ts";
import type { Setter } from "./line.ts";
import { type Look, movePiece, type Unit, unitOf } from "./unit.ts";
import { combinedUnit } from "./upright.ts";

const SMALL = 0.72;
const CIRCLED = 0.58;

export function formUnit(value: string, form: GaijiForm, look: Look, setter: Setter): Unit {
  if (form === "upright") return combinedUnit(value, look, setter);
  const { size } = look;
  const cells = cellsFor(setter.fonts, setter.vertical, look);
  const inner = { ...look, size: size * (form === "small" ? SMALL : CIRCLED) };
  const { pieces } = /^[!-~]/.test(value)
    ? combinedUnit(value, inner, setter)
    : cellUnit(cells.of(value), inner);
  const margin = (size - inner.size) / 2;
  // Small kana stand to the right in vertical text, and low in horizontal text.
  const across = form === "small" ? (setter.vertical ? -margin : margin) * 0.7 : 0;
  for (const piece of pieces) movePiece(piece, margin, across);
  if (form === "small") return unitOf("small-kana", value, size, size, pieces);
  const circle = cellUnit(cells.of("", "◯"), { ...look, role: "mark" });
  return unitOf("ideograph", value, size, size, [...pieces, ...circle.pieces]);
}
