import type {
  Position,
  Range as ProtocolRange,
  TextDocumentContentChangeEvent,
  TextEdit,
} from "vscode-languageserver";
import type { PreviewUpdate } from "../assist/preview.ts";
import { PreviewSource } from "../assist/preview-source.ts";
import { composed } from "../document/composing.ts";
import { MaskedBuffer } from "../document/masked-buffer.ts";
import { writtenOf } from "../document/masks.ts";
import { type BufferOptions, TextBuffer } from "../document/text-buffer.ts";
import { composeKana } from "../encoding/input.ts";
import { AozoraError } from "../encoding/limits.ts";
import { markdownBuffer } from "../formats/markdown/prose.ts";
import type { SourceFormat } from "../formats/source-buffer.ts";
import { BlockCache } from "../html/block-cache.ts";
import type { Proofing } from "../proof/proofreading.ts";
import type { Message } from "../report/words.ts";
import type { Edit } from "../syntax/edit.ts";
import type { Engine } from "../syntax/engine.ts";
import type { Range } from "../syntax/nodes.ts";
import { MarkdownBlocks } from "./markdown-blocks.ts";
import { columnOffset, type PositionEncoding, Positions } from "./positions.ts";
import type { TokenRows } from "./token-rows.ts";

export interface Opening {
  engine: Engine;
  encoding: PositionEncoding;
  options: BufferOptions;
  format?: SourceFormat;
}

export class OpenDocument {
  readonly buffer: TextBuffer;
  readonly positions: Positions;
  readonly blocks: BlockCache | MarkdownBlocks;
  /** As they were asked for; Markdown's buffer has some of its own. */
  readonly options: BufferOptions;
  /** As the settings last had it. */
  proofing: Proofing = {};
  /** Where the writer last typed. */
  lastEdit = 0;
  /** Where the client has asked for actions since, as editors do when the cursor moves. */
  cursor: number | undefined;
  /** The semantic tokens that the client has. */
  tokens: TokenRows | undefined;

  readonly #encoding: PositionEncoding;
  readonly #previews = new Map<boolean, PreviewSource>();

  constructor({ engine, encoding, options, format }: Opening, text: string) {
    this.#encoding = encoding;
    this.options = options;
    this.buffer =
      format === "markdown"
        ? markdownBuffer(engine, composeKana(text), options)
        : new TextBuffer(engine, composeKana(text), options);
    if (this.buffer.length !== text.length) this.#keepTyped(0, text);

    this.positions = new Positions(this.buffer, encoding);
    this.blocks =
      this.buffer instanceof MaskedBuffer
        ? new MarkdownBlocks(this.buffer)
        : new BlockCache(this.buffer);
  }

  /** With `upright`, short numbers and `!?` stand upright, as in a vertical book. */
  preview(previousResultId?: string, upright = false): PreviewUpdate {
    const { buffer } = this;
    const blocks = (autoUpright: boolean): BlockCache | MarkdownBlocks =>
      buffer instanceof MaskedBuffer
        ? new MarkdownBlocks(buffer, autoUpright)
        : new BlockCache(buffer, { autoUpright, marksLines: true });
    const source = this.#previews.get(upright) ?? new PreviewSource(buffer, blocks(upright));
    this.#previews.set(upright, source);
    return source.update(previousResultId);
  }

  /** As the client has it. */
  get text(): string {
    return this.#typed(0, this.buffer.lines.length);
  }

  #typed(from: number, to: number): string {
    return this.buffer.lines
      .slice(from, to)
      .map((line) => line.typed ?? writtenOf(line))
      .join("");
  }

  /** Returns the index behind the last line. */
  #keepTyped(first: number, text: string): number {
    const all = text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
    for (const [index, typed] of all.entries()) {
      const line = this.buffer.lines[first + index];
      line.typed = typed === writtenOf(line) ? undefined : typed;
    }
    return first + all.length;
  }

  /** The client keeps what was typed, and may edit between a kana and its mark. So whole lines go. */
  edit(range: ProtocolRange, text: string): void {
    const { buffer } = this;
    const { start, end } = this.offsets(range);
    this.lastEdit = start;
    this.cursor = undefined;
    const [from, to] = [Math.max(0, buffer.indexAt(start) - 1), buffer.indexAt(end) + 1];
    const typed = this.#typed(from, to);
    if (!/[\u3099\u309A]/.test(text + typed)) return void buffer.edit(start, end, text);
    const edited = editPlain(typed, range, text, this.#encoding, from);
    const lines = { start: buffer.offsetAt(from), end: buffer.offsetAt(to), text: edited };
    const edit = composed(buffer, lines);
    buffer.edit(edit.start, edit.end, edit.text);
    buffer.touch(from, this.#keepTyped(from, edited));
  }

  offsets({ start, end }: ProtocolRange): Range {
    const [from, to] = [this.positions.offset(start), this.positions.offset(end)];
    return { start: Math.min(from, to), end: Math.max(from, to) };
  }

  range({ start, end }: Range): ProtocolRange {
    return { start: this.positions.position(start), end: this.positions.position(end) };
  }

  textEdit(edit: Edit): TextEdit {
    return { range: this.range(edit), newText: edit.text };
  }
}

/** A text over the limits. It is kept in step, so that it is served again once it is within them. */
export interface Refused {
  text: string;
  reason: Message;
}

export function open(opening: Opening, text: string): OpenDocument | Refused {
  try {
    return new OpenDocument(opening, text);
  } catch (error) {
    if (error instanceof AozoraError) return { text, reason: error.said };
    throw error;
  }
}

/** `source` starts at the line `first`. */
function editPlain(
  source: string,
  range: ProtocolRange,
  text: string,
  encoding: PositionEncoding,
  first = 0,
): string {
  const offsetOf = ({ line, character }: Position): number => {
    const breaks = /\r\n?|\n|$/g;
    let at = 0;
    for (let i = first; i < line && at < source.length; i++)
      at = breaks.exec(source) ? breaks.lastIndex : source.length;
    breaks.lastIndex = at;
    return at + columnOffset(source.slice(at, breaks.exec(source)?.index), character, encoding);
  };
  const [start, end] = [range.start, range.end].map(offsetOf).sort((a, b) => a - b);
  return source.slice(0, start) + text + source.slice(end);
}

export function close(document: OpenDocument | Refused | undefined): void {
  if (document instanceof OpenDocument) document.buffer.dispose();
}

export function change(
  opening: Opening,
  document: OpenDocument | Refused,
  event: TextDocumentContentChangeEvent,
): OpenDocument | Refused {
  const edited = (): string =>
    "range" in event
      ? editPlain(document.text, event.range, event.text, opening.encoding)
      : event.text;
  if (!(document instanceof OpenDocument)) return open(opening, edited());
  try {
    const lineAt = (line: number): Position => ({ line, character: 0 });
    const all = { start: lineAt(0), end: lineAt(document.buffer.lines.length) };
    document.edit("range" in event ? event.range : all, event.text);
    return document;
  } catch (error) {
    if (!(error instanceof AozoraError)) throw error;
    close(document);
    return { text: edited(), reason: error.said };
  }
}
