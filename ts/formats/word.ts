// What a DOCX needs and Pandoc's tree cannot say, as raw OpenXML.
//
// Raw XML can only stand beside what Pandoc writes. Where it must take the place of something, that
// is put inside a processing instruction, which Word skips. Pandoc escapes >, so no text ends one.

import { escapeHtml } from "../html/escape.ts";
import type { Style } from "../notation/style.ts";

export const SKIP = "<?aozora-replaced ";
export const RESUME = "?>";

const TWIPS = 240;

/** Word has four marks. */
const markOf = (mark: string): string =>
  mark.includes("sesame")
    ? "comma"
    : mark.includes("white") || mark === "double-circle"
      ? "circle"
      : "dot";

/** A run with emphasis, which `styles` holds among others. */
export function dottedRun(text: string, styles: Style[]): string {
  const has = (type: string, xml: string): string =>
    styles.some((style) => style.type === type) ? xml : "";
  const mark = styles.findLast((style) => style.type === "emphasis")?.mark ?? "";
  const properties = `${has("bold", "<w:b/>")}${has("italic", "<w:i/>")}${has("strikethrough", "<w:strike/>")}<w:em w:val="${markOf(mark)}"/>`;
  return `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${escapeHtml(text)}</w:t></w:r>`;
}

/** The start of a paragraph that is placed as `styles` ask, or nothing if they ask for no place. */
export function placedParagraph(styles: Style[]): string | undefined {
  let [start, first, end, align] = [0, 0, 0, ""];
  for (const style of styles) {
    if (style.type === "indent")
      [start, first] = [
        start + (style.hanging ?? style.amount),
        style.amount - (style.hanging ?? style.amount),
      ];
    else if (style.type === "align_end") [end, align] = [style.amount, "right"];
    else if (style.type === "center" && style.axis === "line") align = "center";
  }
  if (start === 0 && first === 0 && align === "") return undefined;
  const opening = first < 0 ? `w:hanging="${-first * TWIPS}"` : `w:firstLine="${first * TWIPS}"`;
  const indent = `<w:ind w:left="${start * TWIPS}" w:right="${end * TWIPS}" ${opening}/>`;
  return `<w:p><w:pPr><w:pStyle w:val="BodyText"/>${indent}${align && `<w:jc w:val="${align}"/>`}</w:pPr>`;
}

export function wordRuby(reading: string): [open: string, close: string] {
  const sizes =
    '<w:rubyPr><w:rubyAlign w:val="distributeSpace"/><w:hps w:val="12"/><w:hpsRaise w:val="22"/><w:hpsBaseText w:val="24"/><w:lid w:val="ja-JP"/></w:rubyPr>';
  const run = `<w:r><w:rPr><w:sz w:val="12"/></w:rPr><w:t>${escapeHtml(reading)}</w:t></w:r>`;
  return [`<w:r><w:ruby>${sizes}<w:rt>${run}</w:rt><w:rubyBase>`, "</w:rubyBase></w:ruby></w:r>"];
}
