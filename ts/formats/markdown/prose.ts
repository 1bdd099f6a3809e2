// Markdown with all but its prose masked. This file finds the blocks, and prose-inline.ts the rest.

import markdownIt, { type Token } from "markdown-it";
import { MaskedBuffer } from "../../document/masked-buffer.ts";
import { LITERAL, type LineRole, MARKUP, type Masked } from "../../document/masks.ts";
import type { BufferOptions } from "../../document/text-buffer.ts";
import type { Engine } from "../../syntax/engine.ts";
import { pageBreak } from "./denden.ts";
import { proseAround } from "./paragraphs.ts";
import { maskInline } from "./prose-inline.ts";

/** Raw HTML is not set on the page, so what follows a tag's line is still Markdown. */
const blocks = new markdownIt({ html: true, maxNesting: 100 }).disable(["inline", "html_block"]);
blocks.block.ruler.before("lheading", "denden_page_break", pageBreak);

/** YAML or TOML. It need not be valid, since a fix must leave it alone in any case. */
const FRONT_MATTER =
  /^--- *\n(?=(?:[ \t]*(?:#.*)?\n)*[^\s:：「『][^\n:。]*[:：])[\s\S]*?\n(?:---|\.\.\.) *(?=\n|$)|^\+\+\+ *\n[\s\S]*?\n\+\+\+ *(?=\n|$)/;
const FOOTNOTE = /^ {0,3}\[\^[^\]\s]+\]:[ \t]*/;
/** These may hold blank lines. */
const OPENER = /^[ \t]*<(?:!--|(script|style|pre|textarea)(?=[\s>]|$))/i;

/** Where a comment opens that goes on past its line, or -1. */
function openComment(text: string): number {
  const at = text.lastIndexOf("<!--");
  if (at < 0 || text.includes("-->", at)) return -1;
  const isCode = text.slice(0, at).split(/`+/).length % 2 === 0;
  return isCode ? -1 : at;
}

/** Leaves the lines that are settled here out of `rows`, which markdown-it then reads. */
function takeOut(rows: string[], output: string[], roles: LineRole[]): void {
  const take = (row: number, length = rows[row].length): void => {
    output[row] = MARKUP.repeat(length) + output[row].slice(length);
    rows[row] = rows[row].slice(length);
    roles[row] = "apart";
  };
  const matter = /^(---|\+\+\+)/.test(rows[0]) && FRONT_MATTER.exec(rows.join("\n"));
  for (const row of matter ? matter[0].split("\n").keys() : []) take(row);
  const lastCloser = rows.findLastIndex((text) => text.includes("-->"));
  let [fence, closer]: (string | undefined)[] = [];
  let inFootnote = false;
  for (const [row, text] of rows.entries()) {
    // A footnote goes on through indented lines, which are not code.
    const indent = inFootnote ? /^(?: {4}|\t)[ \t]*(?=\S)/.exec(text) : null;
    if (indent) take(row, indent[0].length);
    else if (text.trim() !== "") inFootnote = !fence && !closer && FOOTNOTE.test(text);
    const marks = closer ? undefined : /^ {0,3}(`{3,}(?!.*`)|~{3,})/.exec(text)?.[1];
    if (fence) fence = marks?.startsWith(fence) ? undefined : fence;
    else if (marks) fence = marks;
    else {
      const opener: RegExpExecArray | null = closer ? null : OPENER.exec(text);
      if (opener) closer = opener[1] ? `</${opener[1].toLowerCase()}>` : "-->";
      const end = closer ? text.toLowerCase().indexOf(closer) : -1;
      if (closer) take(row, end < 0 ? text.length : end + closer.length);
      else if (FOOTNOTE.test(text)) take(row, FOOTNOTE.exec(text)?.[0].length);
      if (end >= 0) closer = undefined;
      const comment = closer || row >= lastCloser ? -1 : openComment(rows[row]);
      if (comment < 0) continue;
      rows[row] = rows[row].slice(0, comment).padEnd(rows[row].length, MARKUP);
      closer = "-->";
    }
  }
}

function maskMarkdown(text: string, inline: (content: string, env: object) => string): Masked {
  const pieces = text.split(/(\r\n?|\n)/);
  const written = pieces.filter((_, index) => index % 2 === 0);
  const rows = written.map((row) => row.replaceAll("\0", LITERAL));
  // What no block claims is markup: a rule, a definition, a fence.
  const output = written.map((row) => (row.trim() === "" ? row : MARKUP.repeat(row.length)));
  const roles = written.map((row): LineRole => (row.trim() === "" ? "paragraph" : "apart"));
  const taken = written.map((): LineRole => "paragraph");
  takeOut(rows, output, taken);

  const env = {};
  const put = (row: number, at: number, masked: string): void => {
    const start = written[row].length - rows[row].length + at;
    output[row] = output[row].slice(0, start) + masked + output[row].slice(start + masked.length);
  };
  const putText = ({ content }: Token, first: number, role: LineRole): void => {
    const masked = inline(content, env).split("\n");
    for (const [index, line] of content.split("\n").entries()) {
      const row = first + index;
      // A tab in the indent has become spaces.
      const own = line.replace(/^[ \t]+/, "");
      const at = rows[row].lastIndexOf(own);
      if (at >= 0) put(row, at, masked[index].slice(line.length - own.length));
      roles[row] = taken[row] === "apart" ? "apart" : role;
      // Spaces before a paragraph are the writer's indent.
      if (roles[row] === "paragraph" && at > 0) put(row, 0, rows[row].slice(0, at));
    }
  };

  const tokens = blocks.parse(rows.join("\n"), env);
  let [row, column] = [0, 0];
  for (const [index, token] of tokens.entries()) {
    const { type, map, content } = token;
    if (type === "tr_open" && map) [row, column] = [map[0], 0];
    if ((type === "fence" || type === "code_block") && map) {
      const first = map[0] + Number(type === "fence");
      for (const [at, line] of content
        .split("\n")
        .slice(0, map[1] - first)
        .entries()) {
        const { length } = line.trimStart();
        put(first + at, rows[first + at].length - length, LITERAL.repeat(length));
      }
    }
    if (type !== "inline") continue;
    const { type: parent, tag, level } = tokens[index - 1];
    if (parent === "th_open" || parent === "td_open") {
      const at = rows[row].indexOf(content, column);
      if (at < 0 || content === "") continue;
      // The text of two cells does not meet.
      if (column > 0) put(row, column, LITERAL);
      put(row, at, inline(content, env));
      column = at + content.length;
    } else if (map) {
      const isHeading = parent === "heading_open";
      putText(token, map[0], isHeading ? Number(tag[1]) : level > 0 ? "apart" : "paragraph");
    }
  }
  return {
    text: pieces.map((piece, index) => (index % 2 === 0 ? output[index / 2] : piece)).join(""),
    roles,
  };
}

/** Markdown has its title in its front matter or a heading, so its first lines are never a header. */
export function markdownBuffer(
  engine: Engine,
  text: string,
  options: BufferOptions = {},
): MaskedBuffer {
  const inline = (content: string, env: object): string =>
    maskInline(content, env, options.dialect);
  return new MaskedBuffer(
    engine,
    text,
    { ...options, prose: true, header: false },
    { mask: (written) => maskMarkdown(written, inline), around: proseAround },
  );
}
