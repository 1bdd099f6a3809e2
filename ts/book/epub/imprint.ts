// A manuscript's colophon (奥付), as a page and as metadata.

import { escapeHtml } from "../../html/escape.ts";
import { authorOf } from "../assemble.ts";
import type { Book } from "../book.ts";
import { calendarDate, type Imprint, imprintRows, validIsbn } from "../imprint.ts";

/** The page is horizontal in any book, since it is mostly numbers and addresses. */
export function imprintHtml(book: Book, imprint: Imprint): string {
  const rows = imprintRows(imprint, authorOf(book)).map(
    ([label, value]) =>
      `<tr><th scope="row">${label}</th><td>${escapeHtml(value).replace(/\r?\n/g, "<br/>")}</td></tr>\n`,
  );
  return `<div class="aozora-imprint">
<p class="aozora-imprint-title">${escapeHtml(book.title)}</p>
<table>
${rows.join("")}</table>
</div>
`;
}

export function imprintMetadata({ date, publisher, printer, isbn }: Imprint = {}): string[] {
  const [day, figures] = [calendarDate(date), validIsbn(isbn)];
  return [
    publisher && `<dc:publisher>${escapeHtml(publisher)}</dc:publisher>`,
    day && `<dc:date>${day}</dc:date>`,
    printer && `<dc:contributor id="printer">${escapeHtml(printer)}</dc:contributor>`,
    printer && '<meta refines="#printer" property="role" scheme="marc:relators">prt</meta>',
    figures && `<dc:identifier id="isbn">urn:isbn:${figures}</dc:identifier>`,
  ].flatMap((line) => line || []);
}
