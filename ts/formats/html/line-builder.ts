// Makes lines and containers of a page's flow, in which an element may start and end anywhere.

import { type Block, type Line, within } from "../../model/blocks.ts";
import {
  type Inline,
  isLayout,
  isParent,
  NOWHERE,
  type Parent,
  plainText,
  text,
} from "../../model/nodes.ts";
import type { WhiteSpace } from "./element-styles.ts";

const SEPARATORS = { all: /(\n)/, breaks: /(\n|[ \t\f]+)/, none: /([ \t\n\f]+)/ };
const WIDE = /[^\0-\u2E7F]/;

export class LineBuilder {
  /** The source line that is being read. */
  row = 1;
  readonly #lists: Block[][] = [[]];
  /** The inline elements that are open. Each line gets its own copy of them, once it has content. */
  readonly #spans: { template: Parent; node?: Parent }[] = [];
  #line: Line | undefined;
  /** White space that counts only if more text follows it on the line. */
  #space = "";
  #last = "";

  get blocks(): Block[] {
    return this.#lists[this.#lists.length - 1];
  }

  get depth(): number {
    return this.#lists.length + this.#spans.length;
  }

  isInside(...types: string[]): boolean {
    return this.#spans.some(({ template }) => types.includes(template.type));
  }

  #start(): Line {
    if (!this.#line) {
      this.#line = {
        type: "line",
        children: [],
        position: within({ line: this.row, column: 1 }, 0, 0),
      };
      this.blocks.push(this.#line);
    }
    return this.#line;
  }

  /** The list that the next node joins. */
  get nodes(): Inline[] {
    let nodes = this.#start().children;
    for (const span of this.#spans) {
      if (!span.node) {
        span.node = { ...span.template, children: [] };
        nodes.push(span.node);
      }
      nodes = span.node.children;
    }
    return nodes;
  }

  #push(node: Inline): void {
    const { nodes } = this;
    const last = nodes.at(-1);
    if (last?.type === "text" && node.type === "text") last.value += node.value;
    else nodes.push(node);
  }

  /** A line break in the source is no space between Japanese characters. */
  #settleSpace(next: string): void {
    const joins = this.#space.includes("\n") && WIDE.test(this.#last) && WIDE.test(next);
    if (this.#space && this.#last && !joins) this.#push(text(" "));
    this.#space = "";
  }

  add(node: Inline): void {
    const own =
      node.type === "text" ? node.value : isParent(node) ? plainText(node.children) || "〓" : "〓";
    this.#settleSpace(own[0]);
    this.#push(node);
    this.#last = node.type === "line_break" ? "" : (own.at(-1) ?? "");
  }

  addText(value: string, shown: WhiteSpace = "none"): void {
    for (const [index, part] of value.split(SEPARATORS[shown]).entries()) {
      if (index % 2 === 0 && part) this.add(text(part));
      else if (part === "\n" && shown !== "none") this.endLine(true);
      else this.#space += part;
      if (index % 2 === 1) this.row += part.split("\n").length - 1;
    }
  }

  /** With `always`, also a line that has nothing in it. */
  endLine(always = false): void {
    if (always) this.#start();
    for (const span of this.#spans) span.node = undefined;
    [this.#line, this.#space, this.#last] = [undefined, "", ""];
  }

  span(template: Parent, read: () => void): void {
    if (this.#space && !this.#space.includes("\n")) this.#settleSpace("");
    this.#spans.push({ template });
    read();
    const { children = [] } = this.#spans.pop()?.node ?? {};
    if (children.at(-1)?.type === "line_break") children.pop();
  }

  block(block: Exclude<Block, Line>, read: () => void): void {
    this.endLine();
    block.position = within({ line: this.row, column: 1 }, 0, 0);
    this.blocks.push(block);
    this.#lists.push(block.children);
    read();
    this.endLine();
    this.#lists.pop();
    // A style around one line is the line's own.
    const [only, more] = block.children;
    if (block.type !== "container" || more || only?.type !== "line") return;
    const { style } = block;
    if (style.type !== "align_end" && (style.type !== "indent" || style.hanging !== undefined))
      return;
    if (only.children.length === 0 || only.children.some(({ type }) => isLayout(type))) return;
    this.blocks[this.blocks.length - 1] = {
      ...only,
      children: [{ ...style, children: only.children, ...NOWHERE }],
    };
  }
}
