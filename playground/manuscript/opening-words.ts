// The words that a text goes by until it is given a name.

import markdownIt from "markdown-it";
import { addFrontMatter } from "../../ts/formats/markdown/front-matter.ts";
import type { SourceFormat } from "../../ts/formats/source-buffer.ts";

/** Names are shown while the user types, so only the top of a text is read. */
const TOP = 8000;

const blocks = new markdownIt({ html: true }).disable("inline").use(addFrontMatter);

/** The title in the front matter, then the blocks without their marks. */
function markdownWords(text: string): string {
  const tokens = blocks.parse(text, {});
  const fields = tokens[0]?.meta?.fields as Map<unknown, unknown> | undefined;
  const title = fields?.get("title");
  const prose = tokens.filter(({ type }) => type === "inline").map(({ content }) => content);
  return [typeof title === "string" ? title : "", ...prose].join("\n");
}

/** A rule or a row of ornaments names nothing, so the line must have a letter or a digit. */
export function openingWords(text: string, format: SourceFormat): string {
  const top = text.slice(0, TOP);
  const lines = (format === "markdown" ? markdownWords(top) : top).split("\n");
  const line = lines.find((each) => /[\p{L}\p{N}]/u.test(each)) ?? "";
  return /\S.{0,39}/u.exec(line)?.[0].trimEnd() ?? "";
}
