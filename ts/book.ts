import { checked, expectType } from "./api/arguments.ts";
import { assemble, authorOf, type BookSource } from "./book/assemble.ts";
import type { Book, BookChoices } from "./book/book.ts";
import { writeEpub } from "./book/epub/write.ts";
import type { Imprint } from "./book/imprint.ts";
import type { Input } from "./encoding/input.ts";
import { type Loss, toLoss } from "./formats/reports.ts";
import { say } from "./report/words.ts";
import { PAGE_CHOICES, PAGE_KEYS } from "./typeset/choices.ts";
import type { PageOptions } from "./typeset/pages/options.ts";

export type { BookSource };

export interface BookOptions extends Omit<BookChoices, "vertical" | "imprint"> {
  horizontal?: boolean;
  /** The facts for a colophon (奥付) on the last page. */
  colophon?: Imprint;
}

export interface PdfOptions extends BookOptions, PageOptions {
  /**
   * The bytes of font files. The first sets the body, and the others are its bold, a gothic and
   * fallbacks. Node can do without, and then takes installed fonts.
   */
  fonts?: Uint8Array[];
  /** In Node: the name of an installed font, or the path of a font file, instead of `fonts`. */
  font?: string;
}

/** `source` is the index of the input that it is about. */
export interface BookLoss extends Loss {
  source: number;
}

export interface Epub {
  bytes: Uint8Array<ArrayBuffer>;
  /** As they were given, or found in the text. */
  title: string;
  author: string;
  losses: BookLoss[];
}

export interface Pdf extends Epub {
  /** How many it has. */
  pages: number;
}

type Content = Input | BookSource | (Input | BookSource)[];
type Reading = Omit<BookSource, "input">;

const isSource = (item: unknown): item is BookSource =>
  typeof item === "object" && item !== null && "input" in item;

function bookOf(content: Content, options: BookOptions & Reading): Promise<Book> {
  const { name, horizontal, colophon, ...shared } = checked(options);
  if (shared.cover !== undefined && !(shared.cover instanceof Uint8Array))
    throw new TypeError("cover must be a Uint8Array.");
  const sources = [content]
    .flat()
    .map((item) => ({ ...shared, ...(isSource(item) ? checked(item) : { input: item }) }));
  if (sources.length === 0) throw new TypeError("A book needs at least one text.");
  return assemble(sources, { ...shared, vertical: !horizontal, imprint: colophon }, name);
}

const factsOf = (book: Book): Omit<Epub, "bytes"> => ({
  title: book.title,
  author: authorOf(book),
  losses: book.reports.map((each) => ({ source: each.source, ...toLoss(each) })),
});

/** One book of a text, or of several in order. The options say how any source is read that does not itself. */
export async function toEpub(content: Content, options: BookOptions & Reading = {}): Promise<Epub> {
  const book = await bookOf(content, options);
  return { bytes: writeEpub(book), ...factsOf(book) };
}

function pageOptionsOf(options: PageOptions): PageOptions {
  const given = PAGE_KEYS.filter((key) => options[key] !== undefined).map((key) => {
    const { read, wanted } = PAGE_CHOICES[key];
    const value = read(options[key]);
    if (value === undefined) throw new TypeError(`${key} must be ${say(wanted, "en")}.`);
    return [key, value];
  });
  return Object.fromEntries(given);
}

/** The same book as pages. The typesetter is loaded when it is first needed. */
export async function toPdf(content: Content, options: PdfOptions & Reading = {}): Promise<Pdf> {
  const { fonts, font } = checked(options);
  const areFiles = Array.isArray(fonts) && fonts.every((each) => each instanceof Uint8Array);
  if (fonts !== undefined && !areFiles)
    throw new TypeError("fonts must be an array of Uint8Array.");
  if (font !== undefined) expectType("font", font, "string");
  if (fonts && font !== undefined) throw new TypeError("Give either font or fonts.");
  const pageOptions = pageOptionsOf(options);
  const book = await bookOf(content, options);
  const [{ findFonts }, { loadFonts }, { pdfOf }] = await Promise.all([
    import("#installed-fonts"),
    import("./typeset/fonts/load.ts"),
    import("./pdf/book.ts"),
  ]);
  const pdf = await pdfOf(book, await loadFonts(fonts ?? findFonts(font)), pageOptions);
  return { ...pdf, ...factsOf(book) };
}
