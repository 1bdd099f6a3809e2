import { readHeader } from "../document/header.ts";
import type { Source } from "../document/source.ts";
import { Contents } from "./contents.ts";
import { escapeHtml } from "./escape.ts";
import type { HtmlOptions } from "./options.ts";
import { PAGE_STYLESHEET, STYLESHEET } from "./stylesheet.ts";
import { WorkRenderer } from "./work.ts";

function fragment(source: Source, options: HtmlOptions): string {
  const work = new WorkRenderer(source, options);
  const html = [work.header(), work.legend(), work.body(), work.colophon()].join("");
  return options.vertical ? `<div class="aozora aozora-vertical">\n${html}</div>\n` : html;
}

function page(source: Source, options: HtmlOptions, untitled: string): string {
  const contents = new Contents();
  const work = new WorkRenderer(source, options, (level, text) => contents.add(level, text));
  const [header, legend, body, colophon] = [
    work.header(),
    work.legend(),
    work.body(),
    work.colophon(),
  ];
  const entries = readHeader(source);
  const title = entries[0]?.text || untitled;
  const author = entries.find(({ role }) => role === "author")?.text;
  return `<!DOCTYPE html>
<html lang="ja"${options.vertical ? ' class="aozora-vertical"' : ""}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${author ? `<meta name="author" content="${escapeHtml(author)}">\n` : ""}<title>${escapeHtml(title)}</title>
<style>${PAGE_STYLESHEET}${STYLESHEET}</style>
</head>
<body class="aozora">
${header}${contents.toHtml()}${legend}<main>
${body}</main>
${colophon}</body>
</html>
`;
}

/** `untitled` is the page's title if the work has no header. */
export function renderHtml(source: Source, options: HtmlOptions, untitled = "無題"): string {
  return options.fragment ? fragment(source, options) : page(source, options, untitled);
}
