// Writes a book's blocks with the one HTML writer, and gathers its contents and notes on the way.

import type { Entry } from "../html/contents.ts";
import { EndNotes } from "../html/end-notes.ts";
import { escapeHtml } from "../html/escape.ts";
import type { Markup } from "../html/markup.ts";
import { verticalForms } from "../html/vertical-forms.ts";
import { HtmlWriter } from "../html/writer.ts";
import type { Block } from "../model/blocks.ts";
import { loseInto } from "../model/losses.ts";
import type { Report } from "../report/report.ts";
import type { Book, Section } from "./book.ts";
import { halves } from "./halves.ts";

const LONGEST_ENTRY = 200;

/** Something to link to at the top of what follows it. */
export const anchor = (id: string): string => `<div class="aozora-anchor" id="${id}"></div>`;

export class Typesetter {
  readonly entries: Entry[] = [];
  readonly notes: EndNotes;
  readonly #book: Book;
  readonly #writer: HtmlWriter;
  readonly #losses: Report[] = [];
  #ids = 0;

  constructor(book: Book, markup: Markup) {
    const lose = loseInto(this.#losses);
    this.#book = book;
    this.notes = new EndNotes(markup.xml);
    this.#writer = new HtmlWriter(
      {
        rubyBrackets: false,
        notes: book.notes,
        autoUpright: book.vertical,
        vertical: book.vertical,
      },
      { markup, lose, endNotes: this.notes, nameHeading: (level, text) => this.enter(level, text) },
    );
  }

  /** Adds an entry to the contents, and returns the id that it leads to. */
  enter(level: number, text: string): string {
    const id = `h-${++this.#ids}`;
    const brief = [...text.trim().slice(0, 2 * LONGEST_ENTRY)].slice(0, LONGEST_ENTRY).join("");
    if (brief !== "") this.entries.push({ level, text: brief, id });
    return id;
  }

  /** The HTML of a block, in several pieces if it would be longer than `limit`. */
  pieces(block: Block, limit: number): string[] {
    const lists = [this.entries, this.notes.bodies, this.#losses];
    const [entries, notes, losses] = lists.map(({ length }) => length);
    const html = this.#writer.block(block);
    const parts = html.length > limit ? halves(block) : [];
    if (parts.length === 0) {
      this.#order(entries, html);
      return [html];
    }
    [this.entries.length, this.notes.bodies.length, this.#losses.length] = [entries, notes, losses];
    return parts.flatMap((part) => this.pieces(part, limit));
  }

  /** A heading within another is named first, and stands second. */
  #order(from: number, html: string): void {
    if (this.entries.length - from < 2) return;
    const byId = new Map(this.entries.splice(from).map((entry) => [entry.id, entry]));
    for (const [, id] of html.matchAll(/ id="(h-\d+)"/g))
      if (byId.has(id)) this.entries.push(byId.get(id) as Entry);
  }

  section({ label, blocks, source }: Section, limit = Number.POSITIVE_INFINITY): string[] {
    const pieces = (label ? [anchor(this.enter(0, label))] : []).concat(
      blocks.flatMap((block) => this.pieces(block, limit)),
    );
    for (const loss of this.#losses.splice(0)) this.#book.reports.push({ source, ...loss });
    return pieces;
  }

  titlePage(limit = Number.POSITIVE_INFINITY): string[] {
    return this.pieces({ type: "header", children: this.#book.header }, limit);
  }

  /** The colophon may have notes too, so it is written before they are, and follows them. */
  backMatter(limit = Number.POSITIVE_INFINITY): { notes: string[]; colophon: string[] } {
    const count = this.entries.length;
    const colophon = this.#book.colophon.flatMap((block) => this.pieces(block, limit));
    this.entries.length = count;
    const items = this.notes
      .items()
      .map((item) => (this.#book.vertical ? verticalForms(item) : item));
    const heading = (text: string): string =>
      `<h2 class="aozora-back-heading" id="${this.enter(0, text)}">${escapeHtml(text)}</h2>\n`;
    return {
      notes: items.length > 0 ? [heading("注"), ...items] : [],
      colophon: colophon.length > 0 ? [anchor(this.enter(0, "奥付")), ...colophon] : [],
    };
  }
}
