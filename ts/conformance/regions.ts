// RangeAnnotations and containers, paired with one stack as in §7.1.

import { markNamed } from "../notation/marks.js";
import { readNumber } from "../notation/numerals.ts";
import type { Style, Term } from "../notation/style.ts";
import { type Annotation, readClauses } from "../reader/annotation.ts";
import type { Element } from "./element.ts";
import * as markup from "./markup.ts";
import * as spelling from "./spelling.ts";
import type { Stream } from "./stream.ts";

const FAMILIES: Partial<Record<Style["type"], string>> = {
  emphasis: "boutenRange",
  align_end: "alignEnd",
  line_width: "lineWidth",
  box: "framed",
  size: "fontSize",
  script: "smallScript",
};

const INLINE = new Set(["emphasis", "bold", "italic", "script", "caption"]);

const isDots = (style: Style): boolean =>
  style.type === "emphasis" && markNamed(style.mark)?.dot !== undefined;

export class Regions {
  readonly pairs: { kind: string; open: Element; close: Element }[] = [];
  readonly unclosed: { element: Element; term: Term }[] = [];
  readonly #stream: Stream;

  constructor(stream: Stream) {
    this.#stream = stream;
  }

  open(node: number, annotation: Annotation): void {
    const stream = this.#stream;
    const style = annotation.meaning as Style;
    const own = stream.line.text(node);
    const block = annotation.shape.form !== "open" || !INLINE.has(style.type);
    const numbers = annotation.clauses
      .find((clause) => clause.includes("字組み"))
      ?.match(/[0-9０-９]+/g)
      ?.map(readNumber);
    const grid: [number, number] | undefined =
      numbers?.length === 2 ? [numbers[0], numbers[1]] : undefined;
    const added = readClauses(annotation).styles.filter(
      ({ type }) => !(grid && type === "line_width"),
    );
    const [html, endTag] = block
      ? markup.containerTags([style, ...added], grid)
      : markup.inlineTags(style);
    const withoutCloser = annotation.shape.pattern.startsWith("改行");
    const container = { family: FAMILIES[style.type] ?? style.type, style, endTag, withoutCloser };
    stream.add("containerOpen", node, html, {
      block,
      container,
      source: block ? spelling.blockOpener(annotation, style, own) : own,
    });
    this.unclosed.push({
      element: stream.elements[stream.elements.length - 1],
      term: annotation.shape.term,
    });
  }

  close(node: number, annotation: Annotation): void {
    const stream = this.#stream;
    const style = annotation.meaning as Style;
    const range = stream.range(node);
    const { element: open, term } = this.unclosed.pop() ?? {};
    const block = annotation.shape.form !== "close" || !INLINE.has(style.type);
    const source = block
      ? spelling.blockCloser(annotation, stream.line.text(node))
      : stream.line.text(node);
    if (!open?.container) {
      stream.add("containerClose", node, "", { block, source });
      return;
    }

    // A range of plain text is the same node as its forward reference.
    const text = stream.text.slice(open.end, range.start);
    const plain =
      stream.elements.at(-1) === open && open.start >= stream.line.offset && text !== "";
    if (!open.block && plain && term === annotation.shape.term) {
      stream.elements.pop();
      const html = markup.styled(style, markup.escapeText(text));
      const kind = style.type === "emphasis" ? "bouten" : "emphasis";
      stream.add(kind, node, html, {
        start: open.start,
        source: text + spelling.forward(term, style, text),
      });
      return;
    }

    const { container } = open;
    if (container.style.type !== style.type)
      stream.report("mismatched-container-close", "error", range);
    else if (isDots(container.style) !== isDots(style))
      stream.report("mismatched-bouten-container", "error", range);
    stream.add("containerClose", node, container.endTag, {
      block: open.block,
      source,
      container,
    });
    this.pairs.push({
      kind: container.family,
      open,
      close: stream.elements[stream.elements.length - 1],
    });
  }
}
