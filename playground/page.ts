export const element = <T extends HTMLElement = HTMLElement>(id: string): T =>
  document.getElementById(id) as T;

export const reasonOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

let failedAt = 0;

/** A failure stays for a while, so that the next count does not wipe it. */
export function showStatus(text: string, failed = false): void {
  if (!failed && Date.now() - failedAt < 3000) return;
  if (failed) failedAt = Date.now();
  element("status").textContent = text;
  element("status").classList.toggle("failed", failed);
}

export const showError = (error: unknown): void => showStatus(reasonOf(error), true);

export const chosenDialect = (): "web" | "aozora" =>
  element<HTMLInputElement>("web").checked ? "web" : "aozora";
