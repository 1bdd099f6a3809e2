// The package document: what the book is, what it holds, and in which order it is read.

import { escapeHtml } from "../../html/escape.ts";
import type { Book } from "../book.ts";
import { textOfLine } from "../chapters.ts";
import { accessibilityMetadata } from "./accessibility.ts";
import { imprintMetadata } from "./imprint.ts";

export interface Item {
  /** From the package document. */
  path: string;
  mediaType: string;
  bytes: Uint8Array;
  properties?: "nav" | "cover-image";
  /** Set for what is read in order: the side that it starts on, if that matters. */
  side?: "left" | "right" | "any";
}

export const CONTAINER = `<?xml version="1.0" encoding="UTF-8"?>
<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles><rootfile full-path="item/standard.opf" media-type="application/oebps-package+xml"/></rootfiles>
</container>
`;

/** EPUB demands a date, and the time of the run would make the same input give other bytes. */
const MODIFIED = "2000-01-01T00:00:00Z";

const RELATORS: Record<string, string> = { author: "aut", translator: "trl", editor: "edt" };

const idOf = ({ path }: Item): string => path.replace(/^.*\/|\.\w+$/g, "");

/** `bodies` are the HTML of the pages, other than the contents. */
export function packageDocument(book: Book, items: Item[], uuid: string, bodies: string[]): string {
  const { title, header, vertical } = book;
  const creators = header
    .filter((line) => Object.hasOwn(RELATORS, line.role ?? "") && textOfLine(line) !== "")
    .flatMap((line, index) => [
      `<dc:creator id="creator-${index + 1}">${escapeHtml(textOfLine(line))}</dc:creator>`,
      `<meta refines="#creator-${index + 1}" property="role" scheme="marc:relators">${RELATORS[line.role ?? ""]}</meta>`,
    ]);
  const cover = items.filter(({ properties }) => properties === "cover-image");
  const metadata = [
    `<dc:title>${escapeHtml(title)}</dc:title>`,
    ...creators,
    "<dc:language>ja</dc:language>",
    `<dc:identifier id="unique-id">urn:uuid:${uuid}</dc:identifier>`,
    ...imprintMetadata(book.imprint),
    ...accessibilityMetadata(book, bodies),
    `<meta property="dcterms:modified">${MODIFIED}</meta>`,
    '<meta property="ebpaj:guide-version">1.1.3</meta>',
    // Kindle reads these two.
    `<meta name="primary-writing-mode" content="${vertical ? "vertical-rl" : "horizontal-lr"}"/>`,
    ...cover.map((item) => `<meta name="cover" content="${idOf(item)}"/>`),
  ];
  const manifest = items.map(
    (item) =>
      `<item id="${idOf(item)}" href="${item.path}" media-type="${item.mediaType}"${item.properties ? ` properties="${item.properties}"` : ""}/>`,
  );
  const spine = items
    .filter(({ side }) => side)
    .map(
      (item) =>
        `<itemref idref="${idOf(item)}"${item.side === "any" ? "" : ` properties="page-spread-${item.side}"`}/>`,
    );
  return `<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.idpf.org/2007/opf" version="3.0" xml:lang="ja" unique-identifier="unique-id" prefix="ebpaj: http://www.ebpaj.jp/">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
${metadata.join("\n")}
</metadata>
<manifest>
${manifest.join("\n")}
</manifest>
<spine page-progression-direction="${vertical ? "rtl" : "ltr"}">
${spine.join("\n")}
</spine>
</package>
`;
}
