import { lineBreakOf } from "../assist/cursor.ts";
import { byLine } from "../assist/line-edits.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { withBuffer } from "../document/with-buffer.ts";
import { reasonOf, UsageError } from "../files/errors.ts";
import { type InputOptions, readSource } from "../files/inputs.ts";
import { notify } from "../files/notices.ts";
import { mistakeAfter, WholeQuery, withBars } from "../query/rewriting.ts";
import { matchesIn } from "../query/search.ts";
import type { Edit } from "../syntax/edit.ts";
import { loadBackend } from "../syntax/load.ts";
import { eachFile, tell } from "./failure.ts";
import { Rewrite } from "./rewrite.ts";
import { plural } from "./terminal.ts";

/** Of matches that overlap, the first is taken, or the outer one. */
function editsOf(buffer: TextBuffer, whole: WholeQuery, template: string): Edit[] {
  const fill = whole.template(template.replace(/\r\n?|\n/g, lineBreakOf(buffer)));
  const all = [...matchesIn(buffer, whole.query.source)]
    .map((match) => ({ ...whole.rangeOf(match), text: fill(buffer, match) }))
    .filter(({ start, end, text }) => text !== buffer.slice(start, end))
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const edits: Edit[] = [];
  for (const edit of all) {
    const last = edits.at(-1);
    if (!last || last.end <= edit.start) edits.push(edit);
    else if (edit.start !== last.start || edit.end !== last.end || edit.text !== last.text)
      notify({
        line: buffer.indexAt(edit.start) + 1,
        message: "a match overlaps another, and is not rewritten",
      });
  }
  return edits;
}

function changesOf(buffer: TextBuffer, edits: Edit[]): Map<number, Edit[]> {
  const changes = byLine(buffer, edits);
  for (const [index, own] of changes) {
    const barred = withBars(buffer, buffer.lines[index], own);
    const code = mistakeAfter(buffer, buffer.lines[index], barred);
    if (code) notify({ line: index + 1, message: `the rewrite brings in a mistake: ${code}` });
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
  if (flags.write && files.includes("-")) throw new UsageError("--write needs a file, not stdin.");
  let whole: WholeQuery;
  try {
    whole = new WholeQuery((await loadBackend(undefined, false)).engine, pattern);
    whole.template(template);
  } catch (error) {
    throw new UsageError(reasonOf(error));
  }

  let [matches, changed] = [0, 0];
  await eachFile(files, async (file) => {
    const source = await readSource(file, flags);
    const [count, changes] = await withBuffer(
      source.text,
      (buffer) => {
        const edits = editsOf(buffer, whole, template);
        return [edits.length, changesOf(buffer, edits)] as const;
      },
      source.settings,
    );
    if (count === 0) return;
    const rewrite = new Rewrite(source, changes);
    if (flags.write) rewrite.write();
    else await rewrite.printDiff();
    matches += count;
    changed++;
  });
  const counts = `${plural(matches, "match")} in ${changed} of ${plural(files.length, "file")}`;
  tell(flags.write ? `Rewrote ${counts}` : `--write would rewrite ${counts}`);
}
