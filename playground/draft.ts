import { message } from "../ts/report/words.ts";
import { showStatus } from "./page.ts";

/** Its value is the text itself. */
const KEY = "aozora-playground-draft";

const NO_ROOM = message(
  "The browser has no room to save this draft. Reloading the page would lose it.",
  "ブラウザーに下書きを保存する空き容量がありません。ページを再読み込みすると失われます。",
);

export function readDraft(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

export function keepDraft(text: string): void {
  try {
    localStorage.setItem(KEY, text);
  } catch {
    showStatus(NO_ROOM, true);
  }
}
