import { checked } from "./api/arguments.ts";
import type { BookSource } from "./book/assemble.ts";
import type { BookChoices } from "./book/book.ts";
import { type BoundEpub, epubOf } from "./book/epub/write.ts";
import type { Input } from "./encoding/input.ts";
import { type Loss, toLoss } from "./formats/reports.ts";

export type { BookSource };

export interface BookOptions extends Omit<BookChoices, "vertical"> {
  horizontal?: boolean;
}

/** `source` is the index of the input that it is about. */
export interface BookLoss extends Loss {
  source: number;
}

export interface Epub extends Omit<BoundEpub, "reports"> {
  losses: BookLoss[];
}

const isSource = (item: unknown): item is BookSource =>
  typeof item === "object" && item !== null && "input" in item;

/** One book of a text, or of several in order. The options say how any source is read that does not itself. */
export async function toEpub(
  content: Input | BookSource | (Input | BookSource)[],
  options: BookOptions & Omit<BookSource, "input"> = {},
): Promise<Epub> {
  const { name, ...shared } = checked(options);
  if (shared.cover !== undefined && !(shared.cover instanceof Uint8Array))
    throw new TypeError("cover must be a Uint8Array.");
  const sources = [content]
    .flat()
    .map((item) => ({ ...shared, ...(isSource(item) ? checked(item) : { input: item }) }));
  if (sources.length === 0) throw new TypeError("A book needs at least one text.");
  const choices = { ...options, vertical: !options.horizontal };
  const { reports, ...epub } = await epubOf(sources, choices, name);
  return { ...epub, losses: reports.map((each) => ({ source: each.source, ...toLoss(each) })) };
}
