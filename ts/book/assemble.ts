// Makes one book of its sources: finds its title, its chapters and its pictures.

import type { Input } from "../encoding/input.ts";
import { decodeInput, type ReadOptions, readBlocks } from "../formats/convert.ts";
import { type Block, type Line, linesIn } from "../model/blocks.ts";
import { loseInto } from "../model/losses.ts";
import { text } from "../model/nodes.ts";
import { headerLine, UNTITLED, withNames } from "../model/title.ts";
import { Failure, type Report, saidBy } from "../report/report.ts";
import { message } from "../report/words.ts";
import type { Book, BookChoices, BookReport, Section } from "./book.ts";
import {
  asHeading,
  chapterLevel,
  headingLevels,
  isBlankLine,
  textOfLine,
  withChapters,
} from "./chapters.ts";
import { statedImprint, validIsbn } from "./imprint.ts";
import { type Picture, readPicture } from "./pictures.ts";
import { bookReport } from "./reports.ts";
import { sectionsOf } from "./sections.ts";
import { type ImageSource, selfContained } from "./self-contained.ts";
import { titleLines } from "./title-lines.ts";

export interface BookSource extends ReadOptions {
  input: Input;
  /** What the title or the contents call it, if its text does not say. */
  name?: string;
  images?: ImageSource;
}

/** A source that has been read. Its legend is about the text file, and has no place in a book. */
interface Part {
  source: BookSource;
  header: Line[];
  body: Block[];
  colophon: Block[];
}

/** An error about one of several sources. */
export class SourceError extends Failure {
  readonly source: number;

  constructor(source: number, cause: unknown) {
    super(saidBy(cause), { cause });
    this.source = source;
  }
}

async function readPart(
  source: BookSource,
  index: number,
  { pictures, reports: all }: Pick<Book, "pictures" | "reports">,
): Promise<Part> {
  const reports: Report[] = [];
  const read = await readBlocks(await decodeInput(source.input, source, reports), source, reports);
  const blocks = await selfContained([...read], index, source.images, pictures, loseInto(reports));
  for (const report of reports) all.push({ source: index, ...report });
  const ofType = (type: string): Block[] => blocks.filter((block) => block.type === type);
  return {
    source,
    header: ofType("header").flatMap(linesIn),
    body: blocks.filter(
      ({ type }) => type !== "header" && type !== "legend" && type !== "colophon",
    ),
    colophon: ofType("colophon"),
  };
}

const namesIn = (header: Line[], role: string): string[] =>
  header
    .filter((line) => line.role === role)
    .map(textOfLine)
    .filter(Boolean);

/** Where `header` asks for each file's first lines, only a name that they all share is an author. */
function keepSecondLines(parts: Part[], title: string): void {
  const authors = new Set(parts.map(({ header }) => namesIn(header, "author").join()));
  if (authors.size === 1) return;
  for (const part of parts) {
    const { source, header, colophon } = part;
    const isBare = source.header && (source.from ?? "aozora") === "aozora" && colophon.length === 0;
    if (!isBare || namesIn(header, "title")[0] === title) continue;
    part.body = [
      ...header
        .splice(1)
        .map(({ children, position }): Line => ({ type: "line", children, position })),
      ...part.body,
    ];
  }
}

