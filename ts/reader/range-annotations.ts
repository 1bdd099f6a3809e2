// Pairs the openers and closers of one line. What the line leaves unpaired concerns containers.

import { MAX_DEPTH } from "../encoding/limits.ts";
import { type Inline, isBlank, isLayout, type Note } from "../model/nodes.ts";
import { clauseCloses } from "../notation/lookup.ts";
import type { Style } from "../notation/style.ts";
import type { Range } from "../syntax/nodes.ts";
import type { Annotation } from "./annotation.ts";
import { type AnnotationContext, isGloss } from "./annotation-context.ts";
import { voice } from "./characters.ts";
import { closerFor, type Delimiter, sameFamily } from "./delimiter.ts";

export class RangeAnnotations {
  /** The openers and closers of containers. */
  readonly delimiters: Delimiter[] = [];
  readonly #context: AnnotationContext;
  readonly #open: Delimiter[] = [];
  /** What 字下げ and the like ask of the whole line, one of each type. */
  #lineStyles: Style[] = [];
  #alignEnd: (Range & { style: Style }) | undefined;

  constructor(context: AnnotationContext) {
    this.#context = context;
  }

  #delimiter(node: number, nodes: Inline[], { shape }: Annotation): Delimiter {
    const { line, outer } = this.#context;
    const leading = !outer && nodes.length < 8 && nodes.every(isBlank);
    const opens = !shape.form.endsWith("close");
    const [start, end] = [line.start(node), line.end(node)];
    return { shape, opens, styles: [], alsoCloses: [], leading, start, end };
  }

  open(node: number, nodes: Inline[], annotation: Annotation, styles: Style[]): void {
    const delimiter = this.#delimiter(node, nodes, annotation);
    const { meaning } = annotation.shape.term;
    if (!isGloss(meaning) && meaning.type !== "voiced") delimiter.styles = styles;
    // A running head is opened and closed on one line.
    if (
      isLayout(meaning.type) &&
      meaning.type !== "aside" &&
      delimiter.leading &&
      !this.#context.nested
    )
      this.delimiters.push(delimiter);
    else if (this.#open.length < MAX_DEPTH) this.#open.push(delimiter);
    else this.#context.report("too-deep", delimiter);
  }

  close(node: number, nodes: Inline[], annotation: Annotation): void {
    const context = this.#context;
    const { term } = annotation.shape;
    const closer = this.#delimiter(node, nodes, annotation);
    let index = this.#open.findLastIndex(({ shape }) => shape?.term === term);
    if (index < 0) index = this.#open.findLastIndex((delimiter) => sameFamily(delimiter, term));
    if (index < 0) {
      closer.alsoCloses = annotation.clauses.flatMap((clause) => clauseCloses(clause) ?? []);
      if (context.nested || !term.forms["block-close"])
        context.refuse("unmatched-closer", node, nodes);
      else this.delimiters.push(closer);
      return;
    }

    const [opener] = this.#open.splice(index, 1);
    if (opener.shape && opener.shape.term !== term)
      context.report("mismatched-closer", closer, closerFor(opener.shape));
    context.link(opener, closer);
    const range = { start: opener.start, end: closer.start };
    context.outsideRuby(nodes, (list) => {
      if (isGloss(term.meaning))
        context.gloss(list, range, node, term.meaning, annotation.reading as number);
      else if (term.meaning.type === "voiced") voice(list, range);
      else context.style(list, range, closer, opener.styles);
    });
  }

  /** An unknown opener may have a known closer, and the other way round. */
  considerNote({ value, start, end }: Note): void {
    const opens = value.startsWith("ここから") || value.startsWith("ここより");
    const closes =
      value.startsWith("ここで") && (value.endsWith("終わり") || value.endsWith("終り"));
    if (this.#context.nested || !(opens || closes)) return;
    const [shape, leading] = [undefined, false];
    this.delimiters.push({ shape, opens, styles: [], alsoCloses: [], leading, start, end });
  }

  styleLine(node: number, nodes: Inline[], styles: Style[]): void {
    const at = this.#context.line.range(node);
    for (const style of styles) {
      if (style.type === "align_end") {
        this.#endAlignment(this.#context.outer ?? nodes, at.start);
        this.#alignEnd = { start: at.start, end: at.end, style };
      } else {
        this.#lineStyles = [...this.#lineStyles.filter(({ type }) => type !== style.type), style];
      }
    }
  }

  /** 地付き takes the rest of the line, up to the next one. */
  #endAlignment(nodes: Inline[], end: number): void {
    const open = this.#alignEnd;
    if (open) this.#context.style(nodes, { start: open.start, end }, open, [open.style]);
  }

  /** An opener that the line leaves open starts a container, if it is a block form or stands alone. */
  endRanges(nodes: Inline[], empty: boolean): void {
    const context = this.#context;
    if (this.#open.length === 0 && this.delimiters.length < 2) return;
    for (const opener of this.#open.reverse()) {
      const block = opener.shape?.form === "block-open";
      const spansLines = !context.nested && (block || (empty && opener.styles.length > 0));
      if (spansLines) this.delimiters.push(opener);
      else if (opener.shape) context.report("unclosed-range", opener, closerFor(opener.shape));
      if (!spansLines || !(opener.leading || empty)) {
        const rest = { start: opener.start, end: context.line.length };
        context.style(nodes, rest, opener, opener.styles);
      }
    }
    this.delimiters.sort((a, b) => a.start - b.start);
  }

  endLine(nodes: Inline[]): void {
    const whole = { start: 0, end: this.#context.line.length };
    this.#endAlignment(nodes, whole.end);
    if (this.#lineStyles.length === 0) return;
    const styles = this.#lineStyles.sort(
      (a, b) => Number(isLayout(a.type)) - Number(isLayout(b.type)),
    );
    this.#context.style(nodes, whole, whole, styles);
    const center = styles.find(({ type }) => type === "center");
    if (center && nodes.length === 0) nodes.push({ ...center, children: [], ...whole });
  }
}
