// Sorts each annotation into the specification's kinds.

import type { Style } from "../notation/style.ts";
import {
  type Annotation,
  bodyOf,
  readAnnotation,
  readClauses,
  readImage,
} from "../reader/annotation.ts";
import { isGloss } from "../reader/annotation-context.ts";
import { addDots } from "./dots.ts";
import { addForward } from "./forward.ts";
import * as markup from "./markup.ts";
import type { Regions } from "./regions.ts";
import * as spelling from "./spelling.ts";
import type { Stream } from "./stream.ts";

function addNote(stream: Stream, node: number): void {
  const body = bodyOf(stream.line, node);
  const number = body.startsWith("入力者注(") && body.endsWith(")") ? body.slice(5, -1) : undefined;
  const aboutRuby =
    (body.startsWith("ルビは「") && body.endsWith("」にかかる")) || body.endsWith("」にルビ");
  if (number)
    stream.add(
      "directive",
      node,
      markup.element("sup", "editor-note", `注${markup.escapeText(number)}`),
    );
  else if (aboutRuby) stream.add("directive", node, markup.element("sup", "ruby-note", "ルビ"));
  else stream.addDirective(node);
  if (body.startsWith("ここから"))
    stream.report("unrecognised-container-directive", "warning", stream.range(node));
}

function addImage(stream: Stream, node: number): void {
  const image = readImage(stream.line, node);
  if (!image) {
    stream.addDirective(node);
    return;
  }
  const { path, alt, width, height } = image;
  const caption = /「(.*)」/.exec(alt)?.[1];
  const description = caption !== undefined || /^挿絵[0-9０-９]*$/.test(alt) ? "" : alt;
  const size = width === undefined ? "" : ` width="${width}" height="${height}"`;
  const img = `<img src="${markup.escapeText(path)}"${size} alt="${markup.escapeText(description)}" />`;
  const figcaption =
    caption === undefined ? "" : `<figcaption>${markup.escapeText(caption)}</figcaption>`;
  stream.add("illustration", node, markup.element("figure", "illustration", img + figcaption), {
    block: true,
  });
}

function addLineMarker(stream: Stream, node: number, annotation: Annotation): void {
  const style = annotation.meaning as Style;
  const marker = (name: string, data = ""): string => markup.element("span", name, "", data);
  if (style.type === "indent" || style.type === "align_end") {
    const [kind, name, data] =
      style.type === "indent"
        ? ["indent", "indent", "amount"]
        : ["alignEnd", "align-end", "offset"];
    const sized = style.amount > 0 ? ` aozora-${name}-${style.amount}` : "";
    const html = marker(name + sized, ` data-${data}="${style.amount}"`);
    stream.add(kind, node, html, { source: spelling.lineLayout(style), role: "line-layout" });
  } else if (style.type === "size") {
    const size =
      style.direction === "smaller" ? "small" : ["medium", "large", "extra-large"][style.amount];
    const bold = annotation.clauses.length > 0 ? " aozora-line-futoji" : "";
    stream.add("lineFontSize", node, marker(`line-font-${size}${bold}`));
  } else if (style.type === "bold") {
    stream.add("lineGothic", node, marker("line-goshikku"));
  } else {
    stream.add("center", node, marker("center"));
  }
}

function addPoint(stream: Stream, node: number, { meaning, shape }: Annotation): void {
  if (meaning?.type === "page_break") {
    const source = spelling.annotation(shape.term.forms.point?.[0] ?? "");
    const kind = meaning.kind === "page" ? "pageBreak" : "sectionBreak";
    stream.add(kind, node, markup.pageBreak(meaning.kind), { block: true, role: "break", source });
  } else if (meaning?.type === "body_end") {
    stream.add("bodyEnd", node, markup.element("div", "body-end"), { block: true });
  } else if (meaning?.type === "line_break") {
    stream.add("forcedBreak", node, "<br />");
  } else {
    stream.addDirective(node);
  }
}

/** The ranges that the specification leaves as two annotations. False for any other. */
function addUnpaired(
  stream: Stream,
  node: number,
  { meaning, shape: { form }, reading }: Annotation,
): boolean {
  if (!meaning || (form !== "open" && form !== "close")) return false;
  if (meaning.type === "warichu") {
    const html = form === "open" ? '<span class="aozora-warichu">' : "</span>";
    stream.add("directive", node, html, { role: `warichu-${form}` });
  } else if (isGloss(meaning)) {
    const [name, label] =
      meaning.type === "left_ruby" ? ["ruby-note", "左ルビ"] : ["margin-note", "注記"];
    const quote =
      reading === undefined ? "" : `「${markup.escapeText(stream.line.text(reading))}」`;
    stream.add("directive", node, markup.element("sup", name, label + quote));
  } else if (meaning.type === "upright") {
    stream.addDirective(node);
  } else {
    return false;
  }
  return true;
}

function addKnown(stream: Stream, regions: Regions, node: number, annotation: Annotation): void {
  const { form } = annotation.shape;
  const opens = form === "open" || form === "block-open";
  // §6.6 gives clauses to indents, and §6.17 to the size of a line.
  const takesClauses =
    ["indent", "size"].includes(annotation.shape.term.meaning.type) && form !== "forward";
  const known =
    annotation.clauses.length === 0 ||
    (takesClauses && (form === "block-close" || readClauses(annotation).complete));
  if (spelling.isLoose(annotation)) {
    stream.addDirective(node);
    stream.report("non-canonical-directive", "warning", stream.range(node));
  } else if (!known) addNote(stream, node);
  else if (form === "forward") addForward(stream, node, annotation);
  else if (form === "line") addLineMarker(stream, node, annotation);
  else if (form === "point") addPoint(stream, node, annotation);
  else if (addUnpaired(stream, node, annotation)) return;
  else if (opens) regions.open(node, annotation);
  else regions.close(node, annotation);
}

export function addAnnotation(stream: Stream, regions: Regions, node: number): void {
  const { line } = stream;
  const type = line.type(node);
  const annotation = type === "note" ? undefined : readAnnotation(line, node);
  if (annotation?.shape.term.outside) addNote(stream, node);
  else if (type === "image") addImage(stream, node);
  else if (type === "accent_dot") addDots(stream, node);
  else if (line.text(node) === "［＃（…）］")
    stream.addDirective(node); // a legend's placeholder
  else if (type === "okurigana" || (type === "kaeriten" && annotation?.shape.form === "point")) {
    stream.add(
      "kaeriten",
      node,
      markup.element("sup", "kaeriten", markup.escapeText(bodyOf(line, node))),
    );
  } else if (annotation?.meaning) addKnown(stream, regions, node, annotation);
  else addNote(stream, node);
}
