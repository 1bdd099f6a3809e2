import { saidBy } from "../ts/report/report.ts";
import { localeOf, type Message, say } from "../ts/report/words.ts";

export const element = <T extends HTMLElement = HTMLElement>(id: string): T =>
  document.getElementById(id) as T;

/** `?lang=ja` counts before the browser's language. */
export const locale = localeOf(
  new URLSearchParams(location.search).get("lang") ?? navigator.language,
);

export const shown = (said: Message): string => say(said, locale);

let failedAt = 0;

/** A failure stays for a while, so that the next count does not wipe it. */
export function showStatus(said: Message, failed = false): void {
  if (!failed && Date.now() - failedAt < 3000) return;
  if (failed) failedAt = Date.now();
  element("status").textContent = shown(said);
  element("status").classList.toggle("failed", failed);
}

export const showError = (error: unknown): void => showStatus(saidBy(error), true);

export const chosenDialect = (): "web" | "aozora" =>
  element<HTMLInputElement>("web").checked ? "web" : "aozora";
