// Saving the manuscript as a PDF: the choice of pages, and loading the typesetter.

import { Failure } from "../../ts/report/report.ts";
import { type Message, message } from "../../ts/report/words.ts";
import { PAPER_NAMES, type PaperName } from "../../ts/typeset/pages/options.ts";
import { shown } from "../page.ts";
import type { PdfMaker } from "../pdf-script.ts";
import { download } from "./saving.ts";
import type { Session } from "./session.ts";
import { aside, button, make, openDialog, row } from "./widgets.ts";
import { bookFile } from "./write-files.ts";

/** pdf.js defines it. */
declare const aozoraPdf: PdfMaker | undefined;

export const PDF = message("Save as PDF", "PDF で保存");

// biome-ignore format: a table
const SAYS = {
  paper: message("Paper", "判型"),
  columns: message("Two columns", "2 段組みにする"),
  print: message("For a print shop (3 mm of bleed, grey, a multiple of four pages, no cover)", "印刷所への入稿用（塗り足し 3 mm、グレースケール、4 の倍数ページ、表紙なし）"),
  font: message("The type is Noto Serif JP. It is loaded the first time, and is about 13 MB.", "書体は Noto Serif JP です。初回のみ約 13 MB を読み込みます。"),
  save: message("Save", "保存"),
  working: message("Setting the pages…", "組版しています…"),
  unloaded: message("The font could not be loaded. Check the connection, and try again.", "フォントを読み込めませんでした。通信状態を確認して、もう一度お試しください。"),
};

const PAPERS: Record<PaperName, Message> = {
  bunko: message("Bunko (105 × 148 mm)", "文庫（105 × 148 mm）"),
  shinsho: message("Shinsho (103 × 182 mm)", "新書（103 × 182 mm）"),
  b6: message("B6 (128 × 182 mm)", "B6（128 × 182 mm）"),
  a5: message("A5 (148 × 210 mm)", "A5（148 × 210 mm）"),
  a4: message("A4 (210 × 297 mm)", "A4（210 × 297 mm）"),
};

/** A script, since a page at a file: URL can neither fetch nor import. */
async function loadTypesetter(): Promise<PdfMaker> {
  if (typeof aozoraPdf === "undefined")
    await new Promise((done) =>
      document.head.append(make("script", { src: "pdf.js", onload: done, onerror: done })),
    );
  if (typeof aozoraPdf === "undefined") throw new Failure(SAYS.unloaded);
  return aozoraPdf;
}

/** They are kept, so that the next proof has the same pages. */
const chosen = { paper: "bunko" as PaperName, columns: 1, print: false };

export function showPdf(session: Session): void {
  const options = PAPER_NAMES.map((name) => new Option(shown(PAPERS[name]), name));
  const paper = make("select", { name: "paper" }, ...options);
  paper.value = chosen.paper;
  const columns = make("input", { type: "checkbox", name: "columns", checked: chosen.columns > 1 });
  const print = make("input", { type: "checkbox", name: "print", checked: chosen.print });

  async function savePdf(): Promise<void> {
    chosen.paper = PAPER_NAMES[paper.selectedIndex];
    chosen.columns = columns.checked ? 2 : 1;
    chosen.print = print.checked;
    Object.assign(save, { disabled: true, textContent: shown(SAYS.working) });
    try {
      // The button is redrawn before the work holds the page.
      await new Promise((resolve) => setTimeout(resolve, 50));
      const written = await bookFile(session.current(), session.pictures, "pdf", async (book) => {
        const makePdf = await loadTypesetter();
        return (await makePdf(book, chosen)).bytes;
      });
      dialog.close();
      download(written);
    } finally {
      Object.assign(save, { disabled: false, textContent: shown(SAYS.save) });
    }
  }

  const save = button(SAYS.save, savePdf, { name: "save", autofocus: true });
  const dialog = openDialog(
    PDF,
    row(make("label", {}, SAYS.paper, " ", paper)),
    row(make("label", {}, columns, SAYS.columns)),
    row(make("label", {}, print, SAYS.print)),
    aside(SAYS.font),
    row(save),
  );
}
