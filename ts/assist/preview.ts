// A live preview in the DOM, for the playground and for VS Code.

import { replaced } from "../document/changes.ts";
import type { HtmlBlock } from "../html/block-cache.ts";
import { estimateLines } from "../html/runs.ts";
import { firstWhere } from "../syntax/child-at.ts";

/** A block that is already shown may come without its HTML. */
export type PreviewBlock = Omit<HtmlBlock, "html"> & { html?: string };

/** From `start` on, `blocks` take the place of `deleteCount` others. */
export interface PreviewUpdate {
  /** For the next request. */
  resultId: string;
  /** The update that this one follows. Without it, `blocks` replace all that is shown. */
  previousResultId?: string;
  start: number;
  deleteCount: number;
  blocks: PreviewBlock[];
  /** How many lines the blocks behind them have moved down. */
  lineShift: number;
}

export function shiftLines(blocks: PreviewBlock[], start: number, shift: number): void {
  if (shift === 0) return;
  for (let index = start; index < blocks.length; index++) {
    blocks[index].line += shift;
    blocks[index].endLine += shift;
  }
}

/** The nodes that start a block's lines, each with its distance from the first line. */
function lineStarts(element: Element, { line, endLine }: PreviewBlock): [Node, number][] {
  const marked: [Node, number][] = [];
  const comments = document.createTreeWalker(element, NodeFilter.SHOW_COMMENT);
  for (let mark = comments.nextNode(); mark; mark = comments.nextNode())
    marked.push([mark.nextSibling ?? mark, Number(mark.nodeValue)]);
  if (marked.length > 0) return marked;
  // A header, a legend and Markdown have no marks, so their lines are spread over the block.
  const starts = element.querySelectorAll("h1, p:not(li > p), li, tr, br:not(p > :only-child)");
  const step = Math.max(1, (endLine - line + 1) / starts.length);
  return Array.from(starts, (start, index) => [start, Math.floor(index * step)]);
}

export class Preview {
  /** Of the last update, to send as `previousResultId`. */
  resultId: string | undefined;
  readonly #root: HTMLElement;
  #shown = new Map<number, HTMLElement>();
  #blocks: PreviewBlock[] = [];

  constructor(root: HTMLElement, scroller = root) {
    this.#root = root;
    // Browsers scroll only up and down by the wheel, and vertical text runs to the left.
    const turn = ({ ctrlKey, deltaX, deltaY, deltaMode }: WheelEvent): void => {
      const vertical = getComputedStyle(root).writingMode === "vertical-rl";
      if (vertical && !ctrlKey && Math.abs(deltaY) > Math.abs(deltaX))
        scroller.scrollBy(-deltaY * [1, 32, scroller.clientWidth][deltaMode], 0);
    };
    scroller.addEventListener("wheel", turn, { passive: true });
  }

  /** False if the update follows another than the last. Then ask again, with `resultId`. */
  apply(update: PreviewUpdate): boolean {
    const { previousResultId, start, deleteCount, blocks, lineShift } = update;
    if (previousResultId === undefined) this.#replace(0, this.#blocks.length, blocks);
    else if (previousResultId !== this.resultId) return false;
    else {
      shiftLines(this.#blocks, start + deleteCount, lineShift);
      this.#replace(start, start + deleteCount, blocks);
    }
    this.resultId = update.resultId;
    return true;
  }

  /** Shows a whole list of blocks. */
  show(blocks: PreviewBlock[]): void {
    this.resultId = undefined;
    this.#replace(0, this.#blocks.length, blocks);
  }

  /** Touches only the elements of blocks that have changed. */
  #replace(start: number, end: number, blocks: PreviewBlock[]): void {
    const keys = new Set(blocks.map(({ key }) => key));
    for (const { key } of this.#blocks.slice(start, end)) {
      if (keys.has(key)) continue;
      this.#shown.get(key)?.remove();
      this.#shown.delete(key);
    }
    const before = this.#shown.get(this.#blocks[start - 1]?.key);
    let next = before ? before.nextElementSibling : this.#root.firstElementChild;
    for (const { key, html } of blocks) {
      let element = this.#shown.get(key);
      if (!element) {
        element = document.createElement("div");
        element.innerHTML = html ?? "";
        element.style.setProperty("--lines", String(estimateLines(html ?? "")));
        this.#shown.set(key, element);
      }
      if (element === next) next = next.nextElementSibling;
      else this.#root.insertBefore(element, next);
    }
    const places = blocks.map(({ key, line, endLine }) => ({ key, line, endLine }));
    this.#blocks = replaced(this.#blocks, start, end, places);
  }

  /** Brings the place of a source line into view. */
  follow(line: number): void {
    const block = this.#blocks[firstWhere(this.#blocks, (each) => each.line > line) - 1];
    const element = block && this.#shown.get(block.key);
    if (!element) return;
    const [start] = lineStarts(element, block).findLast(([, at]) => block.line + at <= line) ?? [];
    (start instanceof Element ? start : (start?.parentElement ?? element)).scrollIntoView({
      block: "nearest",
      inline: "nearest",
    });
  }

  /** The source line, from 1, of a node in the preview. */
  lineOf(node: Node): number | undefined {
    const block = this.#blocks.find(({ key }) => this.#shown.get(key)?.contains(node));
    const element = block && this.#shown.get(block.key);
    if (!element) return undefined;
    const reaches = ([start]: [Node, number]): boolean =>
      start === node ||
      (start.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING) > 0;
    return Math.min(
      block.endLine,
      block.line + (lineStarts(element, block).findLast(reaches)?.[1] ?? 0),
    );
  }

  /** The source line under a click. It also tells apart the lines of one paragraph, as Markdown has them. */
  lineAt({ target, clientX, clientY }: MouseEvent): number | undefined {
    if (!(target instanceof Node)) return undefined;
    const text = document.caretPositionFromPoint?.(clientX, clientY)?.offsetNode;
    return this.lineOf(text && target.contains(text) ? text : target);
  }
}

/** Lets the browser skip the layout of blocks that are out of sight. Ruby needs the margin. */
export const PREVIEW_STYLESHEET = `
.aozora-preview > div, .aozora-preview .aozora-container-indent > p { content-visibility: auto; contain-intrinsic-block-size: auto calc(var(--lines) * 2em); overflow-clip-margin: 1em; }
.aozora-preview p { --lines: 2; }
`;
