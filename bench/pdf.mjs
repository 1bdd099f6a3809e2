// Each novel as a PDF, and as an EPUB.

import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { medians, run } from "./command.mjs";
import { rounds, seconds, table } from "./measure.mjs";

const ROUNDS = rounds(3);

export function pdfs(novels) {
  const folder = mkdtempSync(join(tmpdir(), "aozora-"));
  const input = join(folder, "novel.txt");
  const make = (name) =>
    medians(ROUNDS, () => {
      const output = join(folder, name);
      rmSync(output, { force: true });
      return { ...run(["book", input, "-o", output]), size: statSync(output).size / 1e6 };
    });
  const rows = novels.map(({ name, texts: [text] }) => {
    writeFileSync(input, text);
    const [pdf, epub] = [make("book.pdf"), make("book.epub")];
    return {
      work: name,
      "PDF (s)": seconds(pdf.elapsed),
      "peak memory (MB)": Math.round(pdf.memory),
      "file (MB)": pdf.size.toFixed(1),
      "EPUB (s)": seconds(epub.elapsed),
    };
  });
  rmSync(folder, { recursive: true });
  table(`PDF (median of ${ROUNDS})`, rows);
}
