import type { TextBuffer } from "../document/text-buffer.ts";
import { readHeader } from "../work/header.ts";
import { Contents } from "./contents.ts";
import { escapeHtml } from "./escape.ts";
import type { HtmlOptions } from "./options.ts";
import { PAGE_STYLESHEET, STYLESHEET } from "./stylesheet.ts";
import { WorkRenderer } from "./work.ts";

function inPage(body: string, { vertical }: HtmlOptions, title: string, author?: string): string {
  return `<!DOCTYPE html>
<html lang="ja"${vertical ? ' class="aozora-vertical"' : ""}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${author ? `<meta name="author" content="${escapeHtml(author)}">\n` : ""}<title>${escapeHtml(title)}</title>
<style>${PAGE_STYLESHEET}${STYLESHEET}</style>
</head>
<body class="aozora">
${body}</body>
</html>
`;
}

const UNTITLED = "無題";

/** Some HTML as a fragment, or Markdown's as a page, as the options ask. */
export function wrapInPage(html: string, options: HtmlOptions): string {
  if (!options.fragment)
    return inPage(`<main class="aozora-markdown">\n${html}</main>\n`, options, UNTITLED);
  return options.vertical ? `<div class="aozora aozora-vertical">\n${html}</div>\n` : html;
}

/** `untitled` is the page's title if the work has no header. */
export function renderHtml(buffer: TextBuffer, options: HtmlOptions, untitled = UNTITLED): string {
  const contents = new Contents();
  const work = new WorkRenderer(
    buffer,
    options,
    options.fragment ? undefined : (level, text) => contents.add(level, text),
  );
  const [header, legend, body, colophon] = [
    work.header(),
    work.legend(),
    work.body(),
    work.colophon(),
  ];
  if (options.fragment) return wrapInPage(header + legend + body + colophon, options);
  const entries = readHeader(buffer);
  const author = entries.find(({ role }) => role === "author")?.text;
  const page = `${header}${contents.toHtml()}${legend}<main>\n${body}</main>\n${colophon}`;
  return inPage(page, options, entries[0]?.text || untitled, author);
}
