// The preview of a Markdown chapter, block by block.

import type { MaskedBuffer } from "../document/masked-buffer.ts";
import { readMarkdown } from "../formats/markdown/document.ts";
import type { HtmlBlock } from "../html/block-cache.ts";

/** Counts down, so that a preview can switch to a text whose keys count up. */
let nextKey = -1;

export class MarkdownBlocks {
  readonly #buffer: MaskedBuffer;
  /** By HTML, which several blocks may share. */
  #keys = new Map<string, number[]>();

  constructor(buffer: MaskedBuffer) {
    this.#buffer = buffer;
  }

  read(): HtmlBlock[] {
    const { engine, written, options } = this.#buffer;
    const { document } = readMarkdown(engine, written, { dialect: options.dialect });
    const [old, keys] = [this.#keys, new Map<string, number[]>()];
    this.#keys = keys;
    return Array.from(document.blocks(), (block) => {
      const own = keys.get(block.html) ?? [];
      const key = old.get(block.html)?.[own.length] ?? nextKey--;
      own.push(key);
      keys.set(block.html, own);
      return { key, ...block };
    });
  }
}
