import { byLine } from "../assist/line-edits.ts";
import { sparesMasks } from "../document/masked-buffer.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { messageOf, UsageError } from "../files/errors.ts";
import type { InputOptions } from "../files/inputs.ts";
import { withSource } from "../formats/source-buffer.ts";
import { holdsProse, trimmedEdit } from "../query/masked.ts";
import { mistakeAfter, WholeQuery, withBars } from "../query/rewriting.ts";
import { matchesIn } from "../query/search.ts";
import type { Report } from "../report/report.ts";
import { filled, words } from "../report/words.ts";
import { type Edit, shiftedEdits } from "../syntax/edit.ts";
import { loadBackend } from "../syntax/load.ts";
import { eachFile, tell, warn } from "./failure.ts";
import { readAndWarn } from "./read.ts";
import { Rewrite, refuseStdin } from "./rewrite.ts";
import { rewriteReport } from "./rewrite-reports.ts";

// biome-ignore format: a table
const SAYS = {
  counts: words("{matches:match} in {changed} of {total:file}", "{total:ファイル}中 {changed} ファイルの {matches:件}"),
  done: words("Rewrote {counts}", "{counts}を置換しました"),
  would: words("--write would rewrite {counts}", "--write を付けると、{counts}を置換します"),
};

/** Of matches that overlap, the first is taken, or the outer one. */
function editsOf(
  buffer: TextBuffer,
  whole: WholeQuery,
  template: string,
  reports: Report[],
): Edit[] {
  const fill = whole.rewrite(template);
  const all = [...matchesIn(buffer, whole.query.source)]
    .filter((match) => holdsProse(buffer, whole.rangeOf(match)))
    .map((match) => fill(buffer, match))
    .filter(({ start, end, text }) => text !== buffer.slice(start, end))
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const edits: Edit[] = [];
  for (const edit of all) {
    const last = edits.at(-1);
    if (!last || last.end <= edit.start) edits.push(edit);
    else if (edit.start !== last.start || edit.end !== last.end || edit.text !== last.text)
      reports.push(
        rewriteReport("overlapping-match", {}, { line: buffer.indexAt(edit.start) + 1 }),
      );
  }
  return edits;
}

/** The edits that can be made, by line and with their bars, and how many they are. */
function changesOf(
  buffer: TextBuffer,
  all: Edit[],
  reports: Report[],
): [count: number, Map<number, Edit[]>] {
  const isSafe = (edit: Edit): boolean => sparesMasks(buffer, [trimmedEdit(buffer, edit)]);
  const keep = (edits: Edit[], test: (edit: Edit) => boolean): Edit[] =>
    edits.filter((edit) => {
      if (test(edit)) return true;
      reports.push(rewriteReport("match-in-markup", {}, { line: buffer.indexAt(edit.start) + 1 }));
      return false;
    });
  const edits = keep(all, isSafe);
  const changes = byLine(buffer, edits);
  const [mistakes, unsafe] = [[] as Report[], new Set<number>()];
  for (const [index, own] of changes) {
    const [line, offset] = [buffer.lines[index], buffer.offsetAt(index)];
    const barred = withBars(buffer, line, own);
    if (!shiftedEdits(barred, offset).every(isSafe)) unsafe.add(index);
    const code = mistakeAfter(buffer, line, barred);
    if (code) mistakes.push(rewriteReport("rewrite-mistake", { code }, { line: index + 1 }));
    changes.set(
      index,
      barred.map((edit) => trimmedEdit(buffer, edit, offset)),
    );
  }
  // A bar may have no place among the markup. No match that reaches into its line is then rewritten.
  const isClear = (edit: Edit): boolean =>
    ![...byLine(buffer, [edit]).keys()].some((index) => unsafe.has(index));
  if (unsafe.size > 0) return changesOf(buffer, keep(edits, isClear), reports);
  for (const mistake of mistakes) reports.push(mistake);
  return [edits.length, changes];
}

export async function rewriteFiles(
  pattern: string,
  template: string,
  files: string[],
  flags: InputOptions & { write?: boolean },
): Promise<void> {
  if (flags.write) refuseStdin(files, "--write");
  let whole: WholeQuery;
  try {
    whole = new WholeQuery((await loadBackend(undefined, false)).engine, pattern);
    whole.rewrite(template);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }

  let [matches, changed] = [0, 0];
  await eachFile(files, async (file) => {
    const source = await readAndWarn(file, flags);
    const reports: Report[] = [];
    const [count, changes] = await withSource(source, (buffer) => {
      return changesOf(buffer, editsOf(buffer, whole, template, reports), reports);
    });
    warn(reports, file);
    if (count === 0) return;
    const rewrite = new Rewrite(source, changes);
    if (flags.write) rewrite.write();
    else await rewrite.printDiff();
    matches += count;
    changed++;
  });
  const counts = filled(SAYS.counts, { matches, changed, total: files.length });
  tell(filled(flags.write ? SAYS.done : SAYS.would, { counts }));
}
