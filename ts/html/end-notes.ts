import { escapeHtml } from "./escape.ts";

export const NOTE_MODES = ["inline", "end", "none"] as const;
export type NoteMode = (typeof NOTE_MODES)[number];

/** Takes the notes out of the text. Each leaves a numbered link, and links back to it. */
export class EndNotes {
  readonly bodies: string[] = [];
  readonly #epub: boolean;

  /** In an EPUB, the types of link and note make a reader show it as a pop-up. */
  constructor(epub = false) {
    this.#epub = epub;
  }

  #type(name: string): string {
    return this.#epub ? ` epub:type="${name}"` : "";
  }

  /** Returns the link. */
  add(body: string): string {
    const number = this.bodies.push(body);
    return `<a class="aozora-note-mark" id="mark-${number}" href="#note-${number}" role="doc-noteref"${this.#type("noteref")}>＊${number}</a>`;
  }

  items(): string[] {
    return this.bodies.map(
      (body, index) =>
        `<div class="aozora-end-note" id="note-${index + 1}"${this.#type("footnote")}><p><a href="#mark-${index + 1}" role="doc-backlink">＊${index + 1}</a>　${escapeHtml(body)}</p></div>\n`,
    );
  }

  toHtml(): string {
    if (this.bodies.length === 0) return "";
    return `<section class="aozora-end-notes" aria-label="注">\n${this.items().join("")}</section>\n`;
  }
}
