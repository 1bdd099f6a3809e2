import { loadBackend } from "../syntax/load.ts";
import { Source } from "./text-buffer.ts";

/** Parses a text for one use, on the best runtime. */
export async function withSource<T>(
  text: string,
  use: (source: Source) => T | Promise<T>,
): Promise<T> {
  const source = new Source((await loadBackend(undefined, false)).engine, text);
  try {
    return await use(source);
  } finally {
    source.dispose();
  }
}
