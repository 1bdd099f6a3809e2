import { filled, words } from "../report/words.ts";
import { fileError } from "./errors.ts";
import { readPatiently } from "./in-use.ts";

// biome-ignore format: a table
const SAYS = {
  cut: words("{path} is empty or cut short, and so is not JSON.", "{path} は空か途中で切れているため、JSON として読み込めません。"),
  invalid: words("{path} is not JSON from line {line} on.", "{path} は {line} 行目以降を JSON として読み込めません。"),
};

/** JSON escapes the controls below a space by itself, but not those from DEL up. */
export function json(value: unknown, indent = 2): string {
  const text = JSON.stringify(value, null, indent);
  return `${text.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`)}\n`;
}

export function readJson(path: string): unknown {
  const text = readPatiently(path)
    .toString()
    .replace(/^\uFEFF/, "");
  try {
    return JSON.parse(text);
  } catch (cause) {
    const cutShort = text.trim() === "" || !/[}\]]\s*$/.test(text);
    const offset = Number(/position (\d+)/.exec(String(cause))?.[1] ?? text.length);
    const line = text.slice(0, offset).split("\n").length;
    throw fileError(
      "invalid-json",
      cutShort ? filled(SAYS.cut, { path }) : filled(SAYS.invalid, { path, line }),
    );
  }
}
