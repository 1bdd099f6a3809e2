// Writes pages that have been set as a PDF. The same pages give the same bytes.

import type { Picture } from "../book/pictures.ts";
import type { Page, Pages, PlacedGlyph } from "../typeset/placed.ts";
import { bytesOf } from "./bytes.ts";
import { Codes, runsDown } from "./codes.ts";
import { embedFace } from "./fonts.ts";
import { addImage } from "./images/embed.ts";
import { addOutline, type Destinations, linkTo, pageLabels } from "./navigation.ts";
import { type Dictionary, PdfFile, type Ref, rounded, text } from "./objects.ts";
import { drawRule } from "./rules.ts";
import { Space } from "./space.ts";
import { TextWriter } from "./text.ts";

export interface PdfOptions {
  title: string;
  author?: string;
  /** The book is bound on the right. */
  vertical: boolean;
  /** For a printer: pictures are grey and opaque, and there are no links. */
  grey?: boolean;
  /** Is told of a picture that cannot be decoded, and of its first page's number. Its place stays empty. */
  onDamaged?(picture: Picture, page: number): void;
}

/** What the pages refer to. */
interface Resources {
  codes: Codes;
  /** The name of each picture that could be read. */
  images: Map<Picture, string>;
  destinations: Destinations;
}

const MAKER = "(tree-sitter-aozora)";

/** Finds the glyphs, pictures and anchors. Each picture comes with the number of its first page. */
function survey(book: Pages, refs: Ref[]) {
  const codes = new Codes();
  const pictures = new Map<Picture, number>();
  const destinations: Destinations = new Map();
  for (const [index, { frames, number }] of book.pages.entries())
    for (const frame of frames)
      for (const piece of frame.pieces) {
        if (piece.type === "glyph") codes.of(piece, runsDown(piece, frame));
        else if (piece.type === "picture" && !pictures.has(piece.picture))
          pictures.set(piece.picture, number);
        else if (piece.type === "anchor" && !destinations.has(piece.id))
          // The page's top, at the reader's own zoom.
          destinations.set(piece.id, [refs[index], "/XYZ null", book.height + book.bleed, "null"]);
      }
  return { codes, pictures, destinations };
}

function drawPage(page: Page, book: Pages, { codes, images, destinations }: Resources) {
  // Readings and marks come after the text, so that a search finds a phrase that has ruby in it.
  const layers: Record<PlacedGlyph["role"], TextWriter> = {
    text: new TextWriter(codes),
    reading: new TextWriter(codes),
    mark: new TextWriter(codes),
  };
  let graphics = "";
  const links: Dictionary[] = [];
  for (const frame of page.frames) {
    const space = new Space(frame, book);
    for (const piece of frame.pieces) {
      if (piece.type === "glyph") layers[piece.role].draw(piece, space);
      else if (piece.type === "rule") graphics += drawRule(piece, space);
      else if (piece.type === "picture" && images.has(piece.picture)) {
        const [left, bottom, right, top] = space.rectangle(piece);
        const matrix = [right - left, 0, 0, top - bottom, left, bottom].map(rounded).join(" ");
        graphics += `q ${matrix} cm/${images.get(piece.picture)} Do Q\n`;
      } else if (piece.type === "link") {
        const link = linkTo(piece.target, space.rectangle(piece), destinations);
        if (link) links.push(link);
      }
    }
  }
  const glyphs = Object.values(layers).map((layer) => layer.finish());
  return { content: `0 g 0 G\n${graphics}${glyphs.join("")}`, links };
}

function boxesOf({ width, height, bleed }: Pages): Dictionary {
  const sheet = [0, 0, width + 2 * bleed, height + 2 * bleed];
  const TrimBox = [bleed, bleed, bleed + width, bleed + height];
  return bleed > 0 ? { MediaBox: sheet, BleedBox: sheet, TrimBox } : { MediaBox: sheet };
}

export async function writePdf(book: Pages, options: PdfOptions): Promise<Uint8Array> {
  const { title, author, vertical, grey = false, onDamaged } = options;
  const file = new PdfFile();
  const Parent = file.reserve();
  const Kids = book.pages.map(() => file.reserve());
  const { codes, pictures, destinations } = survey(book, Kids);

  const fonts = codes.faces().flatMap(([face, fonts]) => embedFace(file, face, fonts));
  const images = new Map<Picture, string>();
  const XObject: Dictionary = {};
  for (const [picture, page] of pictures) {
    const ref = await addImage(file, picture, grey);
    if (ref) {
      const name = `I${images.size}`;
      images.set(picture, name);
      XObject[name] = ref;
    } else onDamaged?.(picture, page);
  }
  const Resources = file.add({ Font: Object.fromEntries(fonts), XObject });

  for (const [index, page] of book.pages.entries()) {
    const { content, links } = drawPage(page, book, { codes, images, destinations });
    const Contents = file.addStream({}, bytesOf(content));
    const Annots = links.length > 0 && !grey ? links.map((link) => file.add(link)) : undefined;
    file.add({ Type: "/Page", Parent, ...boxesOf(book), Resources, Contents, Annots }, Kids[index]);
  }

  const catalog = {
    Type: "/Catalog",
    Pages: file.add({ Type: "/Pages", Kids, Count: Kids.length }, Parent),
    Outlines: addOutline(file, book.bookmarks, destinations),
    PageLabels: pageLabels(book.pages),
    PageLayout: "/TwoPageRight",
    ViewerPreferences: { Direction: vertical ? "/R2L" : "/L2R", DisplayDocTitle: title !== "" },
    Lang: "(ja)",
  };
  return file.finish(catalog, {
    Title: title ? text(title) : undefined,
    Author: author ? text(author) : undefined,
    Creator: MAKER,
    Producer: MAKER,
  });
}
