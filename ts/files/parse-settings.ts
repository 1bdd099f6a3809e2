// What the text of an aozora.toml says. It needs no Node, since the server also reads it in a browser.

import { parse, TomlDate } from "smol-toml";
import type { Imprint } from "../book/imprint.ts";
import { encodingNamed } from "../encoding/codecs.ts";
import { NOTE_MODES, type NoteMode } from "../html/end-notes.ts";
import type { Lists } from "../manuscript/folder.ts";
import { tomlMistake } from "../manuscript/toml-mistakes.ts";
import { isAllowList } from "../proof/allow.ts";
import type { ProjectRule } from "../proof/project-rules.ts";
import { isRuleName, noSuchRule } from "../proof/rules/catalog.ts";
import { type Circumstances, ORTHOGRAPHIES } from "../proof/rules/rule.ts";
import { DIALECTS, type Dialect } from "../reader/source-line.ts";
import { Failure } from "../report/report.ts";
import { type Message, message } from "../report/words.ts";
import { type Choice, PAGE_CHOICES, PAGE_KEYS } from "../typeset/choices.ts";
import type { PageOptions } from "../typeset/pages/options.ts";
import { fileReport, messageOf } from "./errors.ts";
import { type Neighbours, readQueryRule } from "./query-rules.ts";
import { type Check, check, faultOf, oneOf, text, yesOrNo } from "./setting-checks.ts";

// biome-ignore format: a table
const SAYS = {
  encoding: message('an encoding, such as "utf-8" or "shift_jis"', ' "utf-8" や "shift_jis" などの文字コード名'),
  rules: message("a list of names, or a table of true and false", "名前の配列、または値が true か false のテーブル"),
  allow: message('a list of texts, each of one line and not empty, such as ["Wi-Fi", "魔物《オーク》"]', ' ["Wi-Fi", "魔物《オーク》"] のような文字列の配列（空の文字列と改行は不可）'),
  paths: message('a list of files, folders or globs, such as ["序.txt", "本編/*.txt"]', ' ["序.txt", "本編/*.txt"] のような、ファイルやフォルダーの配列'),
  colophon: message("a table, under [colophon]", " [colophon] で始まるテーブル"),
  queries: message("tables, each under [[queries]]", " [[queries]] で始まるテーブル"),
};

export const SETTINGS_FILE = "aozora.toml";

export interface Settings extends Lists, PageOptions {
  dialect?: Dialect;
  encoding?: string;
  header?: boolean;
  title?: string;
  author?: string;
  vertical?: boolean;
  notes?: NoteMode;
  /** These are for books. */
  cover?: string;
  /** An installed font's name, or a file. */
  font?: string;
  colophon?: Imprint;
  /** And these for `check`. A name after `no-` turns its rules off. */
  rules?: string[];
  allow?: string[];
  orthography?: Circumstances["orthography"];
  library?: string;
  queries?: ProjectRule[];
}

export const faultAt = (path: string, line: number, reason: Message): Failure =>
  new Failure(fileReport("invalid-settings", { path, line, reason }));

const encoding: Check = (value) => {
  try {
    return void encodingNamed(value as string);
  } catch {
    return SAYS.encoding;
  }
};

function namesOf(rules: unknown): string[] | undefined {
  if (Array.isArray(rules))
    return rules.every((name) => typeof name === "string") ? rules : undefined;
  const entries = typeof rules === "object" && rules ? Object.entries(rules) : undefined;
  return entries?.every(([, on]) => typeof on === "boolean")
    ? entries.map(([name, on]) => (on ? name : `no-${name}`))
    : undefined;
}

const paths = check(
  (value) => Array.isArray(value) && value.every((each) => typeof each === "string"),
  SAYS.paths,
);

const choice = ({ read, wanted }: Choice<unknown>): Check =>
  check((value) => read(value) !== undefined, wanted);

/** As its flag is spelled. */
export const keyOf = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export const isFontFile = (font: string): boolean => /\.(ttf|otf|ttc|otc|woff2?)$/i.test(font);

const isTable = (value: unknown): boolean =>
  typeof value === "object" && !Array.isArray(value) && !(value instanceof TomlDate);

