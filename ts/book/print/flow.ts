// The text of a printed book as one HTML page, for a browser to break into pages.

import { type Entry, nestedList } from "../../html/contents.ts";
import { htmlShell } from "../../html/shell.ts";
import type { Block } from "../../model/blocks.ts";
import { type Image, type Inline, isParent } from "../../model/nodes.ts";
import type { Book, Section } from "../book.ts";
import { entryHtml, levelled } from "../entries.ts";
import type { Picture } from "../pictures.ts";
import { amountsAsCss, bookStylesheet } from "../stylesheet.ts";
import { anchor, Typesetter } from "../typesetter.ts";
import { EM, type Layout } from "./paper.ts";
import { printStylesheet } from "./stylesheet.ts";

/** What starts a page. `id` is an element at its top. */
export interface Opening {
  id: string;
  start: Section["start"];
  kind: "display" | "contents" | "text";
}

export interface Flow {
  html: string;
  openings: Opening[];
  entries: Entry[];
}

/** Whatever the text says, the page loads nothing. */
export const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">\n`;

export function dataUrl({ bytes, mediaType }: Picture): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `data:${mediaType};base64,${btoa(binary)}`;
}

/** An image's pixels are those of a page whose type has 16. It takes a whole number of lines. */
function fitted(
  image: Image,
  picture: Picture,
  { text, pitch, vertical }: Layout,
  room: number,
): Image {
  const [width, height] =
    image.width && image.height ? [image.width, image.height] : [picture.width, picture.height];
  const [along, across] = vertical ? [height, width] : [width, height];
  const scale = Math.min(EM / 16, room / along, (vertical ? text.width : text.height) / across);
  const [length, breadth] = [
    Math.ceil(along * scale),
    pitch * Math.ceil((across * scale) / pitch - 0.01),
  ];
  return { ...image, width: vertical ? breadth : length, height: vertical ? length : breadth };
}

function withFittedImages(blocks: Block[], { pictures }: Book, layout: Layout): Block[] {
  const less = (
    room: number,
    style: Inline | Extract<Block, { type: "container" }>["style"],
  ): number =>
    style.type === "indent" || style.type === "align_end"
      ? Math.max(EM, room - EM * style.amount)
      : room;
  const node = (each: Inline, room: number): Inline => {
    if (each.type === "image")
      return fitted(each, pictures.get(each.path) as Picture, layout, room);
    return isParent(each)
      ? { ...each, children: each.children.map((child) => node(child, less(room, each))) }
      : each;
  };
  const block = (each: Block, room: number): Block => {
    if (each.type !== "line")
      return {
        ...each,
        children: each.children.map((child) =>
          block(child, each.type === "container" ? less(room, each.style) : room),
        ),
      };
    return each.unread
      ? each
      : {
          type: "line",
          role: each.role,
          position: each.position,
          children: each.children.map((child) => node(child, room)),
        };
  };
  return pictures.size === 0 ? blocks : blocks.map((each) => block(each, layout.characters * EM));
}

export function flowOf(book: Book, layout: Layout): Flow {
  const source = (path: string): string => dataUrl(book.pictures.get(path) as Picture);
  const setter = new Typesetter(book, {
    xml: false,
    css: amountsAsCss(book.vertical, Math.floor(layout.characters * 0.6)),
    source,
  });
  type Part = Omit<Opening, "id"> & { pieces: string[]; classes?: string };

  const title: Part = {
    start: "leaf",
    kind: "display",
    pieces: setter.titlePage(),
    classes: "aozora-centred aozora-title-page",
  };
  const body = book.sections.map(
    (section, index): Part => ({
      start: index === 0 && section.start === "page" ? "leaf" : section.start,
      kind: section.centred ? "display" : "text",
      pieces: setter.section({
        ...section,
        blocks: withFittedImages(section.blocks, book, layout),
      }),
      classes: section.centred ? "aozora-centred" : undefined,
    }),
  );
  const chapters = setter.entries.splice(0);
  const back = Object.values(setter.backMatter()).map(
    (pieces): Part => ({ start: "page", kind: "text", pieces }),
  );
  const entries = levelled(chapters, setter.entries);
  const list = nestedList(
    entries,
    (entry) => `<a href="#${entry.id}">${entryHtml(entry, book.vertical)}</a>`,
  );
  const contents: Part = {
    start: "leaf",
    kind: "contents",
    classes: "aozora-toc",
    pieces: chapters.length > 1 ? ['<h2 class="aozora-back-heading">目次</h2>', list] : [],
  };

  const parts = [title, contents, ...body, ...back].filter(({ pieces }) => pieces.length > 0);
  const openings = parts.map(({ start, kind }, index) => ({ id: `s-${index + 1}`, start, kind }));
  const sections = parts.map(
    ({ pieces, classes = "" }, index) =>
      `<section class="${classes}">${anchor(openings[index].id)}\n${pieces.join("")}</section>\n`,
  );
  // The PDF says on which page an id lies only if something links to it.
  const links = [...openings, ...entries].map(({ id }) => `<a href="#${id}"></a>`).join("");
  const style = bookStylesheet(book.vertical) + printStylesheet(layout);
  const root = ` class="${book.vertical ? "vrtl" : "hltr"}"`;
  return {
    html: htmlShell(
      { root, head: POLICY, title: book.title, style },
      `<body>\n${sections.join("")}<div hidden>${links}</div>\n`,
    ),
    openings,
    entries,
  };
}
