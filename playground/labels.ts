// The words of index.html, by the selectors of their elements.

import { type Message, message } from "../ts/report/words.ts";
import { locale, shown } from "./page.ts";

const QUERY = message("Query", "クエリ");

const TEXTS: Record<string, Message> = {
  "title, h1": message("Aozora playground", "青空文庫記法プレイグラウンド"),
  "#open": message("Open a file…", "ファイルを開く…"),
  "#epub": message("Save as EPUB", "EPUB で保存"),
  "#copy": message("Copy", "コピー"),
  "#web + span": message("Web novel dialect", "投稿サイトの記法"),
  "#vertical + span": message("Vertical", "縦書き"),
  "[value=preview] + span": message("Preview", "プレビュー"),
  "[value=tree] + span": message("Tree", "構文木"),
  "[value=query] + span": QUERY,
  "[value=convert] + span": message("Convert", "変換"),
};

/** For screen readers. */
const NAMES: Record<string, Message> = {
  "#editor": message("Source", "原稿"),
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
