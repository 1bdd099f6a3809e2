// What both the playground and VS Code say.

import type { Report } from "../report/report.ts";
import { type Message, message, words } from "../report/words.ts";

// biome-ignore format: a table
export const COUNT = words("{characters:character}, {sheets:manuscript sheet}", "{characters:字}・原稿用紙 {sheets:枚}");
export const SAVED = words("Saved 「{title}」 as an EPUB.", "「{title}」を EPUB で保存しました。");

export const withLine = (report: Report): Message =>
  report.line
    ? message("Line {line}: {report}", "{line} 行目: {report}", { line: report.line, report })
    : report;
