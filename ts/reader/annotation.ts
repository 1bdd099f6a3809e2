// Reads one annotation node against the vocabulary.

import type { Gaiji, Image, Note } from "../model/nodes.ts";
import { gaijiAt, gaijiDescribed, gaijiNamed } from "../notation/gaiji.ts";
import { clauseStyle, meaningOf, type Shape, shapeFor } from "../notation/lookup.ts";
import { readNumber } from "../notation/numerals.ts";
import type { Effect, Style } from "../notation/style.ts";
import type { LineNodes } from "../syntax/nodes.ts";

export interface Annotation {
  shape: Shape;
  /** Undefined if an amount is no usable number. */
  meaning: Style | Effect | undefined;
  targets: number[];
  reading: number | undefined;
  /** The text of each part after a comma. */
  clauses: string[];
}

/** Undefined if a quote that the pattern needs is empty. */
export function readAnnotation(line: LineNodes, node: number): Annotation | undefined {
  const targets: number[] = [];
  const amounts: string[] = [];
  const clauses: string[] = [];
  let reading: number | undefined;
  let key = "";
  for (let child = line.firstChild(node); child; child = line.nextBeside(child, node)) {
    switch (line.type(child)) {
      case "keyword":
        key += line.text(child);
        break;
      case "target":
        key += "X";
        targets.push(child);
        break;
      case "reading":
        key += "Y";
        reading = child;
        break;
      case "amount":
        key += "N";
        amounts.push(line.text(child));
        break;
      case "address":
        key += "A";
        break;
      case "clause":
        clauses.push(line.text(child));
        break;
    }
  }
  const shape = shapeFor(key);
  if (!shape) return undefined;
  const meaning = meaningOf(shape.term, shape.pattern, amounts);
  return { shape, meaning, targets, reading, clauses };
}

/** The styles that an annotation's clauses add, and whether all of them are known. */
export function readClauses({ clauses }: Annotation): { styles: Style[]; complete: boolean } {
  const styles = clauses.flatMap((clause) => clauseStyle(clause) ?? []);
  return { styles, complete: styles.length === clauses.length };
}

/** What stands between ［＃ and ］. */
export function bodyOf(line: LineNodes, node: number): string {
  const start = line.start(node);
  return line.source.slice(start + (line.source[start] === "※" ? 3 : 2), line.end(node) - 1);
}

export function readNote(line: LineNodes, node: number): Note {
  const type = line.type(node);
  const kind = type === "correction" || type === "sic" ? type : "other";
  const [start, end] = [line.start(node), line.end(node)];
  return { type: "note", kind, value: bodyOf(line, node), start, end };
}

/** What follows a gaiji's description: a page and line, a number in another standard, a reading. */
const AFTER_DESCRIPTION =
  /^(?:[0-9０-９]|[上中下]巻|巻|補助|読みは|ページ|コマ|第[0-9０-９一二三四])/;

/** A gaiji's words for its shape, without its address and its place in the book. */
export function descriptionOf(line: LineNodes, node: number): string {
  const children = line.children(node);
  const end = children.findIndex(
    (child) =>
      line.type(child) === "address" ||
      (line.source[line.start(child) - 1] === "、" && AFTER_DESCRIPTION.test(line.text(child))),
  );
  const own = end < 0 ? children : children.slice(0, end);
  return own.length > 0 ? line.source.slice(line.start(own[0]), line.end(own[own.length - 1])) : "";
}

/** By its address or its name alone. `bad` is the address, if there is one and it leads nowhere. */
export function locateGaiji(
  line: LineNodes,
  node: number,
): { value?: string; named?: string; bad?: number } {
  let bad: number | undefined;
  let name: number | undefined;
  for (let child = line.firstChild(node); child; child = line.nextBeside(child, node)) {
    if (line.type(child) === "description") name ??= child;
    if (line.type(child) !== "address") continue;
    const value = gaijiAt(line.text(child));
    if (value !== undefined) return { value };
    bad ??= child;
  }
  return { named: name === undefined ? undefined : gaijiNamed(line.text(name)), bad };
}

export function readGaiji(line: LineNodes, node: number): { gaiji: Gaiji; bad?: number } {
  const { value, named, bad } = locateGaiji(line, node);
  const gaiji: Gaiji = {
    type: "gaiji",
    value: value ?? named,
    description: bodyOf(line, node),
    start: line.start(node),
    end: line.end(node),
  };
  const shown =
    gaiji.value === undefined && bad === undefined
      ? gaijiDescribed(descriptionOf(line, node))
      : undefined;
  if (shown || named) Object.assign(gaiji, shown, { described: true });
  return { gaiji, bad };
}

/** A path that stays beside the work: no scheme, no root, no step up. */
function isLocalPath(path: string): boolean {
  return (
    !/[:\\\p{Cc}]/u.test(path) && path.split("/").every((part) => part !== "" && part !== "..")
  );
}

/** Undefined if it names no file that a page may load. */
export function readImage(line: LineNodes, node: number): Image | undefined {
  const pathNode = line.children(node).findLast((child) => line.type(child) === "path");
  if (pathNode === undefined || !isLocalPath(line.text(pathNode))) return undefined;
  const body = bodyOf(line, node);
  const offset = line.end(node) - 1 - body.length;
  const before = body.slice(0, Math.max(0, line.start(pathNode) - offset - 1));
  const after = body
    .slice(body.indexOf("）", line.end(pathNode) - offset) + 1 || body.length)
    .replace(/入る$/, "");
  const path = line.text(pathNode);
  const image: Image = { type: "image", path, alt: before + after, ...line.range(node) };
  const dimensions = line.child(node, "dimensions");
  if (dimensions !== undefined) {
    const [width, height] = line
      .text(dimensions)
      .split("×")
      .map((part) => readNumber(part.slice(1)));
    if (width < 1e6 && height < 1e6) Object.assign(image, { width, height });
  }
  return image;
}
