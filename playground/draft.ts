import { showError } from "./page.ts";

/** Its value is the text itself. */
const KEY = "aozora-playground-draft";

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
    showError("The browser has no room for this draft, so a reload would lose it.");
  }
}
