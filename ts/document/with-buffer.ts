import { loadBackend } from "../syntax/load.ts";
import type { BufferOptions } from "./text-buffer.ts";
import { TextBuffer } from "./text-buffer.ts";

/** Parses a text for one use, on the best runtime. */
export async function withBuffer<T>(
  text: string,
  use: (buffer: TextBuffer) => T | Promise<T>,
  options?: BufferOptions,
): Promise<T> {
  const buffer = await parseWork(text, options);
  try {
    return await use(buffer);
  } finally {
    buffer.dispose();
  }
}

/** For a text that is not queried, and so holds nothing to dispose of. */
export const parseWork = async (text: string, options?: BufferOptions): Promise<TextBuffer> =>
  new TextBuffer((await loadBackend(undefined, false)).engine, text, options);
