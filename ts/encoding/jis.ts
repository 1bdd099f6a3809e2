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
