// A work as one row of tokens: its characters, with each ruby and annotation as a mark among them.

import type { Block, Line } from "../model/blocks.ts";
import {
  type Gloss,
  type Inline,
  isKunten,
  isLayout,
  isParent,
  isText,
  type Ruby,
} from "../model/nodes.ts";
import type { DiffOptions, Lexicon } from "./lexicon.ts";
import { blockMarks, pointMark, readingOf, spanMark } from "./marks.ts";

export const KINDS = ["text", "break", "ruby", "annotation"] as const;
export const [TEXT, BREAK, RUBY, ANNOTATION] = KINDS.keys();

/** A mistake that the model does not show, as an annotation. */
export interface Fault {
  line: number;
  start: number;
  mark: string;
}

/** A file that has been read. */
export interface Version {
  blocks: Iterable<Block>;
  text: string;
  format: string;
  /** In order. */
  faults: Fault[];
}

const LINE_FEED = 0x0a;
/** A character with all that combines with it. */
const CLUSTER = /\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}\uFF9E\uFF9F]|\u200D\p{ExtPict}?)*/suy;
const REPEAT_MARKS: Record<string, string> = { 〳: "／", 〴: "／″", 〵: "＼" };

/** Kana, kanji and punctuation, which never combine with what is before them. */
const standsAlone = (unit: number): boolean =>
  (unit >= 0x309b && unit < 0xa000) ||
  (unit >= 0x3041 && unit < 0x3099) ||
  (unit >= 0x3000 && unit < 0x302a);

export const isSpace = (value: number): boolean =>
  value === 0x20 || value === 0x3000 || value === 0x09 || value === 0xa0;

export class Tokens {
  readonly lexicon: Lexicon;
  length = 0;
  kinds = new Int32Array(0);
  /** Numbers of the lexicon. */
  values = new Int32Array(0);
  lines = new Int32Array(0);
  /** From 1. */
  columns = new Int32Array(0);
  /** Of a mark, the first token of the text that it is on. Otherwise the token itself. */
  starts = new Int32Array(0);
  /** The tokens before which a line break was left out, each with the place of the first. */
  readonly joints = new Map<number, [line: number, column: number]>();
  readonly #ignore: Record<"ruby" | "annotations" | "breaks" | "spaces", boolean>;
  readonly #format: string;
  readonly #rows: string[];
  /** Those still to come, the next one last. */
  readonly #faults: Fault[];
  readonly #readings = new Map<string, number>();
  #line = 0;
  #column = 0;
  #lineStart = 0;
  #indenting = true;

