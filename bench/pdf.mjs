// A novel's PDF against its EPUB, and the PDF of ten times as much.

import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tenfold } from "./edits.mjs";
import { run } from "./library.mjs";
import { median, ms, table, times } from "./measure.mjs";

const ROUNDS = 3;

export function pdfs(novels) {
  const folder = mkdtempSync(join(tmpdir(), "aozora-"));
  const make = (text, name) => {
    const [input, output] = ["novel.txt", name].map((each) => join(folder, each));
    writeFileSync(input, text);
    rmSync(output, { force: true });
    return { ...run(["book", input, "-o", output]), size: statSync(output).size / 1e6 };
  };
  const rowOf = (work, text, count) => {
    const rounds = Array.from({ length: count }, () => ({
      epub: make(text, "book.epub"),
      pdf: make(text, "book.pdf"),
    }));
    const of = (value) => median(rounds.map(value));
    return {
      work,
      "EPUB ms": ms(of(({ epub }) => epub.cpu)),
      "PDF ms": ms(of(({ pdf }) => pdf.cpu)),
      ratio: times(of(({ epub, pdf }) => pdf.cpu / epub.cpu)),
      "peak MB": ms(of(({ pdf }) => pdf.memory)),
      "file MB": of(({ pdf }) => pdf.size).toFixed(1),
    };
  };
  const [shortest] = novels.toSorted((a, b) => a.texts[0].length - b.texts[0].length);
  table("CPU time of a PDF, against the EPUB", [
    ...novels.map(({ name, texts: [text] }) => rowOf(name, text, ROUNDS)),
    rowOf(`${shortest.name} × 10`, tenfold(shortest.texts[0]), 1),
  ]);
  rmSync(folder, { recursive: true });
}
