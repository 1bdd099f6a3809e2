import { readNumber } from "./numerals.ts";

/** The year before each era's first. */
export const ERAS = new Map(
  Object.entries({
    慶応: 1864,
    慶應: 1864,
    明治: 1867,
    大正: 1911,
    昭和: 1925,
    平成: 1988,
    令和: 2018,
  }),
);

const NUMBER = "[0-9〇一二三四五六七八九十]{1,4}";
const ASIDE = String.raw`(?:\([^()]{1,12}\))?`;
const DATE = new RegExp(
  `(?:(${[...ERAS.keys()].join("|")}) ?(元|${NUMBER})|(?<![0-9])([12][0-9]{3}|[一二][〇一二三四五六七八九]{3})) ?` +
    `(?:${ASIDE} ?年${ASIDE}|\\([^()]{1,12}年\\)|${ASIDE}(?<=\\))(?=${NUMBER}月))(?: ?(${NUMBER})月(?: ?(${NUMBER})日)?)?`,
);

/** The first date in a text, in ISO form and as exact as it is given; "" if there is none. */
export function firstDate(text: string): string {
  const [found, era, eraYear, western, monthText = "", dayText = ""] =
    DATE.exec(text.normalize("NFKC")) ?? [];
  if (!found) return "";
  const year = era
    ? (ERAS.get(era) as number) + (eraYear === "元" ? 1 : readNumber(eraYear))
    : readNumber(western);
  const [month, day] = [readNumber(monthText), readNumber(dayText)];
  if (!(year < 2200)) return "";
  if (!(month >= 1 && month <= 12)) return String(year);
  const exists = new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
  return [year, month, ...(exists ? [day] : [])]
    .map((part) => String(part).padStart(2, "0"))
    .join("-");
}
