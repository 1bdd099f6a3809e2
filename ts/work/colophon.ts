// Reads the entries of a colophon: a label at the start of a line, and the indented lines after it.

import { firstDate } from "../notation/dates.ts";

export interface Credits {
  first_published_in: string;
  first_published_on: string;
  source_edition: string;
  source_publisher: string;
  source_published_on: string;
  typist: string;
  proofreader: string;
}

function entry(lines: string[], label: RegExp): string[] {
  const start = lines.findIndex((line) => label.test(line));
  if (start < 0) return [];
  const end = lines.findIndex((line, index) => index > start && !/^\s+\S/.test(line));
  return [lines[start].replace(label, ""), ...lines.slice(start + 1, end < 0 ? undefined : end)]
    .map((line) => line.trim())
    .filter(Boolean);
}

/** The quoted title that a line starts with, and what follows it. */
function splitTitle(line: string): [title: string, rest: string] | undefined {
  if (!/^[「『]/.test(line)) return undefined;
  let depth = 0;
  for (const { 0: bracket, index } of line.matchAll(/[「『」』]/g)) {
    depth += "「『".includes(bracket) ? 1 : -1;
    if (depth === 0) return [line.slice(1, index), line.slice(index + 1)];
  }
  return undefined;
}

const BEFORE_DATE =
  /(?:[0-9０-９]{4}[（(年]|(?:明治|大正|昭和|平成|令和)[0-9０-９元一二三四五六七八九十]+[（(年]).*/;

function publication([first = "", ...more]: string[]): {
  title: string;
  publisher: string;
  date: string;
} {
  const [title, rest] = splitTitle(first) ?? [
    first.replace(BEFORE_DATE, "").trim(),
    first.match(BEFORE_DATE)?.[0] ?? "",
  ];
  // A series may come before the publisher: 岩波文庫、岩波書店.
  const names = rest
    .replace(BEFORE_DATE, "")
    .replace(/^.*[」』]/, "")
    .split(/[、，]/)
    .map((name) => name.trim());
  // A later quoted title is another publication, with its own date.
  const next = more.findIndex((line) => /^[「『]/.test(line) && !firstDate(line));
  return {
    title,
    publisher: names.findLast(Boolean) ?? "",
    date: firstDate([rest, ...(next < 0 ? more : more.slice(0, next))].join("\n")),
  };
}

/** `lines` are plain text, with gaiji resolved. */
export function readCredits(lines: string[]): Credits {
  const source = publication(
    [
      entry(lines, /^(?:[底定]本(?:・初出)?[：:]|底本(?=「))/),
      entry(lines, /^翻訳の底本[：:]/),
    ].find(({ length }) => length > 0) ?? [],
  );
  const first = publication(entry(lines, /^(?:底本・)?初出[：:]/));
  const person = (job: string): string =>
    entry(lines, new RegExp(`^(?:テキスト)?(?:${job}|入力・校正)者?[：:]`))[0] ?? "";
  return {
    first_published_in: first.title,
    first_published_on: first.date,
    source_edition: source.title,
    source_publisher: source.publisher,
    source_published_on: source.date,
    typist: person("入力"),
    proofreader: person("校正"),
  };
}
