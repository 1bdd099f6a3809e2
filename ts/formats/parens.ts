// 漢字（かんじ） and （（Alice））（アリス）. A joiner before a bracket keeps it text.

import { rubyOrDots, text } from "../model/nodes.ts";
import { message } from "../report/words.ts";
import { JOINER, type LineFormat, runOf, whole } from "./line-format.ts";

export interface ParensOptions {
  baseOpen?: string;
  baseClose?: string;
  readingOpen?: string;
  readingClose?: string;
  /** The inside of a regular expression's class: the characters that form a base by themselves. */
  baseClass?: string;
}

const EMPTY = message("A delimiter cannot be empty.", "区切り記号を空にすることはできません。");

const literal = (value: string): string => value.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

export function parens(options: ParensOptions): LineFormat {
  const {
    baseOpen = "（（",
    baseClose = "））",
    readingOpen = "（",
    readingClose = "）",
    baseClass = String.raw`\p{sc=Han}〆ヶ`,
  } = options;
  const delimiters = [baseOpen, baseClose, readingOpen, readingClose];
  if (delimiters.includes("")) throw Object.assign(new RangeError(EMPTY.en), { said: EMPTY });
  const [bo, bc, ro, rc] = delimiters.map(literal);
  const letter = whole(`[${baseClass}]`);
  const inner = `(?:(?!${bo}|${bc}|${ro}|${rc}).){1,200}`;
  const [allLetters, endsInLetter] = [`^${letter}+$`, `${letter}$`].map(
    (source) => new RegExp(source, "u"),
  );
  const risky = new RegExp(`(?<=${letter}|${bc}|${JOINER})(?=${ro})`, "gu");
  return {
    pattern: new RegExp(
      `${JOINER}(?=${ro})|(?:${bo}(?<base>${inner})${bc}|(?<run>${runOf(`[${baseClass}]`, "")}))${ro}(?<reading>${inner})${rc}`,
      "gu",
    ),
    node: ({ base, run, reading }) => (reading ? rubyOrDots(base ?? run, reading) : text("")),
    text(value, before) {
      const context = before.slice(-baseClose.length);
      return (context + value)
        .replace(risky, (_, at: number) => (at < context.length ? "" : JOINER))
        .slice(context.length);
    },
    ruby(base, reading, before) {
      const bare = allLetters.test(base) && !endsInLetter.test(before);
      const guard =
        !bare && baseOpen.startsWith(readingOpen) && before.endsWith(JOINER) ? JOINER : "";
      return (
        (bare ? base : guard + baseOpen + base + baseClose) + readingOpen + reading + readingClose
      );
    },
  };
}
