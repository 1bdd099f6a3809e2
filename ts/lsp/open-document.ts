import type {
  Position,
  Range as ProtocolRange,
  TextDocumentContentChangeEvent,
  TextEdit,
} from "vscode-languageserver";
import { TextBuffer } from "../document/text-buffer.ts";
import { AozoraError } from "../encoding/limits.ts";
import { BlockCache } from "../html/block-cache.ts";
import type { Edit } from "../syntax/edit.ts";
import type { Engine } from "../syntax/engine.ts";
import type { Range } from "../syntax/nodes.ts";
import { columnOffset, type PositionEncoding, Positions } from "./positions.ts";

export class OpenDocument {
  readonly buffer: TextBuffer;
  readonly positions: Positions;
  readonly blocks: BlockCache;
  /** The semantic tokens that the client has. */
  tokens: { resultId: string; data: number[] } | undefined;

  constructor(engine: Engine, text: string, encoding: PositionEncoding) {
    this.buffer = new TextBuffer(engine, text);
    // The first edit builds the tree that later ones reuse; better now than at a keystroke.
    this.buffer.edit(0, 0, "");
    this.positions = new Positions(this.buffer, encoding);
    this.blocks = new BlockCache(this.buffer);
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
  reason: string;
}

export function open(
  engine: Engine,
  text: string,
  encoding: PositionEncoding,
): OpenDocument | Refused {
  try {
    return new OpenDocument(engine, text, encoding);
  } catch (error) {
    if (error instanceof AozoraError) return { text, reason: error.message };
    throw error;
  }
}

function plainOffset(
  text: string,
  { line, character }: Position,
  encoding: PositionEncoding,
): number {
  const breaks = /\r\n?|\n|$/g;
  let start = 0;
  for (let i = 0; i < line && start < text.length; i++)
    start = breaks.exec(text) ? breaks.lastIndex : text.length;
  breaks.lastIndex = start;
  return start + columnOffset(text.slice(start, breaks.exec(text)?.index), character, encoding);
}

export function change(
  engine: Engine,
  document: OpenDocument | Refused,
  event: TextDocumentContentChangeEvent,
  encoding: PositionEncoding,
): OpenDocument | Refused {
  if (!(document instanceof OpenDocument)) {
    if (!("range" in event)) return open(engine, event.text, encoding);
    const [start, end] = [event.range.start, event.range.end].map((each) =>
      plainOffset(document.text, each, encoding),
    );
    return open(
      engine,
      document.text.slice(0, start) + event.text + document.text.slice(end),
      encoding,
    );
  }
  const { buffer } = document;
  const { start, end } =
    "range" in event ? document.offsets(event.range) : { start: 0, end: buffer.length };
  try {
    buffer.edit(start, end, event.text);
    return document;
  } catch (error) {
    if (!(error instanceof AozoraError)) throw error;
    buffer.dispose();
    return {
      text: buffer.text.slice(0, start) + event.text + buffer.text.slice(end),
      reason: error.message,
    };
  }
}
