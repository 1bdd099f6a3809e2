// What is counted and collected through a whole book: headings, notes and reports.

import type { Book } from "../../book/book.ts";
import type { Report } from "../../report/report.ts";
import type { Bookmark } from "../placed.ts";
import { Notes, type Origin } from "./notes.ts";

const LONGEST_ENTRY = 200;

export class Ledger {
  readonly notes: Notes;
  /** Of what is being set. */
  readonly origin: Origin = { source: 0, line: undefined };
  readonly #reports: Book["reports"];
  #headings = 0;
  #trials = 0;

  constructor({ notes, vertical, reports }: Book) {
    this.notes = new Notes(notes, vertical);
    this.#reports = reports;
  }

  report(report: Report): void {
    this.#reports.push({ ...report, ...this.origin });
  }

  /** A heading without words has none. */
  bookmark(level: number, words: string): Bookmark | undefined {
    const text = [...words.trim().slice(0, 2 * LONGEST_ENTRY)].slice(0, LONGEST_ENTRY).join("");
    return text === "" ? undefined : { level, text, id: `h-${++this.#headings}` };
  }

  /** Nothing that holds blocks is measured within a trial, or each level would double the work. */
  get inTrial(): boolean {
    return this.#trials > 0;
  }

  /** Sets something only to measure it, and forgets what that collected. */
  trial<Result>(set: () => Result): Result {
    const [notes, reports, headings] = [
      this.notes.atEnd.length,
      this.#reports.length,
      this.#headings,
    ];
    this.#trials++;
    const result = set();
    this.#trials--;
    this.notes.atEnd.length = notes;
    this.#reports.length = reports;
    this.#headings = headings;
    return result;
  }
}
