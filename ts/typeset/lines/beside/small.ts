// Small letters within the line: kaeriten and okurigana, superscripts (JLReq 3.7.1), fractions.

import { type Kunten, plainText, type Styled, text } from "../../../model/nodes.ts";
import type { Piece } from "../../placed.ts";
import { type Look, movePiece, type Run, setSolid, type Unit, unitOf } from "../unit.ts";
import { cellsOf, lengthOfCells, rowOf } from "./cells.ts";
import { scalePiece } from "./shapes.ts";

/** In cells. Longer okurigana are no ending of one word, and may cross lines. */
const LONGEST_KUNTEN = 6;

/** The kind of each unit whose other half is still free. */
const halves = new WeakMap<Unit, Kunten["type"]>();

/** Okurigana stand at the right behind their kanji, and kaeriten beside them at the left. */
export function addKunten(node: Kunten, run: Run, look: Look): void {
  const { size } = look;
  const cells = cellsOf(run.apart(node.children, { ...look, size: size / 2 }));
  // 一レ and its like are one joined mark.
  const joins = node.type === "kaeriten" && cells.length === 2 && cells[1].text === "レ";
  const spacing = joins ? -size * (cells[0].text === "一" ? 0.27 : 0.1) : 0;
  const across = node.type === "kaeriten" ? size / 4 : -size / 4;
  for (let from = 0; from < cells.length; from += LONGEST_KUNTEN) {
    const part = cells.slice(from, from + LONGEST_KUNTEN);
    const pieces = rowOf(part, 0, across, spacing);
    const letters = part.map((cell) => cell.text).join("");
    const length = lengthOfCells(part) + spacing;
    const last = run.units.at(-1);
    if (last && (halves.get(last) ?? node.type) !== node.type) {
      halves.delete(last);
      last.text += letters;
      last.length = Math.max(last.length, length);
      last.pieces.push(...pieces);
      continue;
    }
    const unit = unitOf(from === 0 ? "attached" : "kana", letters, size, length, pieces);
    unit.tied = unit.rigid = from === 0;
    halves.set(unit, node.type);
    const to = run.units.push(unit);
    if (node.type === "kaeriten")
      run.spans.push({
        from: to - 1,
        to,
        prepare: () => joinHyphen(unit, run.units[to]),
        draw() {},
      });
  }
}

/** A kaeriten stands beside the hyphen that joins two kanji (竪点). */
function joinHyphen(kaeriten: Unit, next: Unit | undefined): void {
  if (next?.text !== "‐" || next.length < kaeriten.length) return;
  for (const piece of kaeriten.pieces) movePiece(piece, (next.length - kaeriten.length) / 2);
  kaeriten.length = 0;
  next.tied = next.rigid = true;
}

const SCRIPT_SIZES = { super: 0.55, sub: 0.55, right: 0.6, left: 0.6 };

export function addScript(node: Extract<Styled, { type: "script" }>, run: Run, look: Look): void {
  const { units, spans } = run;
  const from = units.length;
  const size = look.size * SCRIPT_SIZES[node.placement];
  const inner = spans.length;
  run.add(node.children, { ...look, size });
  if (units.length === from) return;
  const raised = node.placement === "super" || node.placement === "right";
  const across = ((raised ? -1 : 1) * (look.size - size)) / 2;
  const short = units.length - from <= LONGEST_KUNTEN;
  for (let index = from; index < units.length; index++) {
    const unit = units[index];
    unit.breadth += look.size - size;
    if (short) unit.tied = unit.rigid = true;
  }
  // A word may be split and made anew, so its glyphs move only when they are in their line.
  spans.splice(inner, 0, {
    from,
    to: units.length,
    draw(placed) {
      for (const unit of placed) for (const piece of unit.pieces) movePiece(piece, 0, across);
    },
  });
}

/** In ems. A longer fraction lies on its side in vertical text. */
const WIDEST_UPRIGHT = 1.45;

export function addFraction(node: Styled, run: Run, look: Look): void {
  const plain = node.children.every(({ type }) => type === "text");
  const parts = plain && /^([^/／]{1,8})([/／])([^/／]{1,8})$/.exec(plainText(node.children));
  if (!parts) {
    run.add(node.children, look);
    return;
  }
  const { size } = look;
  const pieces: Piece[] = [];
  let length = 0;
  for (const [part, scale, rise] of [
    [parts[1], 0.55, 0.2],
    [parts[2], 0.9, 0],
    [parts[3], 0.55, -0.2],
  ] as const) {
    const flat: Look = { ...look, size: size * scale, orientation: "turned", verbatim: true };
    const narrow = part.replace(/[！-～]/g, (wide) => wide.normalize("NFKC"));
    const row = setSolid(run.apart([text(narrow)], flat));
    if (narrow !== part) keepText(row.pieces, part);
    for (const piece of row.pieces) movePiece(piece, length, -rise * size);
    pieces.push(...row.pieces);
    length += row.end;
  }
  const upright = run.setter.vertical && look.orientation !== "turned";
  if (upright && length <= WIDEST_UPRIGHT * size) {
    standUp(pieces, length, size);
    length = size;
  }
  run.units.push(unitOf("ideograph", parts[0], size, length, pieces));
}

/** What is copied stays as it was typed. */
function keepText(pieces: Piece[], typed: string): void {
  let at = 0;
  for (const piece of pieces) {
    if (piece.type !== "glyph") continue;
    const { length } = piece.text ?? piece.glyph.text;
    piece.text = typed.slice(at, at + length);
    at += length;
  }
}

/** Turns a row that lies on its side into one cell, as 縦中横 is set. */
function standUp(pieces: Piece[], length: number, size: number): void {
  for (const piece of pieces) {
    if (piece.type !== "glyph") continue;
    [piece.along, piece.across] = [size / 2 + piece.across, length / 2 - piece.along];
    piece.setting = "upright";
    if (length > size) scalePiece(piece, size / length, { along: size / 2, across: 0 });
  }
}
