// aozora.toml: the settings of the files in its folder and below.

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse } from "smol-toml";
import { PAPER_NAMES, type PaperName } from "../book/print/paper.ts";
import { encodingNamed } from "../encoding/codecs.ts";
import { textOf } from "../encoding/input.ts";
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
import { readable, toOs } from "./paths.ts";
import { readQueryRule } from "./query-rules.ts";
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

const faultAt = (path: string, line: number, reason: Message): Failure =>
  new Failure(fileReport("invalid-settings", { path: readable(path), line, reason }));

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

function readSettings(path: string): Settings {
  let toml: string;
  try {
    toml = textOf(readFileSync(toOs(path)));
  } catch (error) {
    throw faultAt(path, 1, messageOf(error));
  }
  const mistake = tomlMistake(toml, KEYS);
  if (mistake) throw faultAt(path, mistake.line, mistake.reason);
  const table: Record<string, unknown> = parse(toml);
  for (const [key, value] of Object.entries(table)) {
    const fault = faultOf(KEYS, key, value);
    if (fault) throw faultAt(path, lineOf(toml, key), fault);
  }
  for (const key of ["cover", "library"])
    if (key in table) table[key] = resolve(dirname(path), table[key] as string);
  const queries: ProjectRule[] = [];
  for (const each of (table.queries ?? []) as Record<string, unknown>[]) {
    try {
      queries.push(readQueryRule(each, dirname(path), queries));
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

const read = new Map<string, { stamp: string; settings: Settings }>();

const stampOf = (path: string, { queries = [] }: Settings): string =>
  [path, ...queries.map(({ file }) => file)]
    .map((file) => statSync(toOs(file), { throwIfNoEntry: false }))
    .map((stats) => `${stats?.mtimeMs} ${stats?.size}`)
    .join();

/** The nearest that has the file. Stdin is taken to lie in the current folder. */
export function settingsFolderOf(file: string): string | undefined {
  for (let folder = dirname(resolve(file)); ; folder = dirname(folder)) {
    if (existsSync(toOs(join(folder, SETTINGS_FILE)))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}

export function settingsFor(file: string): Settings {
  const folder = settingsFolderOf(file);
  if (folder === undefined) return {};
  const path = join(folder, SETTINGS_FILE);
  const known = read.get(path);
  if (known && known.stamp === stampOf(path, known.settings)) return known.settings;
  const settings = readSettings(path);
  read.set(path, { stamp: stampOf(path, settings), settings });
  return settings;
}

/** The flags that were given win. Their rules add to the file's. */
export function withSettings<Flags extends Settings>(file: string, flags: Flags): Flags {
  const own = settingsFor(file);
  const given = Object.fromEntries(
    Object.entries(flags).filter(([, value]) => value !== undefined),
  ) as Flags;
  return {
    ...own,
    ...given,
    ...(own.rules && given.rules && { rules: [...own.rules, ...given.rules] }),
  };
}
