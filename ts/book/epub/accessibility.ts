// EPUB Accessibility 1.1's metadata for discovery. It says what the book has, and claims no conformance.

import type { Book } from "../book.ts";
import type { Picture } from "../pictures.ts";

/** A PNG that moves says so in a chunk before its pixels. */
function mayMove({ extension, bytes }: Picture): boolean {
  if (extension !== "png") return extension !== "jpg";
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 8; at + 8 <= bytes.length; at += 12 + view.getUint32(at))
    if (String.fromCharCode(...bytes.subarray(at + 4, at + 8)) === "acTL") return true;
  return false;
}

/** `bodies` are the HTML of its pages, other than the contents. */
export function accessibilityMetadata(book: Book, bodies: string[]): string[] {
  // Text has its quotes and angle brackets escaped, so only markup matches.
  const has = (markup: string): boolean => bodies.some((body) => body.includes(markup));
  const pictures = [...book.pictures.values()];
  const illustrated = pictures.length > 0;
  const described = illustrated && !has(' alt=""');
  const [ruby, headings] = [has("<ruby"), has('class="aozora-heading')];
  const moves = pictures.concat(book.cover ?? []).some(mayMove);
  const summary = [
    "本文はテキストで、文字の大きさや書体を変えられます。目次があります。",
    ruby && "一部の語にルビがあります。",
    described && "画像には短い代替テキストがあります。",
    illustrated && !described && "代替テキストのない画像があります。",
  ];
  const properties = {
    accessMode: ["textual", illustrated && "visual"],
    // An image's description is mostly a word such as 挿絵, which does not stand in for it.
    accessModeSufficient: [illustrated ? "textual,visual" : "textual"],
    accessibilityFeature: [
      "tableOfContents",
      "readingOrder",
      "displayTransformability",
      book.vertical ? "verticalWriting" : "horizontalWriting",
      headings && "structuralNavigation",
      ruby && "rubyAnnotations",
      described && "alternativeText",
    ],
    accessibilityHazard: moves
      ? ["unknownFlashingHazard", "unknownMotionSimulationHazard", "noSoundHazard"]
      : ["none"],
    accessibilitySummary: [summary.filter(Boolean).join("")],
  };
  return Object.entries(properties).flatMap(([name, values]) =>
    values.filter(Boolean).map((value) => `<meta property="schema:${name}">${value}</meta>`),
  );
}
