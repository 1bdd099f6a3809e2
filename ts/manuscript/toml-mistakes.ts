// Why an aozora.toml cannot be read as it was meant. The parser says only what it expected, and in
// English, so the cause is looked for in the line at which it stopped.

import { parse, TomlError } from "smol-toml";
import { filled, type Message, message, words } from "../report/words.ts";

// biome-ignore format: a table
const SAYS = {
  space: message("There is a full-width space outside quotes. Use a half-width space.", "引用符の外に全角スペースがあります。半角スペースにしてください。"),
  unseen: words("There is an unseen character, U+{code}. Delete it.", "見えない文字 U+{code} があります。削除してください。"),
  wide: words("{found} is full-width. Use the half-width {wanted} instead.", "全角の {found} は使えません。半角の {wanted} にしてください。"),
  quote: words('{found} is a full-width or curly quote. Put a half-width " on each side of the text.', '全角の引用符 {found} は使えません。文字列の前後を半角の " で囲んでください。'),
  backslash: message('A backslash (\\ or ¥) in double quotes starts an escape. Separate folders with /, as in "images/cover.png"; for a backslash itself, write \\\\.', '" で囲んだ中のバックスラッシュ（\\ または ¥）は特別な意味になります。フォルダーは "images/cover.png" のように / で区切ってください。バックスラッシュそのものは \\\\ と書きます。'),
  bare: words('{value} needs quotes: "{value}". Only true and false, in half-width lower case, go without.', '{value} は "{value}" のように半角の " で囲んでください。囲まずに書けるのは、半角小文字の true と false です。'),
  noValue: message("There is no value after =.", "= の後に値がありません。"),
  openQuote: message("A quote is not closed.", "引用符が閉じられていません。"),
  list: message('A list lacks a comma or its closing bracket, here or just above. Write it as ["a", "b"].', 'この行か直前の行で、配列のカンマか閉じ括弧が抜けています。["a", "b"] の形で書いてください。'),
  twice: message("This name is already set above. Keep only one of the two.", "同じ名前がすでに上で設定されています。どちらか一方にしてください。"),
  trailing: message("Something follows the end of the setting. Write one setting to a line, and several values as a list in [ ].", "設定の後に余分な文字があります。設定は 1 行に一つずつ書き、複数の値は [ ] で囲んでください。"),
  name: words('"{key}" is not a setting; expected one of {keys}.', "{key} という設定はありません。使用できる設定は {keys} です。"),
  form: message('This line is not TOML. Write a setting as name = "value", a table as [name], and a comment after #.', 'この行は TOML として読み込めません。設定は 名前 = "値"、テーブルは [名前] の形で書き、コメントは # で始めてください。'),
  below: words("{key} stands below {table}, so it is taken as a part of that. Move it to the top of the file, above every [table].", "{key} が {table} より下にあるため、その一部として扱われます。ファイルの先頭（どの [テーブル] よりも上）に移してください。"),
};

export interface Mistake {
  /** From 1. */
  line: number;
  reason: Message;
}

/** Whether a name at the top of the file is a setting, and what is wrong with a value for it. */
type Checks = Record<string, (value: unknown) => Message | undefined>;
type Table = Record<string, unknown>;

const STRING_OR_COMMENT = /"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*/g;
const WIDE_QUOTE = /[“”„‘’＂＇「」『』〝〟]/;
const PATH_KEYS = ["cover", "font", "library", "chapters", "exclude", "file"];

/** With its strings emptied and its comments blanked, each sign in its own place. */
export const masked = (toml: string, sign = /./g): string =>
  toml.replace(STRING_OR_COMMENT, (found) => found.replace(sign, found[0] === "#" ? " " : "`"));

const skeletonOf = (toml: string): string[] => masked(toml).split(/\r?\n/);

function wrongSign(sign: string): Message {
  if (sign === "　") return SAYS.space;
  if (WIDE_QUOTE.test(sign)) return filled(SAYS.quote, { found: sign });
  if (/[\p{C}\s]/u.test(sign)) {
    const code = sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    return filled(SAYS.unseen, { code });
  }
  return filled(SAYS.wide, { found: sign, wanted: sign === "、" ? "," : sign.normalize("NFKC") });
}

