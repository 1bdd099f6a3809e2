// What the typesetter and the PDF writer know of fonts. Lengths here are in ems.

/** One face of a font file, at one setting of its axes. */
export interface Face {
  /** Its PostScript name. */
  name: string;
  outlines: "truetype" | "cff";
  /** From the baseline to the top of the ideographic em box; about 0.88. */
  ascent: number;
  bounds: [left: number, bottom: number, right: number, top: number];
  italicAngle: number;
  /** How far a glyph advances in horizontal text. */
  widthOf(id: number): number;
  /** How wide a glyph's outline is, where that is known without loading more of the font. */
  inkWidthOf?(id: number): number | undefined;
  /** A static font file with these glyphs, and the id that each has in it. */
  subset(ids: number[]): { bytes: Uint8Array; idOf(id: number): number };
}

export interface Variant {
  family: "mincho" | "gothic" | "monospace";
  bold: boolean;
  italic: boolean;
}

/** The same object comes back for the same character, so nothing may change it. */
export interface Glyph {
  face: Face;
  /** 0 if no font has the character. */
  id: number;
  /** The characters that it stands for. It is empty for all but the first glyph of a cluster. */
  text: string;
  /** In the direction in which it was shaped. */
  advance: number;
  /**
   * From the pen to the glyph's horizontal origin, rightwards and upwards on the glyph's own axes.
   * The pen runs along the middle of the em box, and stands at the start of the glyph's cell.
   */
  dx: number;
  dy: number;
  /** No font has its variation sequence or its combining mark, so this is the base character alone. */
  simplified?: true;
  /** What the face lacks, and the writer imitates. */
  embolden?: true;
  slant?: true;
}

export interface Fonts {
  /** Shapes a character or a word, with fallbacks. `vertical` gives upright glyphs in their vertical forms. */
  shape(text: string, variant: Variant, vertical: boolean): Glyph[];
}
