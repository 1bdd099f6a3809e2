// Between offsets and the protocol's positions, in the encoding that the client chose.

import type { Position } from "vscode-languageserver";
import { typedColumn } from "../document/composing.ts";
import { writtenContent, writtenOf } from "../document/masks.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { composeKana } from "../encoding/input.ts";

export type PositionEncoding = "utf-8" | "utf-16" | "utf-32";

/** How many units of an encoding one UTF-16 unit adds. */
function unitsOf(code: number, encoding: PositionEncoding): number {
  if (encoding === "utf-32") return code >= 0xdc00 && code <= 0xdfff ? 0 : 1;
  return code < 0x80 ? 1 : code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 2 : 3;
}

function measure(text: string, from: number, to: number, encoding: PositionEncoding): number {
  if (encoding === "utf-16") return to - from;
  let units = 0;
  for (let i = from; i < to; i++) units += unitsOf(text.charCodeAt(i), encoding);
  return units;
}

/** The offset within a line's content of a column. */
export function columnOffset(content: string, column: number, encoding: PositionEncoding): number {
  if (encoding === "utf-16") return Math.min(column, content.length);
  let units = 0;
  for (let i = 0; i < content.length; i++) {
    units += unitsOf(content.charCodeAt(i), encoding);
    if (units > column) return i;
  }
  return content.length;
}

export class Positions {
  readonly #buffer: TextBuffer;
  readonly #encoding: PositionEncoding;
  /** The last answer. Offsets mostly come in order, and a long line is then measured once. */
  #last = { version: -1, line: -1, column: 0, character: 0 };

  constructor(buffer: TextBuffer, encoding: PositionEncoding) {
    this.#buffer = buffer;
    this.#encoding = encoding;
  }

  offset({ line, character }: Position): number {
    const held = this.#buffer.lines[line];
    const [typed, content] = held ? [held.typed, writtenContent(held)] : [undefined, ""];
    const own = typed?.replace(/[\r\n]+$/, "") ?? content;
    const column = columnOffset(own, character, this.#encoding);
    const start = this.#buffer.offsetAt(line);
    return start + (typed ? composeKana(typed.slice(0, column)).length : column);
  }

  position(offset: number): Position {
    const { lines } = this.#buffer;
    const line = this.#buffer.indexAt(offset);
    const column = offset - this.#buffer.offsetAt(line);
    if (!lines[line]) return { line: 0, character: 0 };
    if (column > lines[line].length && column === lines[line].source.length)
      return { line: line + 1, character: 0 };
    return { line, character: this.character(line, column) };
  }

  /** The client's column for an offset within a line. */
  character(line: number, column: number): number {
    const { lines, version } = this.#buffer;
    const { typed } = lines[line];
    if (typed) return measure(typed, 0, typedColumn(typed, column), this.#encoding);
    if (this.#encoding === "utf-16") return column;
    const last =
      this.#last.version === version && this.#last.line === line
        ? this.#last
        : { column: 0, character: 0 };
    const [from, to] = [Math.min(last.column, column), Math.max(last.column, column)];
    const between = measure(writtenOf(lines[line]), from, to, this.#encoding);
    const character = last.character + (column < last.column ? -between : between);
    this.#last = { version, line, column, character };
    return character;
  }
}
