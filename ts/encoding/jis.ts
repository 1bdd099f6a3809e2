import ROWS from "./jis-x-0213.json" with { type: "json" };

const rows = new Map<string, string[]>();

function cells(key: string): string[] {
  let row = rows.get(key);
  if (!row) {
    const packed = (ROWS as Record<string, string | undefined>)[key];
    if (!packed) return [];
    row = (packed.match(/.(,.)?/gu) ?? []).map((cell) => cell.replace(",", ""));
    rows.set(key, row);
  }
  return row;
}

/** The character at an address (面区点) of JIS X 0213. */
export function jisCharacter(plane: number, row: number, cell: number): string | undefined {
  const character = cells(`${plane}-${row}`)[cell - 1];
  return character === " " ? undefined : character;
}

export type JisAddress = [plane: number, row: number, cell: number];

let addresses: Map<string, JisAddress> | undefined;

export function jisAddress(character: string): JisAddress | undefined {
  addresses ??= new Map(
    Object.keys(ROWS).flatMap((key) => {
      const [plane, row] = key.split("-").map(Number);
      return cells(key).map((each, index): [string, JisAddress] => [each, [plane, row, index + 1]]);
    }),
  );
  return character === " " ? undefined : addresses.get(character);
}

/** CP932 and JIS give some cells of JIS X 0208 different code points. */
const EITHER = "～〜∥‖－−￠¢￡£￢¬―—";

let basic: Uint8Array | undefined;

function basicSet(): Uint8Array {
  const bytes: number[] = [];
  for (let row = 1; row <= 84; row += row === 8 ? 8 : 1)
    for (let cell = 1; cell <= 94; cell++) bytes.push(0xa0 + row, 0xa0 + cell);
  basic = new Uint8Array(0x10000);
  for (const character of new TextDecoder("euc-jp").decode(Uint8Array.from(bytes)) + EITHER)
    basic[character.charCodeAt(0)] = Number(character !== "\uFFFD");
  return basic;
}

export const unitInJisX0208 = (unit: number): boolean => (basic ?? basicSet())[unit] === 1;

export const inJisX0208 = (character: string): boolean =>
  character.length === 1 && unitInJisX0208(character.charCodeAt(0));
