import { toEpub } from "../ts/book.ts";
import { chosenDialect, say, showError, showStatus } from "./page.ts";

export async function saveEpub(text: string): Promise<void> {
  const { bytes, title, losses } = await toEpub(text, { dialect: chosenDialect() });
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/epub+zip" }));
  Object.assign(document.createElement("a"), { href, download: `${title}.epub` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (losses.length > 0)
    showError(losses.map(({ line, message }) => say(`Line ${line}: ${message}`)).join("; "));
  else showStatus(`Saved 「${title}」 as an EPUB.`);
}
