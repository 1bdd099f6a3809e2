import { plainText } from "../model/nodes.ts";
import { readMeaning } from "../reader/read-line.ts";
import { bodyText, countCharacters } from "./body.ts";
import { type Credits, readCredits } from "./colophon.ts";
import { type HeaderRole, readHeader } from "./header.ts";
import type { ParsedWork } from "./parts.ts";

/** Named as the columns of works.csv. A field that the work lacks is "". */
export interface Metadata extends Credits {
  title: string;
  subtitle: string;
  author: string;
  translator: string;
  /** In the body, without readings and line breaks. */
  characters: number;
  rubies: number;
  /** As it is typed. */
  colophon: string;
}

type Counts = Pick<Metadata, "characters" | "rubies">;

function countBody(work: ParsedWork): Counts {
  let rubies = 0;
  const text = bodyText(work, {
    ruby(base, _, isNote) {
      if (!isNote) rubies++;
      return base;
    },
  });
  return { characters: countCharacters(text), rubies };
}

/** A caller that has been through the body already can give its counts. */
export function metadata(work: ParsedWork, counts = countBody(work)): Metadata {
  const header = readHeader(work);
  const field = (wanted: HeaderRole): string[] =>
    header.filter(({ role }) => role === wanted).map(({ text }) => text);
  const colophon = work.lines.slice(work.parts.colophonStart);
  return {
    title: field("title").join(),
    subtitle: field("subtitle").join("　"),
    author: field("author").join("、"),
    translator: field("translator")
      .map((name) => name.replace(/\s*(共|編|翻)?[訳譯]$|\sやく$/, ""))
      .join("、"),
    ...readCredits(colophon.map((line) => plainText(readMeaning(line).children))),
    ...counts,
    colophon: colophon
      .map(({ content }) => content)
      .join("\n")
      .trimEnd(),
  };
}
