// The preview of a Markdown chapter, block by block.

import { shiftLines } from "../assist/preview.ts";
import { type Changes, type LineChange, replaced } from "../document/changes.ts";
import type { MaskedBuffer } from "../document/masked-buffer.ts";
import { parseLines } from "../document/text-buffer.ts";
import { readMarkdown } from "../formats/markdown/document.ts";
import { proseAround } from "../formats/markdown/paragraphs.ts";
import type { HtmlBlock } from "../html/block-cache.ts";
import { verticalForms } from "../html/vertical-forms.ts";
import { readMeaning } from "../reader/read-line.ts";
import { firstWhere } from "../syntax/child-at.ts";
import type { Engine } from "../syntax/engine.ts";
import { uprightHtml } from "./upright-html.ts";

/** Counts down, so that a preview can switch to a text whose keys count up. */
let nextKey = -1;

const hasDelimiter = (engine: Engine, text: string): boolean =>
  text.includes("［＃") &&
  parseLines(engine, text).some((line) => readMeaning(line).delimiters.length > 0);

type Unkeyed = Omit<HtmlBlock, "key">;

/** A block keeps the key of an old one with its HTML. Several may share that, so the two ends are paired first. */
function keyed(blocks: Unkeyed[], old: HtmlBlock[]): HtmlBlock[] {
  const most = Math.min(old.length, blocks.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head].html === blocks[head].html) head++;
  while (head + tail < most && old.at(-tail - 1)?.html === blocks.at(-tail - 1)?.html) tail++;
  const free = new Map(old.slice(head, old.length - tail).map(({ html, key }) => [html, key]));
  return blocks.map((block, index) => {
    if (index < head) return { key: old[index].key, ...block };
    if (index >= blocks.length - tail)
      return { key: old[index + old.length - blocks.length].key, ...block };
    const key = free.get(block.html) ?? nextKey--;
    free.delete(block.html);
    return { key, ...block };
  });
}

export class MarkdownBlocks {
  readonly #buffer: MaskedBuffer;
  readonly #upright: boolean;
  readonly #changes: Changes;
  /** The text that `#blocks` show, unless rendering failed. */
  #text: string | undefined;
  #blocks: HtmlBlock[] = [];

  constructor(buffer: MaskedBuffer, upright = false) {
    this.#upright = upright;
    this.#buffer = buffer;
    this.#changes = buffer.follow();
  }

  read(): HtmlBlock[] {
    const { written } = this.#buffer;
    const [change, old] = [this.#changes.take(), this.#text];
    this.#text = undefined;
    if (old === undefined || (change && !this.#renderAround(change, old)))
      this.#blocks = keyed(this.#render(written, 0), this.#blocks);
    this.#text = written;
    return this.#blocks.map((block) => ({ ...block }));
  }

  /** False if the change may reach beyond its paragraphs. */
  #renderAround({ from, to, oldTo }: LineChange, old: string): boolean {
    const [buffer, blocks] = [this.#buffer, this.#blocks];
    const growth = buffer.length - old.length;
    const [start, end] = [buffer.offsetAt(from), buffer.offsetAt(to)];
    const text = buffer.written.slice(start, end);
    const range = proseAround(old, { start, end: end - growth, text });
    if (!range) return false;
    const before = old.slice(range.start, range.end);
    const after = buffer.written.slice(range.start, range.end + growth);
    if ([before, after].some((each) => hasDelimiter(buffer.engine, each))) return false;

    // Inside a container, code or a comment, they were shown otherwise than they are alone.
    const above = buffer.indexAt(range.start);
    const first = firstWhere(blocks, ({ line }) => line > above);
    const alone = this.#render(before, above);
    const shown = blocks.slice(first, first + alone.length);
    const isShown = ({ line, html }: Unkeyed, index: number): boolean =>
      shown[index]?.line === line && shown[index].html === html;
    if (alone.length === 0 || !alone.every(isShown)) return false;

    const fresh = keyed(this.#render(after, above), shown);
    shiftLines(blocks, first + shown.length, to - oldTo);
    this.#blocks = replaced(blocks, first, first + shown.length, fresh);
    return true;
  }

  /** `above` lines come before the text. */
  #render(text: string, above: number): Unkeyed[] {
    const { engine, options } = this.#buffer;
    const { document } = readMarkdown(engine, text, { dialect: options.dialect });
    return Array.from(document.blocks(), ({ line, endLine, html }) => ({
      line: line + above,
      endLine: endLine + above,
      html: this.#upright ? verticalForms(uprightHtml(html)) : html,
    }));
  }
}
