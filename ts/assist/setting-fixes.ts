// Findings that a setting answers. An editor has no flags, so it gets a hint and a fix of its own.

import type { TextBuffer } from "../document/text-buffer.ts";
import { type LineReport, PROBLEMS } from "../reader/problems.ts";
import { filled, type Message, message, words } from "../report/words.ts";
import { allowedText } from "./allowed-text.ts";

/** Sets a value, or adds an entry to a list. */
export type SettingChange = { key: string; value: string | boolean } | { key: string; add: string };

export interface SettingFix {
  title: Message;
  change: SettingChange;
}

// biome-ignore format: a table
const HINTS: Record<string, Message> = {
  "web-dialect": message("A quick fix turns on the novel sites' notation, or rewrites them all.", "クイックフィックスで、投稿サイトの記法を有効にするか、すべて書き換えることができます。"),
  "ruby-on-kana": message("If it is text, turn on the novel sites' notation with the quick fix, or write its brackets as gaiji annotations; if it is ruby, add ｜.", "本文ならクイックフィックスで投稿サイトの記法を有効にするか括弧を外字注記で書き、ルビなら ｜ を入れてください。"),
  "doubtful-header": message("Put a blank line after the title and the author, or say with a quick fix whether the texts have a header.", "題名と著者名の後に空行を入れるか、表題部の有無をクイックフィックスで指定してください。"),
};

// biome-ignore format: a table
const TITLES = {
  web: message("Read the novel sites' notation", "小説投稿サイトの記法を有効にする"),
  header: message("The texts start with a title and an author", "冒頭を表題部（題名と著者名）として扱う"),
  noHeader: message("The texts have no header", "冒頭から本文として扱う"),
  allow: words("Allow 「{text}」", "「{text}」を指摘しない"),
  off: words("Turn off the rule {code}", "規則 {code} を無効にする"),
};

/** Nothing where the usual hint serves. */
export const editorHint = (code: string): Message | undefined =>
  Object.hasOwn(HINTS, code) ? HINTS[code] : undefined;

export function settingFixes(buffer: TextBuffer, report: LineReport): SettingFix[] {
  const { code, on, start } = report;
  const isBar = code === "half-width-notation" && on.source[start] === "|";
  if (code === "web-dialect" || code === "ruby-on-kana" || isBar)
    return buffer.options.dialect === "web"
      ? []
      : [{ title: TITLES.web, change: { key: "dialect", value: "web" } }];
  if (code === "doubtful-header")
    return [
      { title: TITLES.noHeader, change: { key: "header", value: false } },
      { title: TITLES.header, change: { key: "header", value: true } },
    ];
  // A mistake in the notation changes the output, so hiding it is not offered.
  if (Object.hasOwn(PROBLEMS, code)) return [];
  const off = { title: filled(TITLES.off, { code }), change: { key: "rules", add: `no-${code}` } };
  const text = allowedText(report);
  if (text === undefined) return [off];
  return [{ title: filled(TITLES.allow, { text }), change: { key: "allow", add: text } }, off];
}
