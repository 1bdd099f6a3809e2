// What the text of an aozora.toml says. It needs no Node, since the server also reads it in a browser.

import { parse } from "smol-toml";
import { PAPER_NAMES, type PaperName } from "../book/print/paper.ts";
import { encodingNamed } from "../encoding/codecs.ts";
import { NOTE_MODES, type NoteMode } from "../html/end-notes.ts";
import type { Lists } from "../manuscript/folder.ts";
import { tomlMistake } from "../manuscript/toml-mistakes.ts";
import type { ProjectRule } from "../proof/project-rules.ts";
import { isRuleName, noSuchRule } from "../proof/rules/catalog.ts";
import { type Circumstances, ORTHOGRAPHIES } from "../proof/rules/rule.ts";
import { DIALECTS, type Dialect } from "../reader/source-line.ts";
import { Failure } from "../report/report.ts";
import { type Message, message } from "../report/words.ts";
import { fileReport, messageOf } from "./errors.ts";
import { type Neighbours, readQueryRule } from "./query-rules.ts";
import { type Check, check, faultOf, oneOf, text, yesOrNo } from "./setting-checks.ts";

// biome-ignore format: a table
const SAYS = {
  encoding: message('an encoding, such as "utf-8" or "shift_jis"', ' "utf-8" や "shift_jis" などの文字コード名'),
  rules: message("a list of names, or a table of true and false", "名前の配列、または値が true か false のテーブル"),
  paths: message('a list of files, folders or globs, such as ["序.txt", "本編/*.txt"]', ' ["序.txt", "本編/*.txt"] のような、ファイルやフォルダーの配列'),
  queries: message("tables, each under [[queries]]", " [[queries]] で始まるテーブル"),
};

export const SETTINGS_FILE = "aozora.toml";

export interface Settings extends Lists {
  dialect?: Dialect;
  encoding?: string;
  header?: boolean;
  title?: string;
  author?: string;
  vertical?: boolean;
  notes?: NoteMode;
  /** These are for books. */
  cover?: string;
  paper?: PaperName;
  /** And these for `check`. A name after `no-` turns its rules off. */
  rules?: string[];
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

const KEYS: Record<keyof Settings, Check> = {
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
  paper: oneOf(PAPER_NAMES),
  rules: check(namesOf, SAYS.rules),
  orthography: oneOf(ORTHOGRAPHIES),
  library: text,
  queries: check(
    (value) => Array.isArray(value) && value.every((each) => typeof each === "object"),
    SAYS.queries,
  ),
};

/** The parser gives no places, so this is the line after the longest start that lacks the key, or its item. */
function lineOf(toml: string, key: string, item?: number): number {
  const lines = toml.split("\n");
  const lacks = (_: string, count: number): boolean => {
    try {
      const value = parse(`${lines.slice(0, count).join("\n")}\n`)[key];
      return value === undefined || (item !== undefined && (value as unknown[]).length <= item);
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
