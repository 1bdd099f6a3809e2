import { byLine } from "../assist/line-edits.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { withBuffer } from "../document/with-buffer.ts";
import { messageOf, UsageError } from "../files/errors.ts";
import type { InputOptions } from "../files/inputs.ts";
import { mistakeAfter, WholeQuery, withBars } from "../query/rewriting.ts";
import { matchesIn } from "../query/search.ts";
import type { Report } from "../report/report.ts";
import { filled, words } from "../report/words.ts";
import type { Edit } from "../syntax/edit.ts";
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

function changesOf(buffer: TextBuffer, edits: Edit[], reports: Report[]): Map<number, Edit[]> {
  const changes = byLine(buffer, edits);
  for (const [index, own] of changes) {
    const barred = withBars(buffer, buffer.lines[index], own);
    const code = mistakeAfter(buffer, buffer.lines[index], barred);
    if (code) reports.push(rewriteReport("rewrite-mistake", { code }, { line: index + 1 }));
    changes.set(index, barred);
  }
  return changes;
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
    const [count, changes] = await withBuffer(
      source.text,
      (buffer) => {
        const edits = editsOf(buffer, whole, template, reports);
        return [edits.length, changesOf(buffer, edits, reports)] as const;
      },
      source.settings,
    );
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
