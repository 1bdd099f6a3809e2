// Gives each glyph on the pages a code in one of the PDF's fonts.
//
// A code is the glyph's id in its face's subset, and a font has one text and one position for each code.
// So a glyph that stands for a second text (― and —) goes in a second font over the same subset.

import type { Face, Glyph } from "../typeset/fonts/font.ts";
import type { PlacedGlyph } from "../typeset/placed.ts";

export interface Font {
  /** In the pages' resources. */
  name: string;
  vertical: boolean;
  codes: Code[];
}

export interface Code {
  font: Font;
  glyph: Glyph;
  text: string;
  /** In thousandths of an em, and whole, since some viewers cut fractions off. */
  advance: number;
  /** As four hex digits. It is known once the face has been subset. */
  digits: string;
}

/** What one direction of writing uses of a face. */
interface Use {
  fonts: Font[];
  /** A glyph's nth code is in the nth font. */
  byId: Map<number, Code[]>;
}

export const runsDown = ({ setting }: PlacedGlyph, frame: { vertical: boolean }): boolean =>
  frame.vertical && setting === "native";

export class Codes {
  #uses = new Map<Face, [horizontal: Use, vertical: Use]>();
  /** The codes of glyphs that stand for their own text, as nearly all do. */
  #usual = [new Map<Glyph, Code>(), new Map<Glyph, Code>()];
  #fonts = 0;

  of({ glyph, text = glyph.text }: PlacedGlyph, vertical: boolean): Code {
    if (text !== glyph.text) return this.#find(glyph, text, vertical);
    const usual = this.#usual[vertical ? 1 : 0];
    let code = usual.get(glyph);
    if (!code) {
      code = this.#find(glyph, text, vertical);
      usual.set(glyph, code);
    }
    return code;
  }

  #find(glyph: Glyph, text: string, vertical: boolean): Code {
    const { face, id, dx, dy } = glyph;
    const unused = (): Use => ({ fonts: [], byId: new Map() });
    const uses = this.#uses.get(face) ?? [unused(), unused()];
    this.#uses.set(face, uses);
    const { fonts, byId } = uses[vertical ? 1 : 0];
    const codes = byId.get(id) ?? [];
    byId.set(id, codes);
    const known = codes.find(
      (code) => code.text === text && (!vertical || (code.glyph.dx === dx && code.glyph.dy === dy)),
    );
    if (known) return known;

    fonts[codes.length] ??= { name: `F${this.#fonts++}`, vertical, codes: [] };
    const font = fonts[codes.length];
    const advance = Math.round(1000 * (vertical ? glyph.advance : face.widthOf(id)));
    const code = { font, glyph, text, advance, digits: "" };
    codes.push(code);
    font.codes.push(code);
    return code;
  }

  /** Each face that is used, with its fonts. */
  faces(): [Face, Font[]][] {
    return [...this.#uses].map(([face, uses]) => [face, uses.flatMap(({ fonts }) => fonts)]);
  }
}
