// Carries out a line's annotations, in order, on the nodes read so far.

import { type Inline, isBlank, isBlock, isBreak } from "../model/nodes.ts";
import { lacksAmount } from "../notation/lookup.ts";
import type { Effect, Style } from "../notation/style.ts";
import {
  type Annotation,
  bodyOf,
  readAnnotation,
  readClauses,
  readImage,
  readNote,
} from "./annotation.ts";
import type { AnnotationContext } from "./annotation-context.ts";
import type { Delimiter } from "./delimiter.ts";
import { applyForwardReference } from "./forward-references.ts";
import { RangeAnnotations } from "./range-annotations.ts";

export class LineAnnotations {
  readonly context: AnnotationContext;
  readonly #ranges: RangeAnnotations;
  #structural = false;

  constructor(context: AnnotationContext) {
    this.context = context;
    this.#ranges = new RangeAnnotations(context);
  }

  apply(node: number, nodes: Inline[]): void {
    const { context } = this;
    const { line } = context;
    switch (line.type(node)) {
      case "image": {
        const image = readImage(line, node);
        if (image) nodes.push(image);
        else if (line.child(node, "path") === undefined) context.showAsNote(node, nodes);
        else context.refuse("bad-image-path", node, nodes);
        break;
      }
      case "okurigana":
        nodes.push({
          type: "okurigana",
          children: context.readQuote(line.child(node, "reading") as number),
          ...line.range(node),
        });
        break;
      case "note": {
        const note = readNote(line, node);
        if (lacksAmount(note.value)) context.report("bad-amount", note, line.text(node));
        this.#ranges.considerNote(note);
        nodes.push(note);
        break;
      }
      // The guide has no rule for which of several like letters takes the dot.
      case "accent_dot":
      case "correction":
      case "sic":
        context.showAsNote(node, nodes);
        break;
      default: {
        const annotation = readAnnotation(line, node);
        if (annotation) this.#carryOut(node, nodes, annotation);
        else context.refuse("target-not-found", node, nodes, "");
      }
    }
  }

  #carryOut(node: number, nodes: Inline[], annotation: Annotation): void {
    const { context } = this;
    const { meaning } = annotation;
    const { form } = annotation.shape;
    const { type } = annotation.shape.term.meaning;
    context.concernsLine ||=
      form === "line" || annotation.clauses.length > 0 || isBlock(type) || type === "body_end";
    if (!meaning) {
      // It still opens, so that its closer is no second mistake.
      if (form.endsWith("open")) this.#ranges.open(node, nodes, annotation, []);
      context.refuse("bad-amount", node, nodes);
    } else if (form === "point") {
      this.#point(node, nodes, meaning as Effect);
    } else if (form === "forward") {
      applyForwardReference(context, node, nodes, annotation);
    } else if (form.endsWith("close")) {
      this.#ranges.close(node, nodes, annotation);
    } else if (form === "line" && context.nested) {
      context.showAsNote(node, nodes);
    } else {
      const { styles, complete } = readClauses(annotation);
      styles.unshift(meaning as Style);
      if (form === "line") this.#ranges.styleLine(node, nodes, styles);
      else this.#ranges.open(node, nodes, annotation, styles);
      if (!complete) context.showAsNote(node, nodes);
    }
  }

  #point(node: number, nodes: Inline[], effect: Effect): void {
    const { line } = this.context;
    const { start, end } = line.range(node);
    if (effect.type === "kaeriten") {
      const value = bodyOf(line, node);
      const text: Inline = { type: "text", value, start: start + 2, end: end - 1 };
      nodes.push({ type: "kaeriten", children: [text], start, end });
    } else if (effect.type === "gaiji_note") {
      // In older works the ※ stands some way back, and the annotation only explains it.
      const gaiji = this.context.gaijiOfNote(node);
      nodes.push(
        gaiji && !line.text(line.child(node, "target") as number).includes("※")
          ? gaiji
          : readNote(line, node),
      );
    } else if (
      effect.type === "page_break" ||
      effect.type === "line_break" ||
      effect.type === "divider" ||
      effect.type === "space"
    ) {
      nodes.push({ start, end, ...effect });
    }
    this.#structural ||= isBreak(effect.type) || effect.type === "body_end";
  }

  /** Settles what is still open at the end of the line. */
  finish(nodes: Inline[]): { delimiters: Delimiter[]; silent: boolean } {
    const ranges = this.#ranges;
    const empty = nodes.every((node) => isBlank(node) || isBreak(node.type));
    ranges.endRanges(nodes, empty);
    // Spaces beside a block annotation are not text.
    const bare = empty && (this.#structural || ranges.delimiters.length > 0);
    if (bare) for (const node of nodes.splice(0)) if (!isBlank(node)) nodes.push(node);
    const beforeLast = nodes[nodes.length - 2];
    const heading =
      nodes.length > 1 && beforeLast.type === "heading" && beforeLast.placement === "normal";
    if (heading && isBlank(nodes[nodes.length - 1])) nodes.pop();
    ranges.endLine(nodes);
    return { delimiters: ranges.delimiters, silent: bare && nodes.length === 0 };
  }
}
