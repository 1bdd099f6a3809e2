import { localeOf } from "../ts/report/words.ts";
import { translate } from "../ts/words/translate.ts";

export const element = <T extends HTMLElement = HTMLElement>(id: string): T =>
  document.getElementById(id) as T;

/** `?lang=ja` counts before the browser's language. */
export const locale = localeOf(
  new URLSearchParams(location.search).get("lang") ?? navigator.language,
);

export const say = (message: string): string => translate(message, locale);

/** Puts the page's own words into the user's language, before any text of theirs is in it. */
export function translatePage(): void {
  document.documentElement.lang = locale;
  for (const each of document.querySelectorAll("title, h1, button, label")) {
    const text = each.lastChild as Text;
    text.data = text.data.replace(/\S.*/, say);
  }
  for (const each of document.querySelectorAll("[aria-label]"))
    each.ariaLabel = say(each.ariaLabel ?? "");
}

export const reasonOf = (error: unknown): string =>
  say(error instanceof Error ? error.message : String(error));

let failedAt = 0;

/** A failure stays for a while, so that the next count does not wipe it. */
export function showStatus(text: string, failed = false): void {
  if (!failed && Date.now() - failedAt < 3000) return;
  if (failed) failedAt = Date.now();
  element("status").textContent = failed ? text : say(text);
  element("status").classList.toggle("failed", failed);
}

export const showError = (error: unknown): void => showStatus(reasonOf(error), true);

export const chosenDialect = (): "web" | "aozora" =>
  element<HTMLInputElement>("web").checked ? "web" : "aozora";
