import { type Block, type Line, linesIn } from "../model/blocks.ts";
import type { Lose } from "../model/losses.ts";
import { plainText } from "../model/nodes.ts";
import { UNTITLED, withNames } from "../model/title.ts";
import { Contents } from "./contents.ts";
import { EndNotes } from "./end-notes.ts";
import { escapeHtml } from "./escape.ts";
import type { NameHeading } from "./inline.ts";
import type { HtmlOptions } from "./options.ts";
import { inRuns } from "./runs.ts";
import { htmlShell } from "./shell.ts";
import { PAGE_STYLESHEET, STYLESHEET } from "./stylesheet.ts";
import { verticalForms } from "./vertical-forms.ts";
import { HtmlWriter } from "./writer.ts";

/** Browsers scroll only up and down by the wheel, and vertical text runs to the left. */
const WHEEL = `<script>addEventListener("wheel", (event) => {
  if (event.ctrlKey || Math.abs(event.deltaX) >= Math.abs(event.deltaY)) return;
  scrollBy(-event.deltaY * [1, 32, innerWidth][event.deltaMode], 0);
}, { passive: true });</script>
`;

function inPage(body: string, { vertical }: HtmlOptions, title: string, author?: string): string {
  const root = vertical ? ' class="aozora-vertical"' : "";
  const head = author ? `<meta name="author" content="${escapeHtml(author)}">\n` : "";
  const style = PAGE_STYLESHEET + STYLESHEET;
  return htmlShell(
    { root, head, title, style },
    `<body class="aozora">\n${body}${vertical ? WHEEL : ""}`,
  );
}

const field = (header: Line[], name: string): string =>
  plainText(header.find(({ role }) => role === name)?.children ?? []).trim();

const inForm = (html: string, { vertical }: HtmlOptions): string =>
  vertical ? verticalForms(html) : html;

const asFragment = (html: string, { vertical }: HtmlOptions): string =>
  vertical ? `<div class="aozora aozora-vertical">\n${html}</div>\n` : html;

/** Markdown's HTML, under its header if it has one. */
export function wrapInPage(written: string, header: Block[], options: HtmlOptions): string {
  const html = inForm(written, options);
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
  const endNotes = new EndNotes();
  if (options.fragment)
    return asFragment(
      new HtmlWriter(options, { lose, endNotes }).blocks(blocks) +
        inForm(endNotes.toHtml(), options),
      options,
    );

  const nameHeading: NameHeading = (level, text) => contents.add(level, text);
  const writer = new HtmlWriter(options, { nameHeading, lose, endNotes, runs: true });
  const parts = { header: "", legend: "", colophon: "" };
  const body: string[] = [];
  let header: Line[] = [];
  for (const block of blocks) {
    const { type } = block;
    if (type === "header") header = linesIn(block);
    // What stands above the legend stays above it.
    if (type === "legend") parts.header += body.splice(0).join("");
    if (type === "header" || type === "legend" || type === "colophon")
      parts[type] += writer.block(block);
    else body.push(writer.block(block));
  }

  const page = `${parts.header}${inForm(contents.toHtml(), options)}${parts.legend}<main>\n${inRuns(body)}</main>\n${inForm(endNotes.toHtml(), options)}${parts.colophon}`;
  return inPage(page, options, field(header, "title") || untitled, field(header, "author"));
}
