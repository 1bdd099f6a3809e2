// The words of index.html, by the selectors of their elements.

import { type Message, message } from "../ts/report/words.ts";
import { locale, shown } from "./page.ts";

const QUERY = message("Query", "クエリ");
const MANUSCRIPT = message("Manuscript", "原稿");

// biome-ignore format: a table
const TEXTS: Record<string, Message> = {
  "title, body > header h1": message("Aozora playground", "青空文庫記法プレイグラウンド"),
  "#copy": message("Copy", "コピー"),
  "#web + span": message("Web novel dialect", "投稿サイトの記法"),
  "#vertical + span": message("Vertical", "縦書き"),
  "[value=preview] + span": message("Preview", "プレビュー"),
  "[value=findings] + span": message("Proofread", "校正"),
  "[value=convert] + span": message("Convert", "変換"),
  "[value=tree] + span": message("Tree", "構文木"),
  "[value=query] + span": QUERY,
  "[value=editor] + span": MANUSCRIPT,
  "[value=both] + span": message("Both", "両方"),
  "[value=output] + span": message("Preview", "プレビュー"),
  "#rules legend": message("What to check", "チェックする項目"),
  "#rules-notation + span": message("Mistakes in the notation", "記法の誤り"),
  "#rules-typos + span": message("Likely typos", "誤字・脱字の疑い"),
  "#rules-novel + span": message("Conventions of a novel's manuscript", "小説の原稿作法"),
  "#rules-transcriber + span": message("Aozora Bunko's rules for transcribers", "青空文庫の入力規則"),
};

/** For screen readers. */
const NAMES: Record<string, Message> = {
  "#source": MANUSCRIPT,
  "#headings": message("Headings", "見出し"),
  "#layouts": message("Layout", "画面の表示"),
  "#output": message("Output", "出力"),
  "#pattern": QUERY,
  "#format": message("Format", "形式"),
  "#converted": message("Converted text", "変換結果"),
};

export function labelPage(): void {
  document.documentElement.lang = locale;
  for (const [selector, text] of Object.entries(TEXTS))
    for (const each of document.querySelectorAll(selector)) each.textContent = shown(text);
  for (const [selector, name] of Object.entries(NAMES))
    document.querySelector(selector)?.setAttribute("aria-label", shown(name));
}
