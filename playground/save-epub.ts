import { SAVED, withLine } from "../ts/assist/words.ts";
import { epubOf } from "../ts/book/epub/write.ts";
import { filled, quoted } from "../ts/report/words.ts";
import { chosenDialect, shown, showStatus } from "./page.ts";

export async function saveEpub(text: string): Promise<void> {
  const { bytes, title, reports } = await epubOf([{ input: text, dialect: chosenDialect() }]);
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/epub+zip" }));
  Object.assign(document.createElement("a"), { href, download: `${title}.epub` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (reports.length > 0) showStatus(quoted(reports.map(withLine).map(shown).join("; ")), true);
  else showStatus(filled(SAVED, { title }));
}
