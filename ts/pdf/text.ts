// Draws glyphs. Those that follow each other on a line share one operator.

import type { PlacedGlyph } from "../typeset/placed.ts";
import { type Codes, type Font, runsDown } from "./codes.ts";
import { rounded } from "./objects.ts";
import type { Space } from "./space.ts";

/** The slope of an imitated italic, and the outline of an imitated bold in ems. */
const SLANT = 0.2;
const BOLD_OUTLINE = 0.03;
/** Glyphs this near, in points, are on one line. */
const TOLERANCE = 0.002;
/** After a longer jump, in ems, a glyph starts afresh, so that viewers see the gap. */
const LONGEST_JUMP = 2;

export class TextWriter {
  #codes: Codes;
  #source = "";
  #font: Font | undefined;
  #size = 0;
  #outline = 0;
  #silent = false;
  /** The open run: its first glyph, the line that it is on, and how far the viewer's pen has come. */
  #first: PlacedGlyph | undefined;
  #turned = false;
  #line = 0;
  #pen = 0;

  constructor(codes: Codes) {
    this.#codes = codes;
  }

  draw(placed: PlacedGlyph, space: Space): void {
    const { glyph, size, scale = 1 } = placed;
    const step = (size * scale) / 1000;
    const down = runsDown(placed, space);
    const turned = space.vertical && placed.setting === "turned";
    const code = this.#codes.of(placed, down);

    // A vertical font holds the way from the pen to each glyph's origin. Otherwise we go there.
    let x = space.x(placed);
    let y = space.y(placed);
    if (turned) {
      x += glyph.dy * size;
      y -= glyph.dx * size * scale;
    } else if (!down) {
      x += glyph.dx * size * scale;
      y += glyph.dy * size;
    }
    const line = down || turned ? x : y;
    const pen = down || turned ? -y : x;

    this.#choose(code.font, size, glyph.embolden ? size * BOLD_OUTLINE : 0, code.text === "");
    const first = this.#first;
    const runsOn =
      first !== undefined &&
      turned === this.#turned &&
      scale === (first.scale ?? 1) &&
      glyph.slant === first.glyph.slant &&
      Math.abs(line - this.#line) < TOLERANCE &&
      Math.abs(pen - this.#pen) < LONGEST_JUMP * size;
    if (runsOn) {
      const jump = Math.round((pen - this.#pen) / step);
      if (jump !== 0) this.#source += `>${down ? jump : -jump}<`;
      this.#pen += jump * step;
    } else {
      this.#close();
      const slant = glyph.slant ? SLANT : 0;
      const narrow = rounded(scale);
      // Vertical type is slanted along its line, with the right side down.
      const axes = turned
        ? `0 ${-narrow} 1 ${-slant}`
        : down
          ? `1 ${-slant} 0 ${narrow}`
          : `${narrow} 0 ${slant} 1`;
      this.#source += `${axes} ${rounded(x)} ${rounded(y)} Tm[<`;
      this.#first = placed;
      this.#turned = turned;
      this.#line = line;
      this.#pen = pen;
    }
    this.#source += code.digits;
    this.#pen += code.advance * step;
  }

  /** A `silent` glyph adds nothing to copied text, which a font's map cannot say. */
  #choose(font: Font, size: number, outline: number, silent: boolean): void {
    if (silent !== this.#silent) this.#say(silent ? "/Span<</ActualText()>>BDC" : "EMC");
    if (font !== this.#font || size !== this.#size) this.#say(`/${font.name} ${rounded(size)} Tf`);
    if (outline !== this.#outline) this.#say(outline ? `2 Tr 1 j ${rounded(outline)} w` : "0 Tr");
    this.#silent = silent;
    this.#font = font;
    this.#size = size;
    this.#outline = outline;
  }

  #close(): void {
    if (this.#first) this.#source += ">]TJ\n";
    this.#first = undefined;
  }

  #say(operator: string): void {
    this.#close();
    this.#source += `${operator}\n`;
  }

  finish(): string {
    this.#close();
    if (this.#silent) this.#say("EMC");
    return this.#source && `q BT\n${this.#source}ET Q\n`;
  }
}
