// The rows of a query as text, JSON or CSV.

import { BOM, csv, type Row } from "../corpus/csv.ts";
import { sliceWhole } from "../encoding/slice.ts";
import { json } from "../files/json.ts";
import type { CaptureHit, MatchHit } from "../pool/query-job.ts";
import { oneLine, paint, print, printable } from "./terminal.ts";

/** An item is printed as it is in JSON, and in these ways otherwise. */
export interface Layout<Item> {
  columns: string[];
  cells(item: Item): Row;
  text(item: Item): string;
}

export class Output<Item extends object> {
  readonly #layout: Layout<Item>;
  readonly #format: "text" | "json" | "csv";
  #started = false;

  constructor(layout: Layout<Item>, flags: { json?: boolean; csv?: boolean }) {
    this.#layout = layout;
    this.#format = flags.json ? "json" : flags.csv ? "csv" : "text";
    if (flags.csv) print(BOM + csv([layout.columns]));
  }

  async add(items: Item[]): Promise<void> {
    if (items.length === 0) return;
    const { cells, text } = this.#layout;
    const asJson = (): string =>
      `${this.#started ? "," : "["}\n${items.map((item) => json(item, 0).trimEnd()).join(",\n")}`;
    const output =
      this.#format === "json"
        ? asJson()
        : this.#format === "text"
          ? `${items.map(text).join("\n")}\n`
          : csv(items.map(cells));
    this.#started = true;
    await print(
      process.stdout.isTTY && this.#format === "csv"
        ? printable(output.replaceAll("\r\n", "\n"))
        : output,
    );
  }

  end(): void {
    if (this.#format === "json") print(this.#started ? "\n]\n" : "[]\n");
  }
}

const SHOWN = 200;

function brief(text: string): string {
  const [shown] = sliceWhole(text, 0, SHOWN).split(/[\r\n]/);
  return oneLine(shown) + (shown.length < text.trimEnd().length ? "…" : "");
}

const tabbed = (cells: Row): string =>
  cells.map((cell) => brief(String(cell)).replaceAll("\t", "␉")).join("\t");

/** A capture may be named as one of the other columns is. */
const apart = (names: string[], others: string[]): string[] =>
  names.map((name) => (others.includes(name) ? `capture_${name}` : name));

const placeOf = ({ file, line, column }: { file: string; line: number; column: number }): string =>
  `${oneLine(file)}:${line}:${column}`;

export function captureLayout(context: boolean): Layout<CaptureHit & { file: string }> {
  const columns = [
    "file",
    "line",
    "column",
    "name",
    "type",
    "text",
    ...(context ? (["before", "after"] as const) : []),
  ] as const;
  return {
    columns: [...columns],
    cells: (item) => columns.map((column) => item[column]),
    text(item) {
      const { name, text, before, after } = item;
      const captured =
        before || after
          ? `${oneLine(before)}【${paint("1;33", brief(text))}】${oneLine(after)}`
          : brief(text);
      return `${paint("1", `${placeOf(item)}:`)} ${paint("36", `@${name}`)} ${captured}`;
    },
  };
}

const textsOf = (captures: Record<string, string>, names: string[]): string[] =>
  names.map((name) => (Object.hasOwn(captures, name) ? captures[name] : ""));

export function matchLayout(
  names: string[],
  context: boolean,
): Layout<MatchHit & { id: string; file: string }> {
  const own = ["id", "title", "author", "file", "line", "column"] as const;
  const amid = (before: string, cells: string[], after: string): string[] =>
    context ? [before, ...cells, after] : cells;
  const found = ({ before, captures, after }: MatchHit): string[] =>
    amid(before, textsOf(captures, names), after);
  return {
    columns: [...own, ...amid("before", apart(names, [...own, "before", "after"]), "after")],
    cells: (item) => [...own.map((column) => item[column]), ...found(item)],
    text: (item) =>
      `${tabbed([item.id, item.title, item.author])}\t${paint("1", placeOf(item))}\t${tabbed(found(item))}`,
  };
}

const padded = (count: number): string => String(count).padStart(8);

export const CAPTURE_COUNTS: Layout<{ count: number; name: string; text: string }> = {
  columns: ["count", "name", "text"],
  cells: ({ count, name, text }) => [count, name, text],
  text: ({ count, name, text }) => `${padded(count)} ${paint("36", `@${name}`)} ${brief(text)}`,
};

export const matchCounts = (
  names: string[],
): Layout<{ count: number; captures: Record<string, string> }> => ({
  columns: ["count", ...apart(names, ["count"])],
  cells: ({ count, captures }) => [count, ...textsOf(captures, names)],
  text: ({ count, captures }) => `${padded(count)}\t${tabbed(textsOf(captures, names))}`,
});
