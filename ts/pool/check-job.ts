import { type Diagnostic, diagnose } from "../document/diagnostics.ts";
import { withSource } from "../document/with-buffer.ts";
import { type InputOptions, readText } from "../files/inputs.ts";
import type { Locale } from "../reader/problems.ts";

export interface Checked {
  diagnostics: Diagnostic[];
  /** The text of each line that has one, by its number. */
  lines: Map<number, string>;
}

export async function checkFile(
  task: InputOptions & { file: string; locale: Locale },
): Promise<Checked> {
  return withSource(await readText(task.file, task), (source) => {
    const diagnostics = diagnose(source, task.locale);
    return {
      diagnostics,
      lines: new Map(diagnostics.map(({ line }) => [line, source.lines[line - 1].content])),
    };
  });
}