  constructor(
    { blocks, text, format, faults }: Version,
    lexicon: Lexicon,
    { ignore = [] }: DiffOptions,
  ) {
    this.lexicon = lexicon;
    this.#format = format;
    this.#faults = faults.toReversed();
    this.#rows = text.split(/\r\n?|\n/);
    this.#ignore = {
      ruby: ignore.includes("ruby"),
      annotations: ignore.includes("annotations"),
      breaks: ignore.includes("breaks"),
      spaces: ignore.includes("spaces"),
    };
    this.#resize(text.length);
    for (const block of blocks) this.#addBlock(block);
    const last = this.#faults[0];
    if (last) this.#goTo(last.line);
    this.#resize(this.length);
  }

  isMark(index: number): boolean {
    return this.kinds[index] >= RUBY;
  }

  isLineEnd(index: number): boolean {
    return this.values[index] === LINE_FEED;
  }

  /** Where the token is, or else the end of the text. With `behind`, before a joint that it follows. */
  placeOf(index: number, behind = false): { line: number; column?: number } {
    const joint = behind ? this.joints.get(index) : undefined;
    const [line, column] =
      joint ??
      (index < this.length
        ? [this.lines[index], this.columns[index]]
        : index === 0 || this.isLineEnd(index - 1)
          ? [this.#line + 1, 1]
          : [this.lines[index - 1], this.columns[index - 1] + 1]);
    return this.#format === "html" ? { line } : { line, column };
  }

  #resize(size: number): void {
    for (const name of ["kinds", "values", "lines", "columns", "starts"] as const) {
      const old = this[name];
      this[name] = size <= old.length ? old.subarray(0, size) : new Int32Array(size);
      if (size > old.length) this[name].set(old);
    }
  }

  #push(kind: number, value: number, start = this.length): void {
    const index = this.length++;
    if (index === this.kinds.length) this.#resize(2 * index + 1);
    this.kinds[index] = kind;
    this.values[index] = value;
    this.lines[index] = this.#line;
    this.columns[index] = this.#column + 1;
    this.starts[index] = start;
  }

  #annotate(mark: string, start?: number): void {
    if (mark && !this.#ignore.annotations)
      this.#push(ANNOTATION, this.lexicon.numberOf(mark), start);
  }

  #join(): void {
    if (!this.joints.has(this.length)) this.joints.set(this.length, [this.#line, this.#column + 1]);
  }

  #endLine(): void {
    this.#column = this.#rows[this.#line - 1]?.length ?? 0;
    if (!this.#ignore.breaks) this.#push(BREAK, LINE_FEED);
    else {
      while (this.length > this.#lineStart && isSpace(this.values[this.length - 1])) this.length--;
      this.#join();
    }
    this.#lineStart = this.length;
    this.#indenting = true;
  }

  /** The model leaves out the blank lines between a work's parts, but the other file may have no parts. */
  #goTo(line: number): void {
    while (this.#format === "aozora" && this.#line < line) {
      this.#line++;
      if (this.#line < line && this.#rows[this.#line - 1].trim() === "") this.#endLine();
      while (this.#faults.at(-1)?.line === this.#line) {
        const { start, mark } = this.#faults.pop() as Fault;
        this.#column = start;
        this.#annotate(mark);
      }
    }
    [this.#line, this.#column] = [line, 0];
  }

  #addBlock(block: Block): void {
    if (block.type === "line") {
      this.#addLine(block);
      return;
    }
    const isIndent = block.type === "container" && block.style.type === "indent";
    const [open, close] = (!(isIndent && this.#ignore.breaks) && blockMarks(block)) || ["", ""];
    const hasLines = this.#format === "aozora";
    if (open) this.#goTo(Math.max(this.#line, block.position?.start.line ?? 1));
    if (block.type === "colophon" && !hasLines) this.#endLine();
    this.#annotate(open);
    for (const child of block.children) this.#addBlock(child);
    if (close && hasLines && this.#rows[this.#line]?.trim()) this.#goTo(this.#line + 1);
    this.#annotate(close);
    if (block.type === "header" && !hasLines) this.#endLine();
  }

  #addLine(line: Line): void {
    this.#goTo(line.position?.start.line ?? Math.min(this.#line + 1, this.#rows.length));
    for (const node of line.children) this.#addNode(node);
    this.#endLine();
  }

  #addText(text: string, isSource: boolean): void {
    const searches = this.#format !== "aozora" && this.#format !== "html";
    for (let i = 0; i < text.length; ) {
      let value = text.charCodeAt(i);
      let size = 1;
      if (i + 1 < text.length && !standsAlone(text.charCodeAt(i + 1))) {
        CLUSTER.lastIndex = i;
        const cluster = CLUSTER.exec(text)?.[0] ?? text[i];
        value = this.lexicon.numberOf(cluster);
        size = cluster.length;
      }
      // Other formats give no columns. Markup only adds characters, so the text lies further on.
      if (searches)
        this.#column = Math.max(
          this.#column,
          this.#rows[this.#line - 1]?.indexOf(text[i], this.#column) ?? 0,
        );
      const isIndent = this.#indenting && isSpace(value);
      this.#indenting = isIndent;
      if (value >= 0x3033 && value <= 0x3035)
        for (const part of REPEAT_MARKS[text[i]]) this.#push(TEXT, part.charCodeAt(0));
      else if (!(isIndent && this.#ignore.breaks) && !(this.#ignore.spaces && isSpace(value)))
        this.#push(isIndent ? BREAK : TEXT, value);
      if (isSource) this.#column += size;
      i += size;
    }
  }

  #numberOfRuby(node: Ruby | Gloss): number {
    if (node.type !== "ruby") return this.lexicon.numberOf(spanMark(node));
    const reading = readingOf(node.reading);
    let number = this.#readings.get(reading);
    if (number === undefined) {
      const spelled = reading.replace(/[〳〴〵]/g, (each) => REPEAT_MARKS[each]);
      number = this.lexicon.numberOf(`《${spelled}》`);
      this.#readings.set(reading, number);
    }
    return number;
  }

  #addNode(node: Inline): void {
    const placed = this.#format === "aozora" && node.start >= 0;
    if (placed) this.#column = node.start;
    const start = this.length;
    if (isText(node)) this.#addText(node.value, true);
    else if (node.type === "gaiji") {
      // One that has no character of its own is known by its description.
      if (node.value !== undefined && !node.form) this.#addText(node.value, false);
      else this.#push(TEXT, this.lexicon.numberOf(`※［＃${node.description}］`));
      this.#indenting = false;
    } else if (node.type === "line_break" && this.#ignore.breaks) this.#join();
    else if (!isParent(node) || isKunten(node)) this.#annotate(pointMark(node));
    else if (isLayout(node.type)) {
      if (!(node.type === "indent" && this.#ignore.breaks)) this.#annotate(pointMark(node));
      for (const child of node.children) this.#addNode(child);
    } else {
      for (const child of node.children) this.#addNode(child);
      if (node.type !== "ruby" && node.type !== "left_ruby") this.#annotate(spanMark(node), start);
      else if (!this.#ignore.ruby) this.#push(RUBY, this.#numberOfRuby(node), start);
    }
    if (placed) this.#column = node.end;
  }
}
