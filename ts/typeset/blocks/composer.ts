// Turns a book's blocks into strips, and gathers its end notes on the way.

import type { Book } from "../../book/book.ts";
import type { Block } from "../../model/blocks.ts";
import { type Inline, NOWHERE, text } from "../../model/nodes.ts";
import type { Fonts } from "../fonts/font.ts";
import type { Setter } from "../lines/line.ts";
import type { Grid, Item } from "../pages/flow.ts";
import { type Context, type Fill, SMALL, scaled } from "./context.ts";
import { Ledger } from "./ledger.ts";
import { labelWidth, setLabelled } from "./lists.ts";
import { noteLabel } from "./notes.ts";
import { setParagraph } from "./paragraphs.ts";
import { Stack } from "./stack.ts";
import { setBlocks } from "./walk.ts";

export interface FlowOptions {
  /** The index of the input, for reports. */
  source?: number;
  /** Of the type, against the grid's. Lines keep the grid's pitch. */
  scale?: number;
}

export class Composer {
  readonly #ledger: Ledger;

  constructor(
    readonly book: Book,
    readonly fonts: Fonts,
    readonly hang: boolean,
  ) {
    this.#ledger = new Ledger(book);
  }

  #context(grid: Grid): Context {
    const ledger = this.#ledger;
    const { size, pitch, characters } = grid;
    const setter: Setter = {
      fonts: this.fonts,
      vertical: this.book.vertical,
      hang: this.hang,
      size,
      pitch,
      pictures: this.book.pictures,
      note: (note) => ledger.notes.take(note, ledger.origin),
      report: (report) => ledger.report(report),
    };
    return {
      ledger,
      setter,
      grid,
      stack: new Stack(pitch),
      first: 0,
      rest: 0,
      end: characters * size,
      denied: 0,
      beyond: 0,
      size,
      variant: { family: "mincho", bold: false, italic: false },
      align: "justify",
      verbatim: false,
      around: [],
      enclosed: false,
    };
  }

  /** Headings get the ids `h-1`, `h-2` and so on. Reports are added to the book's. */
  flowOf(blocks: Block[], grid: Grid, { source = 0, scale = 1 }: FlowOptions = {}): Item[] {
    const context = scaled(this.#context(grid), scale);
    Object.assign(this.#ledger.origin, { source, line: undefined });
    setBlocks(blocks, context);
    return context.stack.finish();
  }

  /** The notes that `flowOf` has met so far, without a heading. */
  endNotes(grid: Grid): Item[] {
    const { notes, origin } = this.#ledger;
    const { vertical } = this.book;
    const context = this.#context({
      size: grid.size * SMALL,
      pitch: grid.pitch * SMALL,
      characters: Math.floor(grid.characters / SMALL),
      lines: Math.floor(grid.lines / SMALL),
    });
    const width = labelWidth(noteLabel(notes.atEnd.length, vertical), context);
    for (const [index, { body, source, line }] of notes.atEnd.entries()) {
      Object.assign(origin, { source, line });
      const number = index + 1;
      const children = noteLabel(number, vertical);
      const label: Inline = { type: "link", url: `#mark-${number}`, children, ...NOWHERE };
      const fill: Fill = (within) => setParagraph([text(body)], within);
      setLabelled([label], width, context, fill, `note-${number}`);
    }
    return context.stack.finish();
  }
}
