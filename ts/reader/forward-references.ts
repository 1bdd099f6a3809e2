// Forward references: annotations that quote the text before them.

import type { Inline } from "../model/nodes.ts";
import { findAccents } from "../notation/accents.ts";
import type { Style } from "../notation/style.ts";
import type { Range } from "../syntax/nodes.ts";
import { type Annotation, gaijiOfNote, readClauses } from "./annotation.ts";
import { type Canvas, isGloss } from "./annotation-context.ts";
import { pushAccented } from "./characters.ts";
import { findTarget, targetText } from "./forward-target.ts";

const MAX_LISTED = 16;

/** The stretches that an annotation quotes, or none if one of them is not there. */
export function findQuoted(
  canvas: Canvas,
  node: number,
  nodes: Inline[],
  targets: number[],
): Range[] {
  const { line } = canvas;
  const before = line.start(node);
  const [first, last] = targets.map((target) => targetText(canvas.readQuote(target)));
  const found = findTarget(nodes, before, first, last);
  if (found || last !== undefined) return found ? [found] : [];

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
  canvas: Canvas,
  node: number,
  nodes: Inline[],
  annotation: Annotation,
  range: Range,
): void {
  const at = canvas.line.range(node);
  const meaning = annotation.meaning as NonNullable<Annotation["meaning"]>;
  if (meaning.type === "gaiji_note") {
    // Only plain letters are replaced, so that no reading or note goes with them.
    const last = nodes.at(-1);
    const gaiji = gaijiOfNote(canvas, node);
    if (gaiji && last?.type === "text" && range.start >= last.start) {
      canvas.wrap(nodes, range, at, "gaiji", (_, start, end) => ({ ...gaiji, start, end }));
    } else {
      canvas.showAsNote(node, nodes);
    }
  } else if (meaning.type === "kaeriten") {
    canvas.wrap(nodes, range, at, "kaeriten", (children, start, end) => ({
      type: "kaeriten",
      children,
      start,
      end,
    }));
  } else if (isGloss(meaning)) {
    canvas.gloss(nodes, range, node, meaning, annotation.reading as number);
  } else {
    canvas.style(nodes, range, at, [meaning as Style]);
  }
}

export function applyReference(
  canvas: Canvas,
  node: number,
  nodes: Inline[],
  annotation: Annotation,
): void {
  const { styles, complete } = readClauses(annotation);
  const attempt = (list: Inline[]): boolean => {
    const ranges = findQuoted(canvas, node, list, annotation.targets);
    for (const range of ranges) {
      canvas.link(range, canvas.line.range(annotation.targets[0]));
      applyTo(canvas, node, list, annotation, range);
      canvas.style(list, range, canvas.line.range(node), styles);
    }
    if (ranges.length > 0 && !complete) canvas.showAsNote(node, list);
    return ranges.length > 0;
  };
  // A heading takes in the whole ruby, even from inside its base.
  if (canvas.outer && annotation.meaning?.type !== "heading" && attempt(nodes)) return;
  canvas.outsideRuby(nodes, (list) => {
    if (!attempt(list))
      canvas.refuse("target-not-found", node, list, canvas.line.text(annotation.targets[0]));
  });
}
