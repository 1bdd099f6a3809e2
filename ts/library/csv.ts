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
