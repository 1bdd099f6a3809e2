// The page of a printed book, and the grid of characters and lines on it.

/** Width and height, and the usual size of type, in millimetres. */
const PAPERS = {
  bunko: [105, 148, 3.05],
  shinsho: [103, 182, 3.2],
  b6: [128, 182, 3.25],
  a5: [148, 210, 3.4],
  a4: [210, 297, 3.9],
};

export type PaperName = keyof typeof PAPERS;
export const PAPER_NAMES = Object.keys(PAPERS) as PaperName[];

export interface PaperOptions {
  paper?: PaperName;
  landscape?: boolean;
  grid?: [characters: number, lines: number];
}

/** The browser rounds to whole pixels, so the text is set at this size and then scaled. */
export const EM = 24;

/** Room before the first line of a page, without which its ruby would be cut off. */
export const RUBY_ROOM = 14;

/** The distance from line to line, in characters. Less has no room for ruby. */
const [TIGHTEST, USUAL, LOOSEST] = [1.6, 1.72, 2];
const LARGEST_TYPE = 10;

/** Lengths are in the pixels that the text is set in. */
export interface Layout {
  vertical: boolean;
  characters: number;
  lines: number;
  pitch: number;
  page: { width: number; height: number };
  text: { width: number; height: number };
  /** The size of a pixel on paper. */
  millimetres: number;
}

export function layoutOf(
  { paper = "bunko", landscape, grid }: PaperOptions,
  vertical: boolean,
): Layout {
  const [short, long, usual] = PAPERS[paper];
  const [width, height] = landscape ? [long, short] : [short, long];
  const [along, across] = vertical ? [0.79 * height, 0.81 * width] : [0.8 * width, 0.79 * height];
  const [characters, lines] = grid ?? [
    Math.floor(along / usual),
    Math.floor(across / usual / USUAL),
  ];
  const size = grid ? Math.min(along / characters, across / lines / TIGHTEST, LARGEST_TYPE) : usual;
  const pitch = 2 * Math.floor((Math.min(across / lines / size, LOOSEST) * EM) / 2);
  const millimetres = size / EM;
  const [length, breadth] = [characters * EM, lines * pitch];
  return {
    vertical,
    characters,
    lines,
    pitch,
    page: { width: width / millimetres, height: height / millimetres },
    text: vertical ? { width: breadth, height: length } : { width: length, height: breadth },
    millimetres,
  };
}
