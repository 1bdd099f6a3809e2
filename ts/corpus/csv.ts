import { stringify } from "csv-stringify/sync";

export type Row = (string | number)[];

/** Excel needs the mark to read UTF-8; pandas and DuckDB skip it. */
export const BOM = "\uFEFF";

/** A cell that a spreadsheet would run as a formula gets an apostrophe before it. */
export function csv(rows: Row[]): string {
  return stringify(rows, {
    record_delimiter: "\r\n",
    escape_formulas: true,
    quoted_match: /[\r\n]/,
  });
}

/** Two cells of kana and kanji, which need no quoting. */
const PLAIN_PAIR = /^[々-鿿]+\n[々-鿿]+$/;

/** A row for each key, whose cells are parted by line breaks, with an id and the count after `before` of them. */
export function countRows(counts: Map<string, number>, id: string, before = 2): string {
  const idCell = csv([[id]]).trimEnd();
  let rows = "";
  for (const [key, count] of counts) {
    rows += PLAIN_PAIR.test(key)
      ? `${key.replace("\n", ",")},${idCell},${count}\r\n`
      : csv([key.split("\n").toSpliced(before, 0, id, String(count))]);
  }
  return rows;
}
