const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

// Controls and noncharacters are not valid in HTML, and a page may be printed to a terminal.
const UNSAFE = /[&<>"]|(?![\t\n\r])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu;

// A quick superset of the above.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const SUSPECT = /[&<>"\0-\x08\x0B\x0C\x0E-\x1F\x7F-\x9F\uD800-\uDFFF\uFDD0-\uFDEF\uFFFE\uFFFF]/;

/** A character that must not be written as it is, as one that can be: ESC becomes ␛. */
export function visible(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\uFFFD";
}

export function needsEscaping(text: string): boolean {
  return SUSPECT.test(text);
}

/** For text and for attribute values in double quotes. */
export function escapeHtml(text: string): string {
  if (!SUSPECT.test(text)) return text;
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? visible(character));
}

export function encodePath(path: string): string {
  return path.toWellFormed().split("/").map(encodeURIComponent).join("/");
}

/** A path that is not validly encoded is taken as it is. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
