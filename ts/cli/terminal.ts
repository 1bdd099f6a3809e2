// Output for people. Text from a file is never allowed to control the terminal.

import { visible } from "../html/escape.ts";

export function printable(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, visible);
}

/** For a name or a message, which must stay on its line. */
export function oneLine(text: string): string {
  return printable(text).replaceAll("\n", "␊");
}

function usesColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY === true && TERM !== "dumb";
}

/** Whether a person reads stdout, rather than a program. */
export const isForEyes = (): boolean => process.stdout.isTTY === true || usesColor();

/** `code` is an SGR parameter, such as `1;31`. */
export function paint(code: string, text: string): string {
  return usesColor() && text !== "" ? `\x1b[${code}m${text}\x1b[0m` : text;
}

/** Await it in a loop, so that a slow reader holds the writer back. */
export function print(text: string | Uint8Array): Promise<unknown> {
  return new Promise((written) => process.stdout.write(text, written));
}

/** A work's own text: as it is into a file or a pipe, but harmless on a terminal. */
export function printText(text: string): void {
  print(process.stdout.isTTY ? printable(text.replace(/\r\n?/g, "\n")) : text);
}
