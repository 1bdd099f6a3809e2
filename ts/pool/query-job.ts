import { withBuffer } from "../document/with-buffer.ts";
import { sliceWhole } from "../encoding/slice.ts";
import { type InputOptions, readText } from "../files/inputs.ts";
import type { Runtime } from "../syntax/engine.ts";
import { loadBackend } from "../syntax/load.ts";
import { type Capture, runQuery, type TreeSitter } from "../syntax/tree.ts";

export interface Match extends Capture {
  line: number;
  column: number;
  /** The source around it, within its lines. */
  before: string;
  after: string;
}

export async function queryFile(
  task: InputOptions & { file: string; pattern: string; context: number; runtime?: Runtime },
): Promise<Match[]> {
  const treeSitter = (await loadBackend(task.runtime, true)).treeSitter as TreeSitter;
  return withBuffer(await readText(task.file, task), (buffer) => {
    const { text } = buffer;
    const tree = treeSitter.parse(text);
    const captures = runQuery(treeSitter, tree, task.pattern);
    tree.delete?.();
    return captures.map((capture): Match => {
      const { start, end } = capture;
      const index = buffer.indexAt(start);
      const offset = buffer.offsetAt(index);
      const before = sliceWhole(text, Math.max(offset, start - task.context), start);
      const [after] = sliceWhole(text, end, end + task.context).split(/[\r\n]/);
      return { line: index + 1, column: start - offset + 1, ...capture, before, after };
    });
  });
}
