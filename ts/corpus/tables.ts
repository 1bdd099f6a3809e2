// The files that cover all works. They grow under temporary names, and take their own when whole.

import { closeSync, openSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { renamePatiently } from "../files/in-use.ts";
import { temporaryName } from "../files/outputs.ts";
import type { Entry } from "./catalog.ts";
import { BOM, csv } from "./csv.ts";
import { type Extract, GAIJI_COLUMNS, RUBY_COLUMNS } from "./extract.ts";

// biome-ignore format: in the order of the file
const WORK_COLUMNS = [
  "id", "title", "subtitle", "author", "translator", "first_published_in", "first_published_on",
  "source_edition", "source_publisher", "source_published_on", "typist", "proofreader",
  "characters", "rubies", "source_path",
] as const;

export class Tables {
  readonly #files: { path: string; descriptor: number }[];

  /** `further` are columns of the works that come after our own. */
  constructor(out: string, further: string[]) {
    this.#files = ["works.csv", "works.jsonl", "rubies.csv", "gaiji.csv"].map((name) => {
      const path = join(out, name);
      return { path, descriptor: openSync(temporaryName(path), "w") };
    });
    this.#append([
      BOM + csv([[...WORK_COLUMNS, ...further]]),
      "",
      BOM + csv([RUBY_COLUMNS]),
      BOM + csv([GAIJI_COLUMNS]),
    ]);
  }

  #append(texts: string[]): void {
    for (const [index, text] of texts.entries())
      if (text !== "") writeFileSync(this.#files[index].descriptor, text);
  }

  add(id: string, path: string, { metadata, rubies, gaiji }: Extract, further: Entry = {}): void {
    const work = { id, ...metadata, source_path: path, ...further };
    this.#append([
      csv([
        [
          ...WORK_COLUMNS.map((column) => work[column]),
          ...Object.values(further).map((cell) => String(cell ?? "")),
        ],
      ]),
      `${JSON.stringify(work)}\n`,
      rubies,
      gaiji,
    ]);
  }

  close(whole: boolean): void {
    const files = this.#files.splice(0);
    for (const { descriptor } of files) closeSync(descriptor);
    try {
      if (whole) for (const { path } of files) renamePatiently(temporaryName(path), path);
    } finally {
      for (const { path } of files) rmSync(temporaryName(path), { force: true });
    }
  }
}
