// What a line means by itself, whatever container it stands in.

import type { Inline, Text } from "../model/nodes.ts";
import { findAccents, isNoForeignText } from "../notation/accents.ts";
import { isDots } from "../notation/punctuation.ts";
import { readGaiji } from "./annotation.ts";
import { AnnotationContext, type Gathered, type Link } from "./annotation-context.ts";
import { kunojiten, pushAccented } from "./characters.ts";
import type { Delimiter } from "./delimiter.ts";
import { LineAnnotations } from "./line-annotations.ts";
import { firstBracket, openAccent } from "./long-accents.ts";
import { type LineReport, type ProblemCode, problem } from "./problems.ts";
import { isBracketOfText, isEscape, isKanjiOnKana, isOnPunctuation } from "./ruby-forms.ts";
import type { SourceLine } from "./source-line.ts";

export interface Meaning {
  children: Inline[];
  /** The openers and closers of containers. */
  delimiters: Delimiter[];
  problems: LineReport[];
  /** The line holds only annotations that leave nothing to show. */
  silent: boolean;
}

const NOTHING: never[] = [];

class LineReader {
  readonly #line: SourceLine;
  readonly #gathered: Gathered;
  #annotations: LineAnnotations | undefined;
  #accented: boolean;
  /** While a base is being read: the list that its ruby will join. */
  #baseOf: Inline[] | undefined;
  /** Inside a quote or a reading, where nothing reaches the rest of the line. */
  readonly #nested: boolean;
  readonly #web: boolean;

  constructor(line: SourceLine, gathered: Gathered, accented: boolean, nested: boolean) {
    this.#line = line;
    this.#gathered = gathered;
    this.#accented = accented;
    this.#nested = nested;
    this.#web = line.readAs.dialect === "web";
  }

  readLine(): Meaning {
    const line = this.#line;
    const children: Inline[] = [];
    const closer = line.accentFrom ? firstBracket(line) : undefined;
    const opener = line.accentTo ? openAccent(line) : undefined;
    for (let node = line.firstChild(); node; node = line.nextBeside(node)) {
      if (node !== closer && node !== opener) {
        this.#read(node, children);
        continue;
      }
      this.#accented = node === opener;
      this.#readChildren(node, children);
    }
    const { delimiters, silent } = this.#annotations?.finish(children) ?? {
      delimiters: NOTHING,
      silent: false,
    };
    return { children, delimiters, problems: this.#gathered.problems, silent };
  }

  readStretch(first: number, next: number, nodes: Inline[]): boolean {
    for (let node = first; node !== next; node = this.#line.nextBeside(node))
      this.#read(node, nodes);
    const annotations = this.#annotations;
    if (
      annotations &&
      (annotations.finish(nodes).delimiters.length > 0 || annotations.context.concernsLine)
    )
      return false;
    return this.#gathered.problems.length === 0;
  }

  #report(code: ProblemCode, node: number, subject = this.#line.text(node)): void {
    this.#gathered.problems.push(problem(code, this.#line, this.#line.range(node), subject));
  }

