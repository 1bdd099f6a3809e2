import { plainText } from "../model/nodes.ts";
import type { Piece } from "../model/pieces.ts";
import type { RubyMode } from "../model/plain-text.ts";
import { countCharacters, writeText } from "../model/plain-text.ts";
import { readMeaning } from "../reader/read-line.ts";
import { flatBody } from "./body.ts";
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

/** Reads the body once, for its counts and for whatever else the caller wants of it. */
export function readBody(
  work: ParsedWork,
  mode: RubyMode,
  watch: Partial<Parameters<typeof writeText>[2]> = {},
): { text: string; counts: Pick<Metadata, "characters" | "rubies"> } {
  const counts = { characters: 0, rubies: 0 };
  const onPiece = (piece: Piece): void => {
    counts.characters += countCharacters(piece.text);
    if (piece.node.type === "ruby") counts.rubies++;
    watch.onPiece?.(piece);
  };
  return { text: writeText(flatBody(work), mode, { lose() {}, ...watch, onPiece }), counts };
}

export function namesOf(
  work: ParsedWork,
): Pick<Metadata, "title" | "subtitle" | "author" | "translator"> {
  const header = readHeader(work);
  const field = (wanted: HeaderRole): string[] =>
    header.filter(({ role }) => role === wanted).map(({ text }) => text);
  return {
    title: field("title").join(),
    subtitle: field("subtitle").join("　"),
    author: field("author").join("、"),
    translator: field("translator")
      .map((name) => name.replace(/\s*(共|編|翻)?[訳譯]$|\sやく$/, ""))
      .join("、"),
  };
}

/** A caller that has been through the body already can give its counts. */
export function metadata(work: ParsedWork, counts = readBody(work, "drop").counts): Metadata {
  const colophon = work.lines.slice(work.parts.colophonStart);
  return {
    ...namesOf(work),
    ...readCredits(colophon.map((line) => plainText(readMeaning(line).children))),
    ...counts,
    colophon: colophon
      .map(({ content }) => content)
      .join("\n")
      .trimEnd(),
  };
}
