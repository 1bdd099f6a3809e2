import type { Range } from "./nodes.ts";

export interface Edit extends Range {
  text: string;
}

export const shiftedEdits = (edits: Edit[], by: number): Edit[] =>
  edits.map(({ start, end, text }) => ({ start: start + by, end: end + by, text }));

/** The edits are in order, and do not overlap. */
export const applyEdits = (source: string, edits: Edit[]): string =>
  edits
    .map(({ start, text }, index) => source.slice(edits[index - 1]?.end ?? 0, start) + text)
    .join("") + source.slice(edits.at(-1)?.end ?? 0);

/** The same edit, without the characters at either end that it would leave as they are. */
export function narrowed(source: string, { start, end, text }: Edit): Edit {
  const [old, fresh] = [[...source.slice(start, end)], [...text]];
  let [head, tail] = [0, 0];
  const most = Math.min(old.length, fresh.length);
  while (head < most && old[head] === fresh[head]) start += old[head++].length;
  while (head + tail < most && old.at(-tail - 1) === fresh.at(-tail - 1))
    end -= old[old.length - ++tail].length;
  return { start, end, text: fresh.slice(head, fresh.length - tail).join("") };
}
