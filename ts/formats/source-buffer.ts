// The buffer for a text in the format that it has.

import { type BufferOptions, TextBuffer } from "../document/text-buffer.ts";
import type { Engine } from "../syntax/engine.ts";
import { loadBackend } from "../syntax/load.ts";
import { formatOf, type SOURCE_FORMATS } from "./names.ts";

export type SourceFormat = (typeof SOURCE_FORMATS)[number];

export const sourceFormatOf = (name: string, from: string = formatOf(name)): SourceFormat =>
  from === "markdown" ? "markdown" : "aozora";

/** Of Markdown, all but the prose is masked. Its parser is loaded only when it is needed. */
export async function bufferFor(
  engine: Engine,
  text: string,
  format: SourceFormat,
  options: BufferOptions = {},
): Promise<TextBuffer> {
  if (format !== "markdown") return new TextBuffer(engine, text, options);
  return (await import("./markdown/prose.ts")).markdownBuffer(engine, text, options);
}

/** Parses a source for one use, on the best runtime. */
export async function withSource<T>(
  { text, format, settings }: { text: string; format: SourceFormat; settings: BufferOptions },
  use: (buffer: TextBuffer) => T | Promise<T>,
  options?: BufferOptions,
): Promise<T> {
  const { engine } = await loadBackend(undefined, false);
  const buffer = await bufferFor(engine, text, format, { ...settings, ...options });
  try {
    return await use(buffer);
  } finally {
    buffer.dispose();
  }
}
