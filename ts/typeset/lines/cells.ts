// Japanese characters, and whatever else takes one cell of the grid.

import type { Fonts, Glyph, Variant } from "../fonts/font.ts";
import type { PlacedGlyph } from "../placed.ts";
import { type CharacterClass, classOf } from "./classes.ts";
import { type Look, type Unit, unitOf } from "./unit.ts";

/** A glyph within its unit, in ems. */
interface Part {
  glyph: Glyph;
  along: number;
  across: number;
  setting: PlacedGlyph["setting"];
  text: string | undefined;
}

/** How a character is set at any size. */
export interface Cell {
  class: CharacterClass;
  text: string;
  length: number;
  parts: Part[];
  missing: boolean;
}

/** Signs that point along the line, for which not every font has a vertical form. */
const TURNED = /^[‐-―‘’←-⇿−≒≠-≫─-╿＜＞－]/;
const VOICED = /^([ぁ-ヿ\p{sc=Han}])([゛゜\u3099\u309A])$/u;
const JOINER = "\u200D";
const HALF_WIDTH = /^[｡-ﾟ]/;

/** Where the ink of a full-width mark starts in its cell. Its unit is only that half. */
const INK_START: Partial<Record<CharacterClass, number>> = {
  opening: 0.5,
  "middle-dot": 0.25,
  closing: 0,
  comma: 0,
  "full-stop": 0,
};

/** Sets characters in one variant and direction, and remembers them. */
export class Cells {
  readonly #plain = new Map<number, Cell>();
  readonly #others = new Map<string, Cell>();
  readonly #fonts: Fonts;
  readonly #variant: Variant;
  readonly #vertical: boolean;
  /** Everything lies on its side. */
  readonly #turned: boolean;

  constructor(fonts: Fonts, variant: Variant, vertical: boolean, turned: boolean) {
    this.#fonts = fonts;
    this.#variant = variant;
    this.#vertical = vertical;
    this.#turned = turned;
  }

  /** For a character of one code unit. */
  plain(code: number): Cell {
    let cell = this.#plain.get(code);
    if (!cell) {
      cell = this.of(String.fromCharCode(code));
      this.#plain.set(code, cell);
    }
    return cell;
  }

  /** `text` is one cluster. It is drawn as `shown`, and copied as itself. */
  of(text: string, shown = text): Cell {
    const key = `${text} ${shown}`;
    let cell = this.#others.get(key);
    if (!cell) {
      // Half-width kana have no upright forms.
      const widened = this.#vertical && !this.#turned && HALF_WIDTH.test(shown);
      const drawn = widened ? shown.normalize("NFKC").replace(/^[\u3099\u309A]/, spacing) : shown;
      cell = this.#voiced(text, drawn) ?? this.#make(text, drawn);
      this.#others.set(key, cell);
    }
    return cell;
  }

  /** A joined emoji for which there is no one glyph is set as its members, one after another. */
  #shape(text: string, upright: boolean): Glyph[] {
    const shape = (part: string): Glyph[] => this.#fonts.shape(part, this.#variant, upright);
    const glyphs = shape(text);
    if (glyphs.length === 1 || !text.includes(JOINER)) return glyphs;
    const members = text.split(JOINER).flatMap(shape);
    return members.map((glyph, index) => ({ ...glyph, text: index === 0 ? text : "" }));
  }

  #make(text: string, shown: string): Cell {
    const turned = this.#vertical && (this.#turned || TURNED.test(shown));
    const glyphs = this.#shape(shown, this.#vertical && !turned);
    const kind = classOf(shown.charCodeAt(0));
    const advance = glyphs.reduce((sum, glyph) => sum + glyph.advance, 0);
    const inkStart = advance > 0.75 ? INK_START[kind] : undefined;
    let along = -(inkStart ?? 0);
    const parts = glyphs.map((glyph, index): Part => {
      const copied = text === shown ? undefined : index === 0 ? text : "";
      const setting = turned ? "turned" : "native";
      along += glyph.advance;
      return { glyph, along: along - glyph.advance, across: 0, setting, text: copied };
    });
    return {
      class: kind === "western" ? "ideograph" : kind,
      text,
      length: inkStart === undefined ? advance : 0.5,
      parts,
      missing: glyphs.some(({ id }) => id === 0),
    };
  }

  /** あ゛ is one cell. Where the font has no glyph for the pair, the mark is put at the shoulder. */
  #voiced(text: string, shown: string): Cell | undefined {
    const [, base, mark] = VOICED.exec(shown) ?? [];
    if (!base) return undefined;
    const combining = mark === "゛" || mark === "\u3099" ? "\u3099" : "\u309A";
    const joined = this.#make(text, (base + combining).normalize());
    if (joined.parts.length === 1 && !joined.missing) return joined;
    const cell = this.#make(text, base);
    const [sign] = this.#fonts.shape(spacing(combining), this.#variant, false);
    const glyph = { ...sign, advance: 0 };
    const upright = this.#vertical && !this.#turned;
    cell.parts.push(
      upright
        ? { glyph, along: 0.46, across: -0.26, setting: "upright", text: "" }
        : { glyph, along: 0.74, across: -0.04, setting: cell.parts[0].setting, text: "" },
    );
    return cell;
  }
}

const spacing = (mark: string): string => (mark === "\u3099" ? "゛" : "゜");

const known = new WeakMap<Fonts, Map<string, Cells>>();

export function cellsFor(fonts: Fonts, vertical: boolean, { variant, orientation }: Look): Cells {
  const all = known.get(fonts) ?? new Map<string, Cells>();
  known.set(fonts, all);
  const turned = orientation === "turned";
  const key = variant.family + (+variant.bold + 2 * +variant.italic + 4 * +vertical + 8 * +turned);
  const cells = all.get(key) ?? new Cells(fonts, variant, vertical, turned);
  all.set(key, cells);
  return cells;
}

export function cellUnit(cell: Cell, { size, role }: Look): Unit {
  const pieces = cell.parts.map(({ glyph, along, across, setting, text }): PlacedGlyph => {
    const piece: PlacedGlyph = {
      type: "glyph",
      along: along * size,
      across: across * size,
      glyph,
      size,
      setting,
      role,
    };
    if (text !== undefined) piece.text = text;
    return piece;
  });
  return unitOf(cell.class, cell.text, size, cell.length * size, pieces);
}
