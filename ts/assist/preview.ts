// A live preview in the DOM, for the playground and for VS Code.

import type { HtmlBlock } from "../html/block-cache.ts";
import { estimateLines } from "../html/runs.ts";

/** A block that is already shown may come without its HTML. */
export type PreviewBlock = Omit<HtmlBlock, "html"> & { html?: string };

export class Preview {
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

  /** Touches only the elements of blocks that have changed. */
  show(blocks: PreviewBlock[]): void {
    const keys = new Set(blocks.map(({ key }) => key));
    for (const [key, element] of this.#shown) {
      if (keys.has(key)) continue;
      element.remove();
      this.#shown.delete(key);
    }
    let next = this.#root.firstElementChild;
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
    this.#blocks = blocks;
  }

  /** Brings the place of a source line into view. */
  follow(line: number): void {
    const block = this.#blocks.findLast((each) => each.line <= line);
    const element = block && this.#shown.get(block.key);
    if (!block || !element) return;
    const paragraphs = element.querySelectorAll("p, .aozora-line");
    const share = (line - block.line) / (block.endLine - block.line + 1);
    (paragraphs[Math.floor(share * paragraphs.length)] ?? element).scrollIntoView({
      block: "nearest",
      inline: "nearest",
    });
  }
}

/** Lets the browser skip the layout of blocks that are out of sight. Ruby needs the margin. */
export const PREVIEW_STYLESHEET = `
.aozora-preview > div, .aozora-preview .aozora-container-indent > p { content-visibility: auto; contain-intrinsic-block-size: auto calc(var(--lines) * 2em); overflow-clip-margin: 1em; }
.aozora-preview p { --lines: 2; }
`;
