// Walks a paragraph's nodes, and makes its units and spans.

import { loseInto } from "../../model/losses.ts";
import {
  type Gaiji,
  type Inline,
  isParent,
  isText,
  type Parent,
  plainText,
} from "../../model/nodes.ts";
import type { Report } from "../../report/report.ts";
import { addBeside } from "./beside/add.ts";
import { formUnit } from "./gaiji.ts";
import type { Setter } from "./line.ts";
import { linkSpan } from "./links.ts";
import { lookWithin } from "./looks.ts";
import { setGaps } from "./spacing.ts";
import { breakUnit, TextCutter } from "./text.ts";
import { type Look, type Run, type Span, type Unit, unitOf } from "./unit.ts";
import { combinedUnit, MOST_COMBINED } from "./upright.ts";

/** Any other scheme could run a program, and a relative path leads nowhere. */
const SAFE_TARGET = /^(https?:|mailto:|#)/i;

const isCharacters = (node: Inline): boolean =>
  isText(node) || (node.type === "gaiji" && node.value !== undefined);

class ParagraphRun implements Run {
  readonly units: Unit[] = [];
  readonly spans: Span[] = [];
  readonly setter: Setter;
  readonly #shortestLine: number;
  readonly #text: TextCutter;
  /** The lists that are being walked, outermost first. */
  readonly #walks: { nodes: Inline[]; index: number }[] = [];
  /** Within 縦中横 that holds more than characters, each text is combined by itself. */
  #combining = false;

  constructor(setter: Setter, shortestLine: number) {
    this.setter = setter;
    this.#shortestLine = shortestLine;
    this.#text = new TextCutter(this.units, setter, () => this.#following());
  }

  add(nodes: Inline[], look: Look): void {
    const walk = { nodes, index: 0 };
    this.#walks.push(walk);
    for (; walk.index < nodes.length; walk.index++) {
      const node = nodes[walk.index];
      if (!isText(node)) this.#addNode(node, look);
      else {
        // An accented letter is a node of its own, but part of its word.
        let { value } = node;
        for (let next = nodes[walk.index + 1]; next && isText(next); next = nodes[++walk.index + 1])
          value += next.value;
        this.#addText(value, look);
      }
    }
    this.#walks.pop();
  }

  apart(nodes: Inline[], look: Look): Run {
    return runOf(nodes, look, this.setter, this.#shortestLine);
  }

  #following(): string {
    const walk = this.#walks.findLast(({ nodes, index }) => index + 1 < nodes.length);
    return walk ? plainText(walk.nodes.slice(walk.index + 1, walk.index + 3), "\n") : "";
  }

  #addText(text: string, look: Look): void {
    if (!this.#combining) this.#text.add(text, look);
    else if (text.length > MOST_COMBINED) this.#text.add(text, { ...look, orientation: "upright" });
    else if (/^[^ -\u052F]$/u.test(text)) this.#text.add(text, look);
    else if (text) this.#text.push(combinedUnit(text, look, this.setter));
  }

  #addNode(node: Inline, look: Look): void {
    if (addBeside(node, this, look)) return;
    if (isParent(node)) this.#addParent(node, look);
    else if (node.type === "gaiji") this.#addGaiji(node, look);
    else if (node.type === "note") this.add(this.setter.note(node), look);
    else if (node.type === "line_break") this.units.push(breakUnit(look));
    else if (node.type === "space") {
      const length = node.kind === "half" ? look.size / 2 : 0;
      if (node.kind !== "line") this.units.push(unitOf("space", "", look.size, length, []));
    } else this.#lose(node);
  }

  #addParent(node: Parent, look: Look): void {
    const from = this.units.length;
    if (node.type === "upright" && this.setter.vertical && look.orientation !== "turned") {
      const outer = this.#combining;
      this.#combining = true;
      if (node.children.every(isCharacters)) this.#addText(plainText(node.children), look);
      else this.add(node.children, look);
      this.#combining = outer;
      return;
    }
    this.add(node.children, lookWithin(node, look, this.#shortestLine));
    if (node.type !== "link") return;
    if (SAFE_TARGET.test(node.url)) this.spans.push(linkSpan(from, this.units.length, node.url));
    else this.#lose(node);
  }

  #addGaiji({ value, form, description, start, end }: Gaiji, look: Look): void {
    if (value === undefined) {
      this.#text.add("※", look);
      this.#addNode({ type: "note", kind: "other", value: description, start, end }, look);
    } else if (form) this.#text.push(formUnit(value, form, look, this.setter));
    else this.#addText(value, look);
  }

  #lose(node: Inline): void {
    const reports: Report[] = [];
    loseInto(reports)(node);
    for (const report of reports) this.setter.report(report);
  }
}

/** The spaces that indent a paragraph are never spread, and nor is the place behind them. */
function fixIndents(units: Unit[]): void {
  let indenting = true;
  for (const unit of units) {
    if (indenting) unit.rigid = true;
    if (unit.class === "break") indenting = true;
    else if (unit.class !== "ideographic-space" && unit.class !== "space") indenting = false;
  }
}

export function runOf(nodes: Inline[], look: Look, setter: Setter, shortestLine: number): Run {
  const run = new ParagraphRun(setter, shortestLine);
  run.add(nodes, look);
  fixIndents(run.units);
  setGaps(run.units, look.verbatim);
  return run;
}