  #reportAt(code: ProblemCode, start: number, end: number): void {
    const line = this.#line;
    this.#gathered.problems.push(
      problem(code, line, { start, end }, line.source.slice(start, end)),
    );
  }

  #pushText(nodes: Inline[], start: number, end: number): void {
    const text: Text = { type: "text", value: this.#line.source.slice(start, end), start, end };
    if (this.#accented) pushAccented(nodes, text);
    else nodes.push(text);
  }

  #readChildren(parent: number, nodes: Inline[]): void {
    const line = this.#line;
    for (let node = line.firstChild(parent); node; node = line.nextBeside(node, parent)) {
      this.#read(node, nodes);
    }
  }

  /** A reading or a target. */
  readApart(node: number, gathered: Gathered): Inline[] {
    const line = this.#line;
    const nodes: Inline[] = [];
    if (line.isLeaf(node)) {
      this.#pushText(nodes, line.start(node), line.end(node));
    } else {
      const reader = new LineReader(line, gathered, this.#accented, true);
      reader.#readChildren(node, nodes);
      reader.#annotations?.finish(nodes);
    }
    return nodes;
  }

  #read(node: number, nodes: Inline[]): void {
    const line = this.#line;
    const start = line.start(node);
    const end = line.end(node);
    switch (line.type(node)) {
      case "text":
        this.#pushText(nodes, start, end);
        break;
      case "ruby":
        this.#readRuby(node, nodes);
        break;
      case "gaiji": {
        const { gaiji, bad } = readGaiji(line, node);
        if (bad !== undefined) this.#report("bad-gaiji-address", bad);
        nodes.push(gaiji);
        break;
      }
      case "kunojiten":
        nodes.push({ type: "kunojiten", value: kunojiten(line.text(node)), start, end });
        break;
      case "accent":
        this.#readBracketed(node, nodes, "〕", this.#isAccented(node));
        break;
      case "angle_quote":
        this.#readBracketed(node, nodes, "≫", false);
        break;
      case "web_emphasis":
        this.#readWebEmphasis(node, nodes);
        break;
      case "stray":
        if (isEscape(line, node)) break;
        this.#reportStray(node);
        this.#pushText(nodes, start, end);
        break;
      case "lookalike":
        this.#readLookalike(node, nodes);
        break;
      default:
        this.#annotations ??= new LineAnnotations(
          new AnnotationContext(line, this.#gathered, this.#nested, (quote) =>
            this.readApart(quote, { problems: [] }),
          ),
        );
        this.#annotations.context.outer = this.#baseOf;
        this.#annotations.apply(node, nodes);
    }
  }

  #readRuby(node: number, nodes: Inline[]): void {
    const line = this.#line;
    const base = line.base(node);
    const reading = line.reading(node);
    const start = line.start(node);
    const end = line.end(node);
    const children: Inline[] = [];
    if (line.isLeaf(base)) {
      this.#pushText(children, line.start(base), line.end(base));
    } else {
      this.#baseOf = nodes;
      this.#readChildren(base, children);
      this.#baseOf = undefined;
    }

    if (reading && children.length > 0 && isDots(line.text(reading))) {
      nodes.push({ type: "emphasis", mark: "sesame", side: "right", children, start, end });
    } else if (reading && children.length > 0) {
      if (isOnPunctuation(line, node)) this.#reportAt("ruby-on-punctuation", line.end(base), end);
      else if (isKanjiOnKana(line, node)) this.#reportAt("ruby-on-kana", line.end(base), end);
      const over = this.readApart(reading, this.#gathered);
      nodes.push({ type: "ruby", children, reading: over, start, end });
    } else {
      // With nothing to put it on, or nothing to put there, ruby is shown as it was typed.
      if (children.length > 0) this.#report("empty-reading", node);
      else this.#report("missing-base", node, line.source.slice(line.end(base), end));
      if (start < line.start(base)) this.#pushText(nodes, start, start + 1);
      for (const child of children) nodes.push(child);
      this.#pushText(nodes, line.end(base), end);
    }
    this.#annotations?.context.afterRuby(nodes);
  }

  #readLookalike(node: number, nodes: Inline[]): void {
    const line = this.#line;
    const text = line.text(node);
    if (isEscape(line, node)) return;
    if (text !== "|") this.#report("half-width-notation", node, `［＃${text.slice(2, -1)}］`);
    else this.#report("web-dialect", node);
    this.#pushText(nodes, line.start(node), line.end(node));
  }

  #readWebEmphasis(node: number, nodes: Inline[]): void {
    const { start, end } = this.#line.range(node);
    const children: Inline[] = [];
    if (this.#web) {
      this.#readChildren(node, children);
      nodes.push({ type: "emphasis", mark: "sesame", side: "right", children, start, end });
      return;
    }
    this.#report("web-dialect", node);
    this.#pushText(nodes, start, start + 2);
    this.#readChildren(node, nodes);
    this.#pushText(nodes, end - 2, end);
  }

  #isAccented(node: number): boolean {
    const line = this.#line;
    const leaves: string[] = [];
    for (let inner = line.firstChild(node); inner; inner = line.nextWithin(inner, node))
      if (line.isLeaf(inner)) leaves.push(line.text(inner));
    if (!leaves.some((text) => findAccents(text).length > 0)) return false;
    // Readings and annotations are Japanese in any span.
    const own = line.children(node).filter((child) => line.type(child) === "text");
    if (!own.some((child) => isNoForeignText(line.text(child)))) return true;
    if (!line.readAs.prose) this.#report("doubtful-accent", node);
    return !line.readAs.prose;
  }

  /** The brackets of an accent span vanish; others are text. */
  #readBracketed(node: number, nodes: Inline[], closer: string, accented: boolean): void {
    const line = this.#line;
    const { start, end } = line.range(node);
    const last = line.children(node).at(-1);
    const closed = line.source[end - 1] === closer && (last === undefined || line.end(last) < end);
    const keepsBrackets = !(accented && closed);
    const outer = this.#accented;
    if (keepsBrackets) this.#pushText(nodes, start, start + 1);
    if (accented && !closed) this.#reportAt("unclosed-bracket", start, start + 1);
    this.#accented ||= accented;
    this.#readChildren(node, nodes);
    this.#accented = outer;
    if (keepsBrackets && closed) this.#pushText(nodes, end - 1, end);
  }

  #reportStray(node: number): void {
    const text = this.#line.text(node);
    if (this.#nested) {
      if (text === "《") this.#report("nested-reading", node);
    } else if (isBracketOfText(this.#line, node)) return;
    else if (text === "｜") this.#report("unused-bar", node);
    else if (text === "》") this.#report("unmatched-bracket", node);
    else this.#report(text.endsWith("》") ? "missing-base" : "unclosed-bracket", node);
  }
}

export function readMeaning(line: SourceLine, links?: Link[]): Meaning {
  return new LineReader(line, { problems: [], links }, line.accentFrom, false).readLine();
}

/** Reads some of a line's children into `nodes`. False if the rest of the line bears on them, or they on it. */
export const readStretch = (
  line: SourceLine,
  first: number,
  next: number,
  nodes: Inline[],
): boolean => new LineReader(line, { problems: [] }, false, false).readStretch(first, next, nodes);

/** A reading or a target, by itself. */
export const readQuote = (line: SourceLine, node: number): Inline[] =>
  new LineReader(line, { problems: [] }, false, false).readApart(node, { problems: [] });
