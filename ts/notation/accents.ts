// Accent decomposition (アクセント分解): inside 〔〕, e' stands for é.

/** For each mark: its combining character, and the letters that the guide lets it follow. */
const MARKS: [mark: string, combining: string, letters: string][] = [
  ["`", "\u0300", "aeinou"],
  ["'", "\u0301", "aceilmnorsuyz"],
  ["^", "\u0302", "aceghijosu"],
  ["~", "\u0303", "aeinou"],
  [":", "\u0308", "aeiouy"],
  ["&", "\u030A", "au"],
  [",", "\u0327", "cst"],
  ["_", "\u0304", "aeiou"],
];

// biome-ignore format: a table
const ACCENTS = new Map([
  ...MARKS.flatMap(([mark, combining, letters]) =>
    [...letters, ...letters.toUpperCase()].map((letter): [string, string] => [
      letter + mark,
      (letter + combining).normalize("NFC"),
    ]),
  ),
  ["d/", "đ"], ["D/", "Đ"], ["h/", "ħ"], ["H/", "Ħ"], ["i/", "ɨ"], ["I/", "Ɨ"],
  ["l/", "ł"], ["L/", "Ł"], ["o/", "ø"], ["O/", "Ø"], ["s&", "ß"],
  ["ae&", "æ"], ["AE&", "Æ"], ["oe&", "œ"], ["OE&", "Œ"], ["!@", "¡"], ["?@", "¿"],
]);

export interface Accent {
  index: number;
  length: number;
  value: string;
}

export function findAccents(text: string): Accent[] {
  const accents: Accent[] = [];
  for (let index = 0; index < text.length - 1; index++) {
    const length = ACCENTS.has(text.slice(index, index + 3)) && index + 3 <= text.length ? 3 : 2;
    const value = ACCENTS.get(text.slice(index, index + length));
    if (value === undefined) continue;
    accents.push({ index, length, value });
    index += length - 1;
  }
  return accents;
}

/**
 * Where `mは上ドット付き。２つめのsは下ドット付き` puts its dots in a word.
 * Undefined if the word lacks one of the letters.
 */
export function findDots(word: string, instructions: string): Accent[] | undefined {
  const dots = new Map<number, Accent>();
  const clauses = /(前|後|最初|最後|\d+つめ)?の?([A-Za-z]+)は(?:ともに)?([上下])/g;
  for (const [, which = "", letters, side] of instructions.normalize("NFKC").matchAll(clauses)) {
    for (const letter of letters) {
      const places = word.split("").flatMap((char, index) => (char === letter ? [index] : []));
      const index = places.at(which.endsWith("後") ? -1 : (Number.parseInt(which, 10) || 1) - 1);
      if (index === undefined) return undefined;
      const value = (letter + (side === "上" ? "\u0307" : "\u0323")).normalize("NFC");
      dots.set(index, { index, length: 1, value });
    }
  }
  return [...dots.values()].sort((a, b) => a.index - b.index);
}
