// The items of a flow so far, and what the last of them ask of the next.

import type { Item, Strip } from "../pages/flow.ts";
import { absorb, isBlankStrip, strip } from "./strips.ts";

/** The room that a 窓見出し keeps free in the lines to come. */
export interface Window {
  rows: number;
  /** Where their text starts. */
  start: number;
  /** It joins the first of them, and reaches into the others. */
  heading?: Strip;
}

export class Stack {
  readonly #items: Item[] = [];
  readonly #pitch: number;
  #owesGap = false;
  #holding = false;
  window: Window | undefined;

  constructor(pitch: number) {
    this.#pitch = pitch;
  }

  /** A line of text, which may stand beside a window. */
  addLine(line: Strip): void {
    const { window } = this;
    if (window?.heading) {
      const text = { ...line };
      Object.assign(line, window.heading);
      absorb(line, text, 0);
      window.heading = undefined;
    }
    this.#append(line);
    if (!window) return;
    window.rows -= Math.round(line.breadth / this.#pitch);
    if (window.rows > 0) line.keepWithNext = true;
    else this.window = undefined;
  }

  add(item: Item): void {
    this.closeWindow();
    this.#append(item);
  }

  #append(item: Item): void {
    const blank = isBlankStrip(item);
    if (this.#owesGap && !blank && item.type !== "column_break")
      this.#items.push({ ...strip(this.#pitch), spacing: true, keepWithNext: this.#holding });
    if (this.#holding && blank) (item as Strip).keepWithNext = true;
    else this.#holding = false;
    this.#owesGap = false;
    this.#items.push(item);
  }

  closeWindow(): void {
    while (this.window) this.addLine(strip(this.#pitch));
  }

  /** A blank line here. One that the writer has left, before or after, counts as that line. */
  gap(): void {
    this.closeWindow();
    const last = this.#items.at(-1);
    this.#owesGap = last !== undefined && last.type !== "column_break" && !isBlankStrip(last);
  }

  /** What has been added stays on one page with the next text, across any blank lines. */
  hold(): void {
    const last = this.#items.at(-1);
    if (last?.type === "strip") last.keepWithNext = true;
    this.#holding = true;
  }

  /** The last item, or the one before a single blank line. */
  get last(): Item | undefined {
    return this.#items.at(isBlankStrip(this.#items.at(-1)) ? -2 : -1);
  }

  get isEmpty(): boolean {
    return this.#items.length === 0;
  }

  finish(): Item[] {
    this.closeWindow();
    return this.#items;
  }
}
