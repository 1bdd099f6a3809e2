// The pages of the two manuals, and the code in them.

import { readdirSync, readFileSync } from "node:fs";
import MarkdownIt from "markdown-it";

const pagesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${folder}/${name}`);

export const ENGLISH = ["README.md", ...pagesIn("docs")];
export const JAPANESE = ["README.ja.md", ...pagesIn("docs/ja")];

export const read = (page) => readFileSync(page, "utf8");

const markdown = new MarkdownIt({ html: true });
const parsed = new Map();

/** Blocks, each followed by what is inside its lines. */
export function tokensOf(page) {
  if (!parsed.has(page))
    parsed.set(
      page,
      markdown.parse(read(page), {}).flatMap((token) => [token, ...(token.children ?? [])]),
    );
  return parsed.get(page);
}

export const blocks = (pages, ...languages) =>
  pages.flatMap((page) =>
    tokensOf(page)
      .filter(({ type, info }) => type === "fence" && languages.includes(info))
      .map(({ content }) => ({ page, code: content })),
  );

/** The lines of the shell's blocks that start our command. */
export const commandsIn = (pages) =>
  blocks(pages, "sh").flatMap(({ page, code }) =>
    code
      .split("\n")
      .filter((line) => line.startsWith("aozora-ts "))
      .map((line) => ({ page, line })),
  );

/** The words of a line's first command, up to a pipe, a redirection or a comment. */
export function wordsOf(line) {
  const words = line.match(/(?:"(?:\\.|[^"\\])*"|'[^']*'|[^ "'])+/g) ?? [];
  const end = words.findIndex((word) => /^[|>#&;]/.test(word));
  return words
    .slice(0, end < 0 ? undefined : end)
    .map((word) =>
      word.replace(
        /"((?:\\.|[^"\\])*)"|'([^']*)'/g,
        (_, double, single) => single ?? double.replace(/\\(["\\$])/g, "$1"),
      ),
    );
}
