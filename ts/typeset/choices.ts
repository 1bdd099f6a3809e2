// What the options of a book's pages may be. A flag, an aozora.toml and a program give them alike:
// as they are typed ("40x30"), or as numbers ([40, 30]).

import { type Message, message } from "../report/words.ts";
import { PAPER_NAMES, type PageOptions } from "./pages/options.ts";

export interface Choice<Value> {
  /** Nothing for a value that it does not take. */
  read(value: unknown): Value | undefined;
  /** Completes "… must be" and "…を指定してください". */
  wanted: Message;
}

type Range = [least: number, most: number];

const TIMES = /\s*[x×*]\s*/;
const COMMA = /\s*[,、]\s*|\s+/;

/** An input method may have left it in full width. */
const narrow = (text: string): string => text.normalize("NFKC").trim().toLowerCase();

function numbersOf(value: unknown, between: RegExp): unknown[] {
  if (typeof value !== "string") return [value].flat();
  return narrow(value)
    .split(between)
    .map((part) => (/^\d+(\.\d+)?$/.test(part) ? Number(part) : undefined));
}

const isWithin = (value: unknown, [least, most]: Range): value is number =>
  typeof value === "number" && value >= least && value <= most;

function pairOf(value: unknown, first: Range, second: Range): [number, number] | undefined {
  const [one, other, ...more] = numbersOf(value, TIMES);
  return more.length === 0 && isWithin(one, first) && isWithin(other, second)
    ? [one, other]
    : undefined;
}

const whole = (range: Range): Choice<number> => ({
  read(value) {
    const [number, ...more] = numbersOf(value, COMMA);
    return more.length === 0 && isWithin(number, range) && Number.isInteger(number)
      ? number
      : undefined;
  },
  wanted: message("a whole number from {least} to {most}", " {least}〜{most} の整数", {
    least: range[0],
    most: range[1],
  }),
});

const yesOrNo: Choice<boolean> = {
  read: (value) => (typeof value === "boolean" ? value : undefined),
  wanted: message("true or false", " true または false "),
};

const SIDE: Range = [50, 1000];

/** What print shops call their sizes. Their B5 is that of JIS. */
const SHOP_PAPERS = new Map<string, PageOptions["paper"]>([
  ["文庫", "bunko"],
  ["a6", "bunko"],
  ["新書", "shinsho"],
  ["b5", [182, 257]],
]);

function paperNamed(text: string): PageOptions["paper"] {
  const name = narrow(text).replace(/(判|版|サイズ)$/, "");
  return PAPER_NAMES.find((each) => each === name) ?? SHOP_PAPERS.get(name);
}

export const PAGE_CHOICES: { [Key in keyof Required<PageOptions>]: Choice<PageOptions[Key]> } = {
  paper: {
    read: (value) =>
      (typeof value === "string" ? paperNamed(value) : undefined) ??
      pairOf(typeof value === "string" ? narrow(value).replace(/ ?mm$/, "") : value, SIDE, SIDE),
    wanted: message(
      "{names}, or a width and a height of {least} to {most} mm, as in 128x182",
      " {names} のいずれか、または 128x182 のような幅と高さ（{least}〜{most} mm）",
      { names: PAPER_NAMES.join(", "), least: SIDE[0], most: SIDE[1] },
    ),
  },
  landscape: yesOrNo,
  grid: {
    read(value) {
      const grid = pairOf(value, [10, 100], [4, 60]);
      return grid?.every(Number.isInteger) ? grid : undefined;
    },
    wanted: message(
      "10 to 100 characters and 4 to 60 lines, as in 40x30",
      " 40x30 のような字数（10〜100）と行数（4〜60）",
    ),
  },
  columns: whole([1, 6]),
  margins: {
    read(value) {
      const numbers = numbersOf(value, COMMA);
      const fits = numbers.every((each) => isWithin(each, [5, 1000]));
      return fits && isWithin(numbers.length, [1, 4]) ? numbers : undefined;
    },
    wanted: message(
      "one to four lengths of at least 5 mm, as in 16,14,10,13 for top, bottom, outer edge and gutter",
      " 16,14,10,13（天、地、小口、ノド）のような 1〜4 個の長さ（5 mm 以上）",
    ),
  },
  firstPage: whole([1, 99_999]),
  hang: yesOrNo,
  print: yesOrNo,
};

export const PAGE_KEYS = Object.keys(PAGE_CHOICES) as (keyof PageOptions)[];
