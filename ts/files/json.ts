import { readFileSync } from "node:fs";

/** JSON escapes the controls below a space by itself, but not those from DEL up. */
export function json(value: unknown, indent = 2): string {
  const text = JSON.stringify(value, null, indent);
  return `${text.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`)}\n`;
}

export function readJson(path: string): unknown {
  const text = readFileSync(path, "utf8").replace(/^\uFEFF/, "");
  try {
    return JSON.parse(text);
  } catch (cause) {
    const cutShort = text.trim() === "" || !/[}\]]\s*$/.test(text);
    const offset = Number(/position (\d+)/.exec(String(cause))?.[1] ?? text.length);
    throw new Error(
      cutShort
        ? `${path} is empty or cut short, and so is not JSON.`
        : `${path} is not JSON from line ${text.slice(0, offset).split("\n").length} on.`,
      { cause },
    );
  }
}
