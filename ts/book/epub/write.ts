// EPUB 3, laid out as the 電書協 production guide has it.

import { strToU8, type Zippable, zipSync } from "fflate";
import { v5 as uuid } from "uuid";
import { type Entry, nestedList } from "../../html/contents.ts";
import { escapeHtml } from "../../html/escape.ts";
import type { Book } from "../book.ts";
import { entryHtml, levelled } from "../entries.ts";
import { bookReport } from "../reports.ts";
import { amountsAsCss, bookStylesheet } from "../stylesheet.ts";
import { anchor, Typesetter } from "../typesetter.ts";
import { fits, LONGEST_PIECE, linker, pack } from "./files.ts";
import { imprintHtml } from "./imprint.ts";
import { type Chapter, joinShortChapters, MOST_FILES, refusedImages } from "./kindle.ts";
import { CONTAINER, type Item, packageDocument } from "./package-document.ts";

interface Page extends Chapter {
  name: string;
  /** It is horizontal in any book. */
  across?: boolean;
  /** Its `epub:type`. */
  kind?: string;
}

const NAVIGATION = "p-toc.xhtml";

const briefTitle = (title: string): string => title.slice(0, 200).toWellFormed();

function xhtml({ title, vertical }: Book, { body, centred, kind, across }: Page): string {
  const mode = vertical && !across ? "vrtl" : "hltr";
  // A block is centred across its lines only within a page that runs the other way.
  const root = centred || kind === "cover" ? "hltr aozora-whole" : mode;
  const classes = [
    centred && `aozora-centred ${mode}`,
    kind === "titlepage" && "aozora-title-page",
    kind === "cover" && "aozora-cover aozora-whole",
  ].filter(Boolean);
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" xml:lang="ja" lang="ja" class="${root}">
<head>
<meta charset="UTF-8"/>
<title>${escapeHtml(briefTitle(title))}</title>
<link rel="stylesheet" type="text/css" href="../style/book-style.css"/>
</head>
<body${kind ? ` epub:type="${kind}"` : ""}>
<div class="${["main", ...classes].join(" ")}">
${body}</div>
</body>
</html>
`;
}

/** Contents that no file could hold lose their lowest level, and then every other entry. */
function listOf(entries: Entry[], book: Book): string {
  const list = nestedList(
    entries,
    (entry) => `<a href="#${entry.id}">${entryHtml(entry, book.vertical)}</a>`,
  );
  // Each link has yet to get the name of its file.
  if (fits(list + "p-000.xhtml".repeat(entries.length))) return list;
  const lowest = entries.reduce((most, { level }) => Math.max(most, level), 0);
  const higher = entries.filter(({ level }) => level < lowest);
  const fewer = higher.length > 10 ? higher : entries.filter((_, index) => index % 2 === 0);
  if (!book.reports.some(({ code }) => code === "contents-shortened"))
    book.reports.push({ source: 0, ...bookReport("contents-shortened", {}) });
  return listOf(fewer, book);
}

function navigation(
  entries: Entry[],
  landmarks: [kind: string, text: string, name: string][],
  book: Book,
): Page {
  const marks = landmarks.map(
    ([kind, text, name]) => `<li><a epub:type="${kind}" href="${name}">${text}</a></li>`,
  );
  const body = `<nav epub:type="toc" role="doc-toc" class="aozora-toc">
<h2 class="aozora-back-heading">目次</h2>
${listOf(entries, book)}
</nav>
<nav epub:type="landmarks" hidden=""><ol>${marks.join("")}</ol></nav>
`;
  return { name: NAVIGATION, body };
}

/** `listed` is false if the contents have too little to be a page of the book. */
function pagesOf(book: Book): { pages: Page[]; listed: boolean } {
  const setter = new Typesetter(book, {
    xml: true,
    css: amountsAsCss(book.vertical),
    source: (path) => `../image/${path}`,
  });
  const named = (name: string, pieces: string[], rest: Partial<Page>): Page[] =>
    pack(pieces).map((body, index) => ({
      name: `p-${name}${index > 0 ? `-${index + 1}` : ""}.xhtml`,
      body,
      ...rest,
    }));

  const cover = book.cover && [
    `<img src="../image/cover.${book.cover.extension}" alt="${escapeHtml(briefTitle(book.title))}"/>\n`,
  ];
  const front = [
    ...named("cover", cover ?? [], { kind: "cover", start: "leaf" }),
    ...named("titlepage", [anchor("title"), ...setter.titlePage(LONGEST_PIECE)], {
      kind: "titlepage",
      start: "leaf",
      centred: true,
    }),
  ];
  const files = book.sections.flatMap((section) =>
    pack(setter.section(section, LONGEST_PIECE)).map((body, index) => ({
      body,
      ...(index === 0 && { start: section.start, centred: section.centred }),
    })),
  );
  const chapters = setter.entries.splice(0);
  const { notes, colophon } = setter.backMatter(LONGEST_PIECE);
  const imprint = book.imprint && [
    colophon.length > 0 ? "" : anchor(setter.enter(0, "奥付")),
    imprintHtml(book, book.imprint),
  ];
  const back = [
    ...named("notes", notes, { kind: "footnotes" }),
    ...named("colophon", colophon, { kind: "colophon" }),
    ...named("imprint", imprint ?? [], { kind: "colophon", across: true }),
  ];
  const others = [...front, NAVIGATION, ...back].length;
  const body = joinShortChapters(files, MOST_FILES - others).map(
    (page, index): Page => ({ name: `p-${String(index + 1).padStart(3, "0")}.xhtml`, ...page }),
  );

  const listed = chapters.length > 1;
  const entries = levelled(
    listed ? chapters : [{ level: 0, text: briefTitle(book.title), id: "title" }, ...chapters],
    setter.entries,
  );
  const start = (body[0] ?? front[front.length - 1]).name;
  const toc = navigation(
    entries,
    [
      ...(listed ? [["toc", "目次", NAVIGATION] as [string, string, string]] : []),
      ["bodymatter", "本文", start],
    ],
    book,
  );
  return { pages: [...front, toc, ...body, ...back], listed };
}

export function writeEpub(book: Book): Uint8Array<ArrayBuffer> {
  const { pages, listed } = pagesOf(book);
  if (pages.length > MOST_FILES)
    book.reports.push({ source: 0, ...bookReport("too-many-files", { count: pages.length }) });
  for (const report of refusedImages(book)) book.reports.push(report);
  const link = linker(pages);
  const [front, back] = book.vertical ? (["left", "right"] as const) : (["right", "left"] as const);
  const sides = { page: "any", leaf: front, spread: back } as const;
  const items: Item[] = [
    ...pages.map(
      (page): Item => ({
        path: `xhtml/${page.name}`,
        mediaType: "application/xhtml+xml",
        bytes: strToU8(xhtml(book, { ...page, body: link(page.body) })),
        properties: page.name === NAVIGATION ? "nav" : undefined,
        side: page.name === NAVIGATION && !listed ? undefined : sides[page.start ?? "page"],
      }),
    ),
    {
      path: "style/book-style.css",
      mediaType: "text/css",
      bytes: strToU8(`@charset "UTF-8";${bookStylesheet(book.vertical)}`),
    },
    ...(book.cover
      ? [
          {
            ...book.cover,
            path: `image/cover.${book.cover.extension}`,
            properties: "cover-image" as const,
          },
        ]
      : []),
    ...[...book.pictures].map(([name, picture]) => ({ ...picture, path: `image/${name}` })),
  ];

  // Readers keep a book by its identifier, so a revised text needs another.
  const identifier = items.reduce((last, { bytes }) => uuid(bytes, last), uuid.URL);
  const bodies = pages.filter(({ name }) => name !== NAVIGATION).map(({ body }) => body);
  const files: Zippable = {
    mimetype: [strToU8("application/epub+zip"), { level: 0 }],
    "META-INF/container.xml": strToU8(CONTAINER),
    "item/standard.opf": strToU8(packageDocument(book, items, identifier, bodies)),
  };
  for (const { path, bytes, mediaType } of items)
    files[`item/${path}`] = mediaType.startsWith("image/") ? [bytes, { level: 0 }] : bytes;
  // A zip has local time, so this date gives the same bytes in every zone.
  return zipSync(files, { level: 1, mtime: new Date(2000, 0, 1) }) as Uint8Array<ArrayBuffer>;
}
