import type { Spot } from "./preview-messages.ts";

/** Where a spot of the preview is in its source line. Text that the source spells otherwise is placed by its share. */
export function columnOf(line: string, { text, offset, share }: Spot): number {
  const guess = Math.round(share * line.length);
  let nearest: number | undefined;
  for (let at = text ? line.indexOf(text) : -1; at >= 0; at = line.indexOf(text, at + 1)) {
    const column = at + offset;
    if (nearest === undefined || Math.abs(column - guess) < Math.abs(nearest - guess))
      nearest = column;
  }
  return nearest ?? guess;
}