/** Takes the book's own header from its first part, if that has it. */
function takeHeader(parts: Part[], { title }: BookChoices): { lines: Line[]; guessed: boolean } {
  const [first, ...others] = parts;
  if (others.length > 0 && title !== undefined) keepSecondLines(parts, title);
  const [own] = namesIn(first.header, "title");
  const namesChapter =
    others.length > 0 && title && own && own !== title && !first.body.every(isBlankLine);
  if (namesChapter || others.some(({ header }) => header.length > 0)) {
    // In a collection, each work keeps its own.
    const authors = new Set(parts.flatMap(({ header }) => namesIn(header, "author")));
    return { lines: [...authors].map((name) => headerLine("author", name)), guessed: false };
  }
  if (first.header.length > 0) return { lines: first.header.splice(0), guessed: false };

  const found = first.source.header === false ? undefined : titleLines(first.body);
  if (!found || (title !== undefined && title !== textOfLine(found.lines[0])))
    return { lines: [], guessed: false };
  const [next] = found.rest;
  const beforeChapter =
    next &&
    (headingLevels(next).length > 0 || (next.type === "line" && chapterLevel(textOfLine(next))));
  // One line at the top of one of several files names that chapter; a text of one line has no title.
  const isBooks =
    others.length > 0
      ? (found.lines.length > 1 &&
          (beforeChapter || !others.some(({ body }) => titleLines(body)))) ||
        !next ||
        title !== undefined ||
        (beforeChapter && !others.some(({ body }) => titleLines(body)))
      : next;
  if (!isBooks) return { lines: [], guessed: false };
  first.body = found.rest;
  return { lines: found.lines, guessed: true };
}

function sectionsOfPart(
  { source, header, body, colophon }: Part,
  index: number,
  several: boolean,
): Section[] {
  const hasHeadings = (blocks: Block[]): boolean =>
    blocks.some((block) => headingLevels(block).length > 0);
  const marked = hasHeadings(body);
  let blocks = marked ? body : withChapters(body);
  const top = blocks.findIndex((block) => !isBlankLine(block));
  if (
    several &&
    header.length === 0 &&
    titleLines(blocks)?.lines.length === 1 &&
    !hasHeadings([blocks[top]])
  )
    blocks = blocks.with(top, asHeading(blocks[top] as Line, 2));
  const own: Block[] = header.length > 0 ? [{ type: "header", children: header }] : [];
  // A work of the library says itself where its pages break.
  const sections = sectionsOf([...own, ...blocks], index, colophon.length > 0 ? 0 : marked ? 1 : 2);
  if (several && sections.length > 0)
    sections[0].label =
      namesIn(header, "title")[0] ?? (hasHeadings(blocks) ? undefined : source.name);
  return sections;
}

const BAD_COVER = message(
  "The cover image is damaged, or is not a PNG, JPEG, GIF or WebP file.",
  "表紙の画像が壊れているか、PNG、JPEG、GIF、WebP 以外の形式です。",
);

/** `name` is the title if nothing else gives one. */
export async function assemble(
  sources: BookSource[],
  options: BookChoices = {},
  name = sources[0].name,
): Promise<Book> {
  const cover = options.cover && readPicture(options.cover);
  if (options.cover && !cover) throw new Failure(BAD_COVER);
  const shared = { pictures: new Map<string, Picture>(), reports: [] as BookReport[] };
  const parts: Part[] = [];
  for (const [index, source] of sources.entries())
    parts.push(
      await readPart(source, index, shared).catch((error: unknown) => {
        throw sources.length > 1 && !(error instanceof TypeError)
          ? new SourceError(index, error)
          : error;
      }),
    );

  const { lines, guessed } = takeHeader(parts, options);
  const stated = options.title?.trim() || namesIn(lines, "title")[0];
  const title = stated || name?.trim() || UNTITLED;
  const names = {
    title: title === namesIn(lines, "title")[0] ? undefined : title,
    author: options.author,
  };
  const header = [...withNames([{ type: "header", children: lines }], names)].flatMap(linesIn);
  const imprint = statedImprint(options.imprint);
  if (imprint?.isbn && !validIsbn(imprint.isbn))
    shared.reports.push({ source: 0, ...bookReport("isbn-invalid", { isbn: imprint.isbn }) });
  const gap: Line = { type: "line", children: [text("")] };
  return {
    title,
    header,
    guessed: guessed || !stated,
    sections: parts.flatMap((part, index) => sectionsOfPart(part, index, parts.length > 1)),
    colophon: parts
      .flatMap(({ colophon }) => colophon)
      .flatMap((block, index) => (index > 0 ? [gap, block] : block)),
    imprint,
    cover,
    vertical: options.vertical ?? true,
    notes: options.notes ?? "end",
    ...shared,
  };
}

export const authorOf = ({ header }: Book): string => namesIn(header, "author").join("、");
