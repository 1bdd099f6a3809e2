// The paper, and the place of the text on it (基本版面, JLReq 2.4). Lengths are in points.

import { Failure } from "../../report/report.ts";
import { message } from "../../report/words.ts";
import type { Grid } from "./flow.ts";
import { PAPERS, type PageOptions } from "./options.ts";

export const MM = 72 / 25.4;

/** The distance from line to line, in characters. Less has no room for ruby. */
const [TIGHTEST, USUAL, LOOSEST] = [1.6, 1.72, 2];
const [SMALLEST_TYPE, LARGEST_TYPE] = [0.8 * MM, 10 * MM];
const [FEWEST_CHARACTERS, FEWEST_LINES] = [8, 3];
/** In characters (JLReq 2.4.1). */
const COLUMN_GAP = 2;

export interface Layout {
  vertical: boolean;
  width: number;
  height: number;
  /** Of one column. */
  grid: Grid;
  columns: number;
  /** From the start of one column to that of the next. */
  step: number;
  /** Of a page that is not divided into columns. */
  whole: Grid;
  /** The size of the text's area, which has half a gap before its first line and after its last. */
  area: { width: number; height: number };
  /** From the edges of the page to that area. */
  top: number;
  outer: number;
  gutter: number;
}

/** A thick book does not open flat, so it hides more of each page: 1 mm for every 80 pages, up to 6. */
const hiddenBy = (pages: number): number => Math.min(6, Math.floor(pages / 80)) * MM;

function paperOf({ paper = "bunko", landscape, columns = 1 }: PageOptions): number[] {
  const [width, height, named] = typeof paper === "string" ? PAPERS[paper] : paper;
  const distance = ([short, long]: number[]): number => Math.abs(short * long - width * height);
  const usual = named ?? Object.values(PAPERS).sort((a, b) => distance(a) - distance(b))[0][2];
  const size = columns > 1 ? Math.max(2.9, 0.9 * usual) : usual;
  const turned = landscape && height > width;
  return (turned ? [height, width, size] : [width, height, size]).map((length) => length * MM);
}

/** Top, bottom, outer and gutter. */
function marginsOf(
  { margins: given, columns = 1 }: PageOptions,
  width: number,
  height: number,
  pages: number,
): number[] {
  const hidden = hiddenBy(pages);
  if (!given) {
    const [ends, sides] = [
      Math.max((columns > 1 ? 0.085 : 0.105) * height, 9 * MM),
      Math.max(0.1 * width, 7 * MM),
    ];
    // The text moves outwards and keeps its size, so that a book need not be set twice.
    const shift = Math.min(0.5 * MM + 0.6 * hidden, 0.35 * sides);
    return [1.06 * ends, 0.94 * ends, sides - shift, sides + shift];
  }
  const [top, second = top, third, gutter] = given.map((length) => length * MM);
  return third === undefined
    ? [top, top, second, second + hidden]
    : [top, second, third, gutter ?? third + hidden];
}

const NO_ROOM = message(
  "The page has no room for the text. Choose larger paper, smaller margins, fewer columns or a smaller grid.",
  "本文を組む余地がありません。判型を大きくするか、余白、段数、字数、行数を減らしてください。",
);

/** Forgives the error of floating point. */
const wholeNumberIn = (amount: number): number => Math.floor(amount + 1e-6);

export function layoutOf(options: PageOptions, vertical: boolean, pages: number): Layout {
  const { columns = 1, margins } = options;
  const [width, height, usual] = paperOf(options);
  const [top, bottom, outer, gutter] = marginsOf(options, width, height, pages);
  const room = { width: width - outer - gutter, height: height - top - bottom };
  const [along, across] = vertical ? [room.height, room.width] : [room.width, room.height];
  const gaps = COLUMN_GAP * (columns - 1);
  const [characters, lines] = options.grid ?? [
    wholeNumberIn((along / usual - gaps) / columns),
    wholeNumberIn((across / usual - 1) / USUAL) + 1,
  ];
  const whole = characters * columns + gaps;
  // Ruby and hanging punctuation stand in the margins, so no character is larger than those.
  const largest = Math.min(
    LARGEST_TYPE,
    top,
    bottom,
    margins ? Math.min(outer, gutter) : 0.065 * width,
  );
  const fitted = Math.min(along / whole, across / (1 + (lines - 1) * TIGHTEST), largest);
  const size = options.grid ? fitted : usual;
  const cramped = !options.grid && (characters < FEWEST_CHARACTERS || lines < FEWEST_LINES);
  if (cramped || !(size >= SMALLEST_TYPE)) throw new Failure(NO_ROOM);

  // Rounded, so that the same room always gives the same grid.
  const even = (across - size) / Math.max(1, lines - 1);
  const pitch = wholeNumberIn(100 * Math.min(even, LOOSEST * size)) / 100;
  const [length, breadth] = [whole * size, lines * pitch];
  const area = vertical ? { width: breadth, height: length } : { width: length, height: breadth };
  const spare = (room.width - area.width) / 2;
  const grid = { size: wholeNumberIn(size * 1000) / 1000, pitch, characters, lines };
  return {
    vertical,
    width,
    height,
    grid,
    columns,
    step: (characters + COLUMN_GAP) * grid.size,
    whole: { ...grid, characters: whole },
    area,
    top: top + (room.height - area.height) / 2,
    outer: outer + spare,
    gutter: gutter + spare,
  };
}
