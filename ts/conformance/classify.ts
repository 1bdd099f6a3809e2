// From the tree of the sanitized source to the specification's stream of elements.

import type { TextBuffer } from "../document/text-buffer.ts";
import { bodyOf, locateGaiji } from "../reader/annotation.ts";
import type { LineNodes, Range } from "../syntax/nodes.ts";
import { addAnnotation } from "./directives.ts";
import * as markup from "./markup.ts";
import { Regions } from "./regions.ts";
import { Stream } from "./stream.ts";

export interface FoundGaiji extends Range {
  description: string;
  mencode: string | undefined;
  value: string | undefined;
}

/** The scripts whose run is a base without a bar. */
const RUNS = [
  /^[\p{sc=Han}〆ヶ※]+$/u,
  /^[ぁ-ゖゝゞ]+$/,
  /^[ァ-ヴーヽヾ]+$/,
  /^[A-Za-z]+$/,
  /^[Ａ-Ｚａ-ｚ]+$/,
];

/**
 * §6.1 stops an implicit base at any other notation, so it is the last run of text or of gaiji.
 * It is 0 for a base without children, and undefined if an annotation stands before the reading.
 */
function implicitStart(line: LineNodes, base: number): number | undefined {
  const children = line.children(base);
  if (children.length === 0) return 0;
  const type = line.type(children[children.length - 1]);
  if (!["text", "gaiji", "accent", "kunojiten"].includes(type)) return undefined;
  return children[children.findLastIndex((child) => line.type(child) !== type) + 1];
}

export class Classifier {
  readonly stream: Stream;
  readonly regions: Regions;
  readonly gaiji: FoundGaiji[] = [];

  constructor(buffer: TextBuffer) {
    this.stream = new Stream(buffer.text);
    this.regions = new Regions(this.stream);
    for (const line of buffer.lines) {
      this.stream.line = line;
      this.#readChildren(line.root, false);
    }
  }

  /** With `inner`, inside a ruby or a quotation, where annotations are not carried out. */
  #readChildren(
    parent: number,
    inner: boolean,
    from = this.stream.line.firstChild(parent),
    until = 0,
  ): void {
    const { stream } = this;
    const { line } = stream;
    for (let node = from; node !== until; node = line.nextBeside(node, parent)) {
      switch (line.type(node)) {
        case "text":
        case "kunojiten":
        case "lookalike":
          break;
        case "stray":
          if (inner && line.text(node) === "《")
            stream.report("nested-ruby", "error", stream.range(node));
          break;
        case "accent":
        case "web_emphasis":
          this.#readChildren(node, inner);
          break;
        case "angle_quote":
          this.#addAngleQuote(node);
          break;
        case "ruby":
          this.#addRuby(node);
          break;
        case "gaiji":
        case "gaiji_note":
          this.#addGaiji(node);
          break;
        default:
          if (inner && line.type(node) !== "kaeriten" && line.type(node) !== "okurigana")
            stream.addDirective(node);
          else addAnnotation(stream, this.regions, node);
      }
    }
  }

  #content(node: number, range = this.stream.range(node)): { html: string; source: string } {
    this.#readChildren(node, true);
    return this.stream.absorb(range.start, range.end);
  }

  #addAngleQuote(node: number): void {
    const { start, end } = this.stream.range(node);
    if (this.stream.text[end - 1] !== "≫") {
      this.#readChildren(node, false);
      return;
    }
    const { html, source } = this.#content(node, { start: start + 1, end: end - 1 });
    this.stream.add("angleQuote", node, markup.element("span", "angle-quote", `《${html}》`), {
      source: `≪${source}≫`,
    });
  }

  #addRuby(node: number): void {
    const { stream } = this;
    const { line } = stream;
    const [baseNode, readingNode] = [line.base(node), line.reading(node)];
    const explicit = line.start(node) < line.start(baseNode);
    if (readingNode === undefined) {
      if (explicit) stream.report("empty-ruby-reading", "error", stream.range(node));
      this.#readChildren(baseNode, false);
      return;
    }
    const firstChild = line.firstChild(baseNode);
    const first = explicit ? firstChild : implicitStart(line, baseNode);
    this.#readChildren(baseNode, false, firstChild, first);
    if (first === undefined) return;
    const { start: baseStart } = stream.range(first === firstChild ? baseNode : first);
    this.#readChildren(baseNode, true, first);
    const base = stream.absorb(baseStart, stream.range(baseNode).end);
    const reading = this.#content(readingNode);
    const before =
      [...line.source.slice(Math.max(0, line.start(node) - 2), line.start(node))].at(-1) ?? "";
    const run = RUNS.find((script) => script.test(base.source));
    const afterGaiji = run === RUNS[0] && before === "］";
    const bar = explicit && (!run || run.test(before) || afterGaiji || before === "｜") ? "｜" : "";
    stream.add("ruby", node, markup.ruby(base.html, reading.html), {
      start: explicit ? baseStart - 1 : baseStart,
      source: `${bar}${base.source}《${reading.source}》`,
      ruby: {
        base: line.text(baseNode),
        styled: (style) => markup.ruby(markup.styled(style, base.html), reading.html),
      },
    });
  }

  #addGaiji(node: number): void {
    const { stream } = this;
    const { line } = stream;
    const body = bodyOf(line, node);
    const bodyStart = line.end(node) - 1 - body.length;
    const children = line.children(node);
    // What follows the description starts at the address, or else at a page number after a comma.
    const rest =
      children.find((child) => line.type(child) === "address") ??
      children.find(
        (child, index) =>
          index > 0 &&
          /^、[0-9]/.test(line.source.slice(line.start(child) - 1, line.start(child) + 1)),
      );
    const head =
      rest === undefined ? body : body.slice(0, line.start(rest) - bodyStart).replace(/、$/, "");
    const mencode = rest === undefined ? undefined : body.slice(line.start(rest) - bodyStart);
    const quoted = /^「[^「」]*」$/.test(head);
    const description = quoted ? head.slice(1, -1) : head;

    // The specification knows no table of descriptions.
    const { named, value = named } = locateGaiji(line, node);
    const range = stream.range(node);
    this.gaiji.push({ ...range, description, mencode, value });
    if (value === undefined) stream.report("unresolved-gaiji", "warning", range);
    const mark = line.type(node) === "gaiji" ? "※" : "";
    const source = head.includes("「")
      ? line.text(node)
      : `${mark}［＃「${head}」${body.slice(head.length)}］`;
    stream.add("gaiji", node, markup.gaiji(value, description), { source });
  }
}
