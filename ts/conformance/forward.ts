// Forward references, by the look-back of §7.5.

import type { Style } from "../notation/style.ts";
import type { Annotation } from "../reader/annotation.ts";
import { isGloss } from "../reader/annotation-context.ts";
import * as markup from "./markup.ts";
import * as spelling from "./spelling.ts";
import type { Stream } from "./stream.ts";

/** How far back a target counts as present. */
const LOOK_BACK = 4000;

/** Where the target starts, if it ends at the annotation and holds no element but gaiji. */
function adjacentStart(stream: Stream, at: number, target: string): number | undefined {
  const start = at - target.length;
  if (start < stream.line.offset || !stream.text.startsWith(target, start)) return undefined;
  for (let i = stream.elements.length - 1; i >= 0 && stream.elements[i].end > start; i--) {
    if (stream.elements[i].kind !== "gaiji" || stream.elements[i].start < start) return undefined;
  }
  return start;
}

/** The text before an offset, with each ruby as its base. */
function baseText(stream: Stream, from: number, at: number): string {
  let text = "";
  let done = at;
  for (let i = stream.elements.length - 1; i >= 0 && stream.elements[i].start >= from; i--) {
    const { ruby, start, end, kind } = stream.elements[i];
    if (kind === "gaiji") continue;
    // A forward reference may have taken in its target.
    const own = stream.text.slice(start, end);
    text = (ruby?.base ?? own.split("［＃", 1)[0]) + stream.text.slice(end, done) + text;
    done = start;
  }
  return stream.text.slice(from, done) + text;
}

function isPresent(stream: Stream, at: number, target: string): boolean {
  const from = Math.max(0, at - target.length - LOOK_BACK);
  return (
    stream.text.slice(from, at).includes(target) ||
    baseText(stream, Math.max(from, at - 8 * target.length - 200), at).includes(target)
  );
}

function addHeading(
  stream: Stream,
  node: number,
  style: Extract<Style, { type: "heading" }>,
  target: string,
): void {
  const { start: at } = stream.range(node);
  const start = at - target.length - 1;
  const alone = at === stream.line.offset && start >= (stream.elements.at(-1)?.end ?? 0);
  if (
    alone &&
    stream.text.startsWith(target, start) &&
    (start === 0 || stream.text[start - 1] === "\n")
  ) {
    const [open, close] = markup.headingTags(style);
    stream.add("heading", node, open + markup.escapeText(target) + close, { start, block: true });
  } else {
    stream.add(
      "headingHint",
      node,
      markup.headingHint(style, target, isPresent(stream, at, target)),
    );
  }
}

function addGloss(
  stream: Stream,
  node: number,
  { meaning, reading }: Annotation,
  target: string,
): void {
  const { start: at } = stream.range(node);
  const [kind, name] =
    meaning?.type === "left_ruby" ? ["ruby", "ruby-left"] : ["marginNote", "margin-note"];
  const start = adjacentStart(stream, at, target);
  const gloss = markup.escapeText(stream.line.text(reading as number));
  if (start !== undefined) {
    stream.add(kind, node, markup.ruby(stream.absorb(start, at).html, gloss, name), { start });
  } else if (isPresent(stream, at, target)) {
    stream.add(kind, node, markup.directive(stream.line.text(node)));
  } else {
    stream.add(kind, node, markup.ruby(markup.escapeText(target), gloss, name));
  }
}

/** For 「A」～「B」, the stretch from the one to the other. */
function quotedText(stream: Stream, at: number, targets: string[]): string {
  if (targets.length === 1) return targets[0];
  const plain = stream.text.slice(Math.max(stream.plainStart, at - LOOK_BACK), at);
  const start = plain.endsWith(targets[1])
    ? plain.slice(0, -targets[1].length).lastIndexOf(targets[0])
    : -1;
  return start < 0 ? targets[1] : plain.slice(start);
}

function styledHtml({ shape }: Annotation, style: Style, content: string): string {
  if (shape.pattern === "XはY囲み") return markup.element("span", "keigakomi-box", content);
  const absolute = {
    Xは小文字: "small",
    Xは中文字: "medium",
    Xは大文字: "large",
    Xは特大文字: "extra-large",
  }[shape.pattern];
  return absolute
    ? markup.element("span", `font-${absolute}`, content)
    : markup.styled(style, content);
}

function addStyle(stream: Stream, node: number, annotation: Annotation, target: string): void {
  const style = annotation.meaning as Style;
  const range = stream.range(node);
  const at = range.start;
  const kind =
    style.type === "emphasis" ? "bouten" : style.type === "upright" ? "combineUpright" : "emphasis";
  const html = (content: string): string => styledHtml(annotation, style, content);
  const own = stream.line.text(node);
  const source =
    style.type === "emphasis" && annotation.targets.length === 1
      ? spelling.forward(annotation.shape.term, style, target)
      : own;
  const plainStart = Math.max(stream.plainStart, at - target.length - LOOK_BACK);
  const plain = stream.text.slice(plainStart, at);
  const inLine = baseText(stream, Math.max(stream.line.offset, at - target.length - LOOK_BACK), at);
  const ambiguous = inLine.indexOf(target) + target.length <= inLine.lastIndexOf(target);
  if (kind === "bouten" && ambiguous) stream.report("bouten-target-ambiguous", "warning", range);

  const adjacent = adjacentStart(stream, at, target);
  const previous = stream.elements.at(-1);
  if (adjacent !== undefined) {
    const content = stream.absorb(adjacent, at);
    stream.add(kind, node, html(content.html), { start: adjacent, source: target + source });
  } else if (plain.includes(target)) {
    const start = plainStart + plain.lastIndexOf(target);
    stream.add(kind, node, html(markup.escapeText(target)), { start, end: start + target.length });
    stream.add(kind, node, "", { source });
  } else if (previous?.ruby?.base === target && previous.start >= stream.line.offset) {
    previous.html = previous.ruby.styled(style);
    stream.add(kind, node, "", { source });
  } else if (isPresent(stream, at, target)) {
    stream.report("forward-referent-not-stylable", "warning", range);
    stream.add(kind, node, "", { source });
  } else if (kind === "combineUpright") {
    stream.report("tcy-target-not-found", "warning", range);
    stream.addDirective(node);
  } else {
    stream.add(kind, node, html(markup.escapeText(target)), { source });
  }
}

export function addForward(stream: Stream, node: number, annotation: Annotation): void {
  const meaning = annotation.meaning as NonNullable<Annotation["meaning"]>;
  const targets = annotation.targets.map((target) => stream.line.text(target));
  const target = quotedText(stream, stream.range(node).start, targets);
  if (meaning.type === "heading") addHeading(stream, node, meaning, target);
  else if (isGloss(meaning)) addGloss(stream, node, annotation, target);
  else addStyle(stream, node, annotation, target);
}
