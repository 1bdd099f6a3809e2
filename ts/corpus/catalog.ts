// The library's official index, list_person_all_extended_utf8. A work has a row there for each person.

import { parse } from "csv-parse/sync";
import { textOf } from "../encoding/input.ts";
import { openArchive } from "../files/archive.ts";
import { messageOf, UsageError } from "../files/errors.ts";
import { readPatiently } from "../files/in-use.ts";
import { displayName, fromArgument, toOs } from "../files/paths.ts";
import { Failure } from "../report/report.ts";
import { filled, message, words } from "../report/words.ts";
import { numberOf } from "./folder.ts";

// biome-ignore format: a table
const SAYS = {
  unusable: words("The catalog {path} cannot be used: {reason}", "作品一覧 {path} は使用できません: {reason}"),
  lacks: words("It has no column {lacking}; expected list_person_all_extended_utf8, as CSV or zip.", "列「{lacking}」がありません。list_person_all_extended_utf8 の CSV または zip を指定してください。"),
  date: words("Work {work} has the date {date}, which a spreadsheet such as Excel has rewritten and which cannot be read back for certain. Use the file as it was downloaded.", "作品 {work} の日付 {date} は、Excel などの表計算ソフトで書き換えられていて、元の日付を特定できません。ダウンロードしたままのファイルを指定してください。"),
  empty: message("It lists no works.", "作品が一つも載っていません。"),
};

// biome-ignore format: of the work, then of the person
const NEEDED = [
  "作品ID", "作品名読み", "副題読み", "分類番号", "文字遣い種別", "作品著作権フラグ",
  "姓", "名", "姓読み", "名読み", "役割フラグ", "生年月日", "没年月日",
] as const;

type Person = Record<(typeof NEEDED)[number], string>;

/** The cells of several people come in one order. */
const ofRole =
  (role: string, cell: (person: Person) => string) =>
  (people: Person[]): string =>
    people
      .filter((person) => person.役割フラグ === role)
      .map((person) => cell(person).trim())
      .join("、");

const COLUMNS = {
  in_copyright: (people: Person[]) => people.some((person) => person.作品著作権フラグ !== "なし"),
  orthography: ([work]: Person[]) => work.文字遣い種別,
  ndc: ([work]: Person[]) => work.分類番号.replace(/^NDC\s*/, ""),
  title_reading: ([work]: Person[]) => work.作品名読み,
  subtitle_reading: ([work]: Person[]) => work.副題読み,
  author_name: ofRole("著者", (person) => `${person.姓} ${person.名}`),
  author_reading: ofRole("著者", (person) => `${person.姓読み} ${person.名読み}`),
  author_born: ofRole("著者", (person) => person.生年月日),
  author_died: ofRole("著者", (person) => person.没年月日),
  translator_name: ofRole("翻訳者", (person) => `${person.姓} ${person.名}`),
  translator_reading: ofRole("翻訳者", (person) => `${person.姓読み} ${person.名読み}`),
};

export const CATALOG_COLUMNS = Object.keys(COLUMNS);

/** For a work that the index lacks, `in_copyright` is null and the rest is empty. */
export type Entry = Record<string, string | boolean | null>;

export type Catalog = (file: string) => Entry;

const YEAR_FIRST = /^(\d{4})[/.年](\d\d?)[/.月](\d\d?)日?$/;
/** Day and month in either order, a month's name, a count of days, or a column that was too narrow. */
const REWRITTEN =
  /^(?:\d\d?[/.-]\d\d?[/.-]\d{2,4}|(?:\d\d?-)?[A-Za-z]{3}-\d+|\d\d?-[A-Za-z]{3}|\d{5}|#+)$/;

/** A spreadsheet saves dates in its own form. The index's own odd ones, such as a bare year, stay. */
function isoDate(date: string, work: string): string {
  if (REWRITTEN.test(date)) throw new Failure(filled(SAYS.date, { work, date }));
  const [, year, month, day] = YEAR_FIRST.exec(date) ?? [];
  return year ? `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}` : date;
}

async function rowsOf(path: string): Promise<Person[]> {
  const file = readPatiently(toOs(fromArgument(path)));
  const bytes =
    file.toString("latin1", 0, 2) === "PK" ? (await openArchive(file, "csv")).text : file;
  const columns = (names: string[]): (string | false)[] => {
    const lacking = NEEDED.find((name) => !names.includes(name));
    if (lacking) throw new Failure(filled(SAYS.lacks, { lacking }));
    return names.map((name) => NEEDED.some((each) => each === name) && name);
  };
  const rows = parse<Person>(textOf(bytes), {
    columns,
    skip_empty_lines: true,
    relax_quotes: true,
    record_delimiter: ["\r\n", "\n", "\r"],
  });
  if (rows.length === 0) throw new Failure(SAYS.empty);
  for (const row of rows)
    for (const column of ["生年月日", "没年月日"] as const)
      row[column] = isoDate(row[column], row.作品ID);
  return rows;
}

export async function readCatalog(path: string): Promise<Catalog> {
  const rows = await rowsOf(path).catch((error: unknown) => {
    throw new UsageError(
      filled(SAYS.unusable, { path: displayName(path), reason: messageOf(error) }),
    );
  });
  const works = new Map<number, Person[]>();
  for (const row of rows)
    works.set(Number(row.作品ID), [...(works.get(Number(row.作品ID)) ?? []), row]);
  return (file) => {
    const people = works.get(Number(numberOf(file) ?? -1));
    return Object.fromEntries(
      Object.entries(COLUMNS).map(([name, cell]) => [
        name,
        people ? cell(people) : name === "in_copyright" ? null : "",
      ]),
    );
  };
}
