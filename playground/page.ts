import { saidBy } from "../ts/report/report.ts";
import { localeOf, type Message, say } from "../ts/report/words.ts";

export const element = <T extends HTMLElement = HTMLElement>(id: string): T =>
  document.getElementById(id) as T;

/** `?lang=ja` counts before the browser's language. */
export const locale = localeOf(
  new URLSearchParams(location.search).get("lang") ?? navigator.language,
);

export const shown = (said: Message): string => say(said, locale);

/** Children that are strings stay text. */
export function tag<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

const STATUS_MS = 6000;
let fading: ReturnType<typeof setTimeout> | undefined;

/** A failure stays until it is clicked, or until there is other news. */
export function showStatus(said: Message, failed = false): void {
  const status = element("status");
  const clear = (): void => status.replaceChildren();
  status.textContent = shown(said);
  status.classList.toggle("failed", failed);
  status.onclick = clear;
  clearTimeout(fading);
  if (!failed) fading = setTimeout(clear, STATUS_MS);
}

export const showError = (error: unknown): void => showStatus(saidBy(error), true);
