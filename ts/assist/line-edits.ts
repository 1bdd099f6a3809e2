import type { TextBuffer } from "../document/text-buffer.ts";
import type { Edit } from "../syntax/edit.ts";

/** Of groups of edits that are made together, those that overlap no earlier one. The result is in order. */
export function withoutOverlaps(groups: Edit[][]): Edit[] {
  const kept: Edit[] = [];
  for (const group of groups) {
    const placeOf = ({ start }: Edit): number =>
      kept.findLastIndex((other) => other.start <= start) + 1;
    const clashes = (edit: Edit): boolean => {
      const at = placeOf(edit);
      const [before, after] = [kept[at - 1], kept[at]];
      return (
        (before &&
          (before.end > edit.start || (before.start === edit.start && edit.start === edit.end))) ||
        (after && after.start < edit.end)
      );
    };
    if (!group.some(clashes)) for (const edit of group) kept.splice(placeOf(edit), 0, edit);
  }
  return kept;
}

/** Edits in order, as those of each line by its index. One may take in its line's break. */
export function byLine(buffer: TextBuffer, edits: Edit[]): Map<number, Edit[]> {
  const changes = new Map<number, Edit[]>();
  for (const { start, end, text } of edits) {
    const first = buffer.indexAt(start);
    for (
      let index = first;
      index === first || (index < buffer.lines.length && buffer.offsetAt(index) < end);
      index++
    ) {
      const offset = buffer.offsetAt(index);
      const own = changes.get(index) ?? [];
      own.push({
        start: Math.max(0, start - offset),
        end: Math.min(end - offset, buffer.lines[index].source.length),
        text: index === first ? text : "",
      });
      changes.set(index, own);
    }
  }
  return changes;
}
