import { applyEdits, type Edit, shiftedEdits } from "../syntax/edit.ts";

/** The edits that do at once what `first` and then `second` do. `between` is the text after `first`. */
export function composeEdits(first: Edit[], between: string, second: Edit[]): Edit[] {
  const composed: Edit[] = [];
  let [early, late, growth] = [0, 0, 0];
  const nextEarly = (): number => (first[early]?.start ?? Number.POSITIVE_INFINITY) + growth;
  const nextLate = (): number => second[late]?.start ?? Number.POSITIVE_INFINITY;
  while (early < first.length || late < second.length) {
    // Edits that touch become one, which is `from`..`to` of `between`.
    const from = Math.min(nextEarly(), nextLate());
    const [start, firstLate] = [from - growth, late];
    let to = from;
    while (Math.min(nextEarly(), nextLate()) <= to) {
      if (nextEarly() <= to) {
        const edit = first[early++];
        growth += edit.text.length - (edit.end - edit.start);
        to = Math.max(to, edit.end + growth);
      } else to = Math.max(to, second[late++].end);
    }
    const own = shiftedEdits(second.slice(firstLate, late), -from);
    composed.push({ start, end: to - growth, text: applyEdits(between.slice(from, to), own) });
  }
  return composed;
}
