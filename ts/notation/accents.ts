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

/** The table would read l'homme as ĺhomme, and a comma after c, s or t as a cedilla. */
function isPlainMark(text: string, index: number): boolean {
  const [letter, mark] = text.slice(index, index + 2);
  const rest = text.slice(index + 2, index + 4);
  const startsWord = !/[A-Za-z`'^~:&_]/.test(text[index - 1] ?? "");
  if (mark === ",") return !startsWord && !/^[A-Za-z]/.test(rest);
  if (mark !== "'" || /[aeiouy]/i.test(letter)) return false;
  return startsWord ? /^[aeiouyh]/i.test(rest) : /^[st]([^A-Za-z]|$)/.test(rest);
}

/** Whether text in 〔〕 only happens to have a letter before a mark, as 〔Auto/Manual〕 has. */
export function isNoForeignText(text: string): boolean {
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return true;
  // A word in capitals may have accents, but nobody writes ø so.
  return findAccents(text).some(({ index, length }) =>
    /^([a-z].*|.\/)[A-Z]$/.test(text.slice(index, index + length + 1)),
  );
}

/** With `literally`, whatever the table has is an accent, even if it looks like punctuation. */
export function findAccents(text: string, { literally = false } = {}): Accent[] {
  const accents: Accent[] = [];
  for (let index = 0; index < text.length - 1; index++) {
    const length = ACCENTS.has(text.slice(index, index + 3)) && index + 3 <= text.length ? 3 : 2;
    const value = ACCENTS.get(text.slice(index, index + length));
    if (value === undefined || (!literally && isPlainMark(text, index))) continue;
    accents.push({ index, length, value });
    index += length - 1;
  }
  return accents;
}
