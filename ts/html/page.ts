import type { Block, Line } from "../model/blocks.ts";
import { linesIn } from "../model/blocks.ts";
import type { Lose } from "../model/losses.ts";
import { plainText } from "../model/nodes.ts";
import { withNames } from "../model/title.ts";
import { Contents } from "./contents.ts";
import { escapeHtml } from "./escape.ts";
import type { HtmlOptions } from "./options.ts";
import { htmlShell } from "./shell.ts";
import { PAGE_STYLESHEET, STYLESHEET } from "./stylesheet.ts";
import { HtmlWriter } from "./writer.ts";

function inPage(body: string, { vertical }: HtmlOptions, title: string, author?: string): string {
  const root = vertical ? ' class="aozora-vertical"' : "";
  const head = author ? `<meta name="author" content="${escapeHtml(author)}">\n` : "";
  const style = PAGE_STYLESHEET + STYLESHEET;
  return htmlShell({ root, head, title, style }, `<body class="aozora">\n${body}`);
}

const UNTITLED = "無題";

const field = (header: Line[], name: string): string =>
  plainText(header.find(({ role }) => role === name)?.children ?? []).trim();

const asFragment = (html: string, { vertical }: HtmlOptions): string =>
  vertical ? `<div class="aozora aozora-vertical">\n${html}</div>\n` : html;

/** Markdown's HTML, under its header if it has one. */
export function wrapInPage(html: string, header: Block[], options: HtmlOptions): string {
  const blocks = [...withNames(header, options)];
  const [top, lines] = [new HtmlWriter(options).blocks(blocks), blocks.flatMap(linesIn)];
  if (options.fragment) return asFragment(top + html, options);
  const body = `${top}<main class="aozora-markdown">\n${html}</main>\n`;
  return inPage(body, options, field(lines, "title") || UNTITLED, field(lines, "author"));
}

/** `untitled` is the page's title if the work has no header. */
export function writeHtml(
  work: Iterable<Block>,
  options: HtmlOptions,
  { untitled = UNTITLED, lose }: { untitled?: string; lose?: Lose } = {},
): string {
  const blocks = withNames(work, options);
  const contents = new Contents();
  const writer = new HtmlWriter(
    options,
    options.fragment ? undefined : (level, text) => contents.add(level, text),
    lose,
  );
  if (options.fragment) return asFragment(writer.blocks(blocks), options);

  const parts = { header: "", legend: "", body: "", colophon: "" };
  let header: Line[] = [];
  for (const block of blocks) {
    const { type } = block;
    if (type === "header") header = linesIn(block);
    // What stands above the legend stays above it.
    if (type === "legend") [parts.header, parts.body] = [parts.header + parts.body, ""];
    parts[type === "header" || type === "legend" || type === "colophon" ? type : "body"] +=
      writer.block(block);
  }

  const page = `${parts.header}${contents.toHtml()}${parts.legend}<main>\n${parts.body}</main>\n${parts.colophon}`;
  return inPage(page, options, field(header, "title") || untitled, field(header, "author"));
}