/** `bones` is the skeleton of `row`. */
function causeIn(row: string, bones: string, complaint: string, checks: Checks): Message {
  if (/escape/.test(complaint)) return SAYS.backslash;
  if (/redefine/.test(complaint)) return SAYS.twice;
  const wide = /[　＝＃［］｛｝，、“”„‘’＂＇「」『』〝〟\u00a0\u200b\ufeff]|(?!\t)\p{Cc}/u.exec(
    bones,
  );
  const open = bones.search(/["']/);
  if (open >= 0 && !(wide && wide.index < open)) {
    const rest = row.slice(open);
    const [curly] = /[“”‘’＂＇](?=[\s,\]]*$)/.exec(rest) ?? [];
    return curly ? wrongSign(curly) : rest.includes('\\"') ? SAYS.backslash : SAYS.openQuote;
  }
  // In a text that lacks its quotes, a full-width sign is a part of the text.
  const value = /^[^=]*=[ \t]*(?=[^\s[{])/.exec(bones)?.[0].length;
  const bare = value === undefined || bones.includes("`") ? "" : bones.slice(value).trim();
  const isText = bare !== "" && !/^(true|false)(?!\w)/.test(bare);
  if (wide && !(isText && wide.index > (value ?? 0))) return wrongSign(wide[0]);
  const key = /^\s*([^=`[]+?)\s*=/.exec(bones)?.[1];
  if (key && /[^\w.-]/.test(key))
    return filled(SAYS.name, { key, keys: Object.keys(checks).join(", ") });
  if (/comma|unfinished (array|table)/.test(complaint)) return SAYS.list;
  if (isText) return filled(SAYS.bare, { value: bare });
  if (/=\s*$/.test(bones)) return SAYS.noValue;
  if (/end-of-line/.test(complaint)) return SAYS.trailing;
  const item = /(?:^|[[,])\s*([^\s`[\],=][^`[\],=]*?)\s*(?:[,\]]|$)/.exec(bones)?.[1];
  if (item && /invalid value|numeric|zero|date/.test(complaint))
    return filled(SAYS.bare, { value: item });
  const [control] = /(?!\t)\p{Cc}/u.exec(row) ?? [];
  return control ? wrongSign(control) : SAYS.form;
}

function syntaxMistake(toml: string, { line, message }: TomlError, checks: Checks): Mistake {
  const [rows, skeleton] = [toml.split(/\r?\n/), skeletonOf(toml)];
  const [row = "", bones = ""] = [rows[line - 1], skeleton[line - 1]];
  const [complaint] = message.split("\n");
  // A setting that is sound by itself was read as an item of a list that is still open.
  const above = skeleton.slice(0, line - 1).join("");
  const inList = above.split("[").length > above.split("]").length;
  const unclosed = inList && /^\s*(?:[\w-]+\s*=|\[|$)/.test(bones);
  return { line, reason: unclosed ? SAYS.list : causeIn(row, bones, complaint, checks) };
}

const entriesOf = (table: unknown): [string, unknown][] =>
  typeof table === "object" && table ? Object.entries(table) : [];

/** Valid TOML that cannot be what was meant: "images\top.png" holds a tab. */
function slipIn(toml: string, table: Table, checks: Checks): Mistake | undefined {
  const [rows, skeleton] = [toml.split(/\r?\n/), skeletonOf(toml)];
  const queries = [table.queries ?? []].flat().flatMap(entriesOf);
  const isOwnRule = (name: string): boolean =>
    queries.some(([key, file]) => key === "file" && String(file).includes(`${name}.`));
  // Under [rules], true or false may be meant for a rule with a setting's name.
  const strayed = [...entriesOf(table.rules), ...queries]
    .filter(([key]) => Object.hasOwn(checks, key))
    .filter(([key, value]) => typeof value !== "boolean" || !(checks[key](value) || isOwnRule(key)))
    .concat(entriesOf(table.colophon).filter(([key]) => Object.hasOwn(checks, key)))
    .map(([key]) => key);
  let [header, key] = ["", ""];
  for (const [index, bones] of skeleton.entries()) {
    header = /^\s*(\[\[?\s*[\w-]+\s*\]\]?)\s*$/.exec(bones)?.[1] ?? header;
    key = /^\s*([\w-]+)\s*=/.exec(bones)?.[1] ?? key;
    if (header && strayed.includes(key) && bones.trimStart().startsWith(key))
      return { line: index + 1, reason: filled(SAYS.below, { key, table: header }) };
    const strings = PATH_KEYS.includes(key) ? (rows[index].match(STRING_OR_COMMENT) ?? []) : [];
    if (strings.some((each) => /^"(?:[^\\]|\\[^befnrt])*\\[befnrt]/.test(each)))
      return { line: index + 1, reason: SAYS.backslash };
  }
  return undefined;
}

/** Without one, the text parses. */
export function tomlMistake(toml: string, checks: Checks): Mistake | undefined {
  try {
    return slipIn(toml, parse(toml), checks);
  } catch (error) {
    if (error instanceof TomlError) return syntaxMistake(toml, error, checks);
    throw error;
  }
}
