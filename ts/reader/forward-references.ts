// Forward references: annotations that quote the text before them.

import type { Inline } from "../model/nodes.ts";
import { findAccents } from "../notation/accents.ts";
import type { Style } from "../notation/style.ts";
import type { Range } from "../syntax/nodes.ts";
import { type Annotation, readClauses } from "./annotation.ts";
import { type AnnotationContext, isGloss } from "./annotation-context.ts";
import { pushAccented } from "./characters.ts";
import { findTarget, targetText } from "./forward-target.ts";

const MAX_LISTED = 16;

/** The stretches that an annotation quotes, or none if one of them is not there. */
export function findQuoted(
  context: AnnotationContext,
  node: number,
  nodes: Inline[],
  targets: number[],
): Range[] {
  const { line } = context;
  const before = line.start(node);
  const [first, last] = targets.map((target) => targetText(context.readQuote(target)));
  const found = findTarget(nodes, before, first, last);
  if (found || last !== undefined) return found ? [found] : [];
  context.concernsLine = true;

  // Some targets repeat the source as it stands, ruby and all.
  const value = line.text(targets[0]);
  const start = before - value.length;
  if (start >= (nodes[0]?.start ?? before) && line.source.startsWith(value, start))
    return [{ start, end: before }];

  // Some leave out the 〔〕 of an accent span.
  if (findAccents(value).length > 0) {
    const accented: Inline[] = [];
    pushAccented(accented, { type: "text", value, ...line.range(targets[0]) });
    const range = findTarget(nodes, before, targetText(accented));
    if (range) return [range];
  }

  // And some list several words: 「生」「息」に傍点.
  const words = first.split(/」[、と]?「/);
  if (words.length === 1 || words.length > MAX_LISTED) return [];
  const ranges = words.flatMap((word) => findTarget(nodes, before, word) ?? []);
  return ranges.length === words.length ? ranges : [];
}

function applyTo(
  context: AnnotationContext,
  node: number,
  nodes: Inline[],
  annotation: Annotation,
  range: Range,
): void {
  const at = context.line.range(node);
  const meaning = annotation.meaning as NonNullable<Annotation["meaning"]>;
  if (meaning.type === "gaiji_note") {
    // Only plain letters are replaced, so that no reading or note goes with them.
    const last = nodes.at(-1);
    const gaiji = context.gaijiOfNote(node);
    if (gaiji && last?.type === "text" && range.start >= last.start) {
      context.wrap(nodes, range, at, "gaiji", (_, start, end) => ({ ...gaiji, start, end }));
    } else {
      context.showAsNote(node, nodes);
    }
  } else if (meaning.type === "kaeriten") {
    const { type } = meaning;
    context.wrap(nodes, range, at, type, (children, start, end) => ({
      type,
      children,
      start,
      end,
    }));
  } else if (isGloss(meaning)) {
    context.gloss(nodes, range, node, meaning, annotation.reading as number);
  } else {
    context.style(nodes, range, at, [meaning as Style]);
  }
}

export function applyForwardReference(
  context: AnnotationContext,
  node: number,
  nodes: Inline[],
  annotation: Annotation,
): void {
  const { styles, complete } = readClauses(annotation);
  const attempt = (list: Inline[]): boolean => {
    const ranges = findQuoted(context, node, list, annotation.targets);
    for (const range of ranges) {
      context.link(range, context.line.range(annotation.targets[0]));
      applyTo(context, node, list, annotation, range);
      context.style(list, range, context.line.range(node), styles);
    }
    if (ranges.length > 0 && !complete) context.showAsNote(node, list);
    return ranges.length > 0;
  };
  // A heading takes in the whole ruby, even from inside its base.
  if (context.outer && annotation.meaning?.type !== "heading" && attempt(nodes)) return;
  context.outsideRuby(nodes, (list) => {
    if (!attempt(list))
      context.refuse("target-not-found", node, list, context.line.text(annotation.targets[0]));
  });
}
