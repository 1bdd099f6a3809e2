import type { MarkdownIt } from "markdown-it";
import { checked, expectType } from "./api/arguments.ts";
import { type MarkdownDocument, readMarkdown } from "./formats/markdown/document.ts";
import { addNotation } from "./formats/markdown/plugin.ts";
import type { MarkdownOptions } from "./formats/markdown/presets.ts";
import { loadBackend } from "./syntax/load.ts";

export type { MarkdownDocument, MarkdownOptions };

// A markdown-it plugin cannot wait, so the module does.
const { engine } = await loadBackend(undefined, false);

/** What the types of markdown-it 14 and 15 have in common. */
type AnyMarkdownIt = Record<"core" | "block" | "inline" | "renderer", object>;

/** Adds the notation to a markdown-it of your own. */
export default function aozora(
  md: AnyMarkdownIt,
  options: Pick<MarkdownOptions, "dialect"> = {},
): void {
  addNotation(md as MarkdownIt, engine, checked(options).dialect);
}

export function parseMarkdown(source: string, options: MarkdownOptions = {}): MarkdownDocument {
  expectType("The source", source, "string");
  return readMarkdown(engine, source, checked(options)).document;
}
