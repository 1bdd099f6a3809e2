// Changes one setting in the text of an aozora.toml, and leaves its comments and layout as they are.

import { parse } from "smol-toml";
import type { SettingChange } from "../assist/setting-fixes.ts";
import { Failure } from "../report/report.ts";
import { message } from "../report/words.ts";
import { quote } from "./init.ts";
import { masked } from "./toml-mistakes.ts";

interface Statement {
  /** With its table's name before it, as in `rules.novel`. */
  name: string;
  /** Of its value, or of a table's header. */
  start: number;
  end: number;
  isHeader: boolean;
}

/** `bones` is the text with its strings and comments masked. */
function statementsOf(toml: string, bones: string): Statement[] {
  const found: Statement[] = [];
  const nameAt = (start: number, length: number): string =>
    toml.slice(start, start + length).replace(/[\s"'[\]]/g, "");
  const opening = /^[ \t]*(?:(\[.*\])|([^=\n]+)=[ \t]*)/gm;
  let table = "";
  for (let match = opening.exec(bones); match; match = opening.exec(bones)) {
    const { index, 0: all, 1: header } = match;
    const after = index + all.length;
    if (header) {
      table = nameAt(index, all.length);
      found.push({ name: table, start: index, end: after, isHeader: true });
      continue;
    }
    let end = after;
    for (let depth = 0; end < bones.length && (depth > 0 || bones[end] !== "\n"); end++)
      depth += Number("[{".includes(bones[end])) - Number("]}".includes(bones[end]));
    opening.lastIndex = end;
    const name = (table && `${table}.`) + nameAt(index, all.lastIndexOf("="));
    const { length } = bones.slice(after, end).trimEnd();
    found.push({ name, start: after, end: after + length, isHeader: false });
  }
  return found;
}

class Toml {
  readonly statements: Statement[];
  readonly #text: string;
  readonly #bones: string;
  readonly #lineBreak: string;

  constructor(text: string) {
    this.#text = text;
    // A line break within a string ends no statement.
    this.#bones = masked(text, /./gs);
    this.#lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
    this.statements = statementsOf(text, this.#bones);
  }

  replace({ start, end }: { start: number; end: number }, text: string): string {
    return this.#text.slice(0, start) + text + this.#text.slice(end);
  }

  #lineEnd(at: number): number {
    return at + this.#text.slice(at).search(/\r?\n|$/);
  }

  lineAfter(statement: Statement, line: string): string {
    const at = this.#lineEnd(statement.end);
    return this.replace({ start: at, end: at }, this.#lineBreak + line);
  }

  /** Above every table, where alone it is a setting. */
  lineAtTop(line: string): string {
    const firstTable = this.statements.findIndex(({ isHeader }) => isHeader);
    const last = this.statements.slice(0, firstTable < 0 ? undefined : firstTable).at(-1);
    if (last) return this.lineAfter(last, line);
    if (firstTable >= 0) return line + this.#lineBreak.repeat(2) + this.#text;
    return this.#text + (/[^\n]$/.test(this.#text) ? this.#lineBreak : "") + line + this.#lineBreak;
  }

  /** In a list or an inline table. Where its closer has a line of its own, so has the entry. */
  append({ start, end }: Statement, entry: string): string {
    const last = start + this.#bones.slice(start, end - 1).trimEnd().length;
    const comma = "[{,".includes(this.#bones[last - 1]) ? "" : ",";
    if (!this.#bones.slice(last, end).includes("\n"))
      return this.replace(
        { start: last, end: last },
        comma + (last > start + 1 ? " " : "") + entry,
      );
    const [indent] = /[ \t]+(?=\S[^\n]*$)/.exec(
      this.#text.slice(start, last).replace(/^.*/, ""),
    ) ?? ["  "];
    const at = this.#text.lastIndexOf(this.#lineBreak, end - 1);
    const between = this.#text.slice(last, at);
    return this.replace(
      { start: last, end: at },
      `${comma}${between}${this.#lineBreak}${indent}${entry},`,
    );
  }
}

/** Rules may also be a table, in which `no-name` is `name = false`. */
function withSwitch(text: string, key: string, entry: string): string {
  const toml = new Toml(text);
  const [name, on] = [entry.replace(/^no-/, ""), !entry.startsWith("no-")];
  const line = `${/^[\w-]+$/.test(name) ? name : quote(name)} = ${on}`;
  const own = toml.statements.find((each) => each.name === `${key}.${name}`);
  if (own) return toml.replace(own, String(on));
  const table = toml.statements.find((each) => each.name === key);
  if (!table) return toml.lineAtTop(`${key}.${line}`);
  if (table.isHeader) {
    const last = toml.statements.findLast((each) => each.name.startsWith(`${key}.`));
    return toml.lineAfter(last ?? table, line);
  }
  const inline = text.slice(table.start, table.end);
  const flipped = inline.replace(/([{,]\s*["']?)([^\s"'=]+)(["']?\s*=\s*)\w+/g, (all, a, key, b) =>
    key === name ? a + key + b + on : all,
  );
  return flipped === inline ? toml.append(table, line) : toml.replace(table, flipped);
}

function edited(text: string, change: SettingChange, old: unknown): string {
  const toml = new Toml(text);
  const own = toml.statements.find(({ name, isHeader }) => name === change.key && !isHeader);
  if ("value" in change) {
    const value = typeof change.value === "string" ? quote(change.value) : String(change.value);
    return own ? toml.replace(own, value) : toml.lineAtTop(`${change.key} = ${value}`);
  }
  if (old === undefined) return toml.lineAtTop(`${change.key} = [${quote(change.add)}]`);
  return own && Array.isArray(old)
    ? toml.append(own, quote(change.add))
    : withSwitch(text, change.key, change.add);
}

function holds(value: unknown, change: SettingChange): boolean {
  if ("value" in change) return value === change.value;
  // Only among rules does `no-` undo an entry.
  if (change.key !== "rules") return Array.isArray(value) && value.includes(change.add);
  const name = change.add.replace(/^no-/, "");
  if (Array.isArray(value))
    return value.findLast((each) => each === name || each === `no-${name}`) === change.add;
  return (value as Record<string, unknown> | undefined)?.[name] === (name === change.add);
}

/** Throws, rather than give a text that says anything else than it should. */
export function withSetting(text: string, change: SettingChange): string {
  const { key } = change;
  try {
    const { [key]: old, ...others } = parse(text);
    if (holds(old, change)) return text;
    const result = edited(text, change, old);
    const { [key]: now, ...kept } = parse(result);
    if (holds(now, change) && JSON.stringify(kept) === JSON.stringify(others)) return result;
  } catch {
    // The mistake itself is reported where the settings are read.
  }
  throw new Failure(
    message(
      "{key} could not be changed. Open aozora.toml, correct any mistake in it, and change it there.",
      "{key} を変更できませんでした。aozora.toml を開き、誤りがあれば修正してから、直接書き換えてください。",
      { key },
    ),
  );
}