const COLOPHON_KEYS: Record<keyof Imprint, Check> = {
  date: (value) => (value instanceof TomlDate && value.isDate() ? undefined : text(value)),
  publisher: text,
  contact: text,
  printer: text,
  isbn: text,
};

const KEYS: Record<string, Check> = {
  dialect: oneOf(DIALECTS),
  encoding,
  header: yesOrNo,
  title: text,
  author: text,
  vertical: yesOrNo,
  notes: oneOf(NOTE_MODES),
  chapters: paths,
  exclude: paths,
  cover: text,
  ...Object.fromEntries(PAGE_KEYS.map((name) => [keyOf(name), choice(PAGE_CHOICES[name])])),
  font: text,
  colophon: check(isTable, SAYS.colophon),
  rules: check(namesOf, SAYS.rules),
  allow: check(isAllowList, SAYS.allow),
  orthography: oneOf(ORTHOGRAPHIES),
  library: text,
  queries: check(
    (value) => Array.isArray(value) && value.every((each) => typeof each === "object"),
    SAYS.queries,
  ),
};

/** The parser gives no places, so this is the line after the longest start that lacks the key, or its item. */
function lineOf(toml: string, key: string, item?: number | string): number {
  const lines = toml.split("\n");
  const lacks = (_: string, count: number): boolean => {
    try {
      const value = parse(`${lines.slice(0, count).join("\n")}\n`)[key];
      return value === undefined || (item !== undefined && !Object.hasOwn(Object(value), item));
    } catch {
      return false;
    }
  };
  return lines.findLastIndex(lacks) + 1;
}

/** The files that `parseSettings` will read, for a caller that must fetch them first. */
export function filesNamedIn(toml: string): string[] {
  try {
    const queries = parse(toml).queries as { file: unknown }[];
    return queries.map(({ file }) => file).filter((file) => typeof file === "string");
  } catch {
    return [];
  }
}

function colophonOf(table: object, toml: string, path: string): Imprint {
  const entries = Object.entries(table).map(([key, value]) => {
    const fault = faultOf(COLOPHON_KEYS, key, value);
    if (fault) throw faultAt(path, lineOf(toml, "colophon", key), fault);
    return [key, value instanceof TomlDate ? value.toISOString() : value];
  });
  return Object.fromEntries(entries);
}

/** `path` is the file's name in messages. */
export function parseSettings(toml: string, path: string, neighbours: Neighbours): Settings {
  const mistake = tomlMistake(toml, KEYS);
  if (mistake) throw faultAt(path, mistake.line, mistake.reason);
  const table: Record<string, unknown> = parse(toml);
  for (const [key, value] of Object.entries(table)) {
    const fault = faultOf(KEYS, key, value);
    if (fault) throw faultAt(path, lineOf(toml, key), fault);
  }
  for (const key of ["cover", "library"])
    if (key in table) table[key] = neighbours.locate(table[key] as string);
  if (typeof table.font === "string" && isFontFile(table.font))
    table.font = neighbours.locate(table.font);
  for (const name of PAGE_KEYS) {
    const value = table[keyOf(name)];
    delete table[keyOf(name)];
    if (value !== undefined) table[name] = PAGE_CHOICES[name].read(value);
  }
  if (table.colophon) table.colophon = colophonOf(table.colophon, toml, path);
  const queries: ProjectRule[] = [];
  for (const each of (table.queries ?? []) as Record<string, unknown>[]) {
    try {
      queries.push(readQueryRule(each, neighbours, queries));
    } catch (error) {
      throw faultAt(path, lineOf(toml, "queries", queries.length), messageOf(error));
    }
  }
  if (table.queries) table.queries = queries;
  const rules = namesOf(table.rules);
  const unknown = rules?.find((name) => !isRuleName(name, queries))?.replace(/^no-/, "");
  if (unknown !== undefined) {
    const line = toml.split("\n").findIndex((row) => row.replace(/#.*/, "").includes(unknown)) + 1;
    throw faultAt(path, line, noSuchRule(unknown));
  }
  return rules ? { ...table, rules } : table;
}
