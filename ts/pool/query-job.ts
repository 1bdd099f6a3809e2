import { capturesIn } from "../document/search.ts";
import { withBuffer } from "../document/with-buffer.ts";
import { sliceWhole } from "../encoding/slice.ts";
import { type InputOptions, readText } from "../files/inputs.ts";
import type { Capture } from "../syntax/query.ts";

export interface Match extends Capture {
  line: number;
  column: number;
  /** The source around it, within its lines. */
  before: string;
  after: string;
}

export async function queryFile(
  task: InputOptions & { file: string; pattern: string; context: number },
): Promise<Match[]> {
  return withBuffer(await readText(task.file, task), (buffer) => {
    const { text } = buffer;
    return capturesIn(buffer, task.pattern).map((capture): Match => {
      const { start, end } = capture;
      const index = buffer.indexAt(start);
      const offset = buffer.offsetAt(index);
      const before = sliceWhole(text, Math.max(offset, start - task.context), start);
      const [after] = sliceWhole(text, end, end + task.context).split(/[\r\n]/);
      return { line: index + 1, column: start - offset + 1, ...capture, before, after };
    });
  });
}
