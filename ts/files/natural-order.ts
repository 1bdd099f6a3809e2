import { readNumber } from "../notation/numerals.ts";
import { readable } from "./paths.ts";

const collator = new Intl.Collator("ja", { numeric: true });

/** The words by which volumes go. */
const VOLUMES: Record<string, string> = { 上: "1", 前: "1", 中: "2", 下: "3", 後: "3" };

function numberOf(kanji: string): number {
  const [hundreds, rest] = kanji.split("百");
  return rest === undefined
    ? readNumber(kanji)
    : 100 * readNumber(hundreds || "1") + readNumber(rest || "0");
}

const keyOf = (path: string): string =>
  readable(path)
    .normalize("NFKC")
    .replace(/\.\w+$/, "")
    .replace(/[〇一二三四五六七八九十百]+/g, (kanji) => String(numberOf(kanji) || kanji))
    .replace(/[上前中下後](?=[巻編篇]|\P{L}|$)/gu, (word) => VOLUMES[word]);

/** As a person would order chapters: 2 before 10, and 第二話 before 第十話. */
export const inNaturalOrder = (paths: string[]): string[] =>
  paths
    .map((path) => ({ path, key: keyOf(path) }))
    .sort((a, b) => collator.compare(a.key, b.key))
    .map(({ path }) => path);
