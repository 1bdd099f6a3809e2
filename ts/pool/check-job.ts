import { proofingOf } from "../corpus/proofing.ts";
import { withBuffer } from "../document/with-buffer.ts";
import { type InputOptions, readSource } from "../files/inputs.ts";
import type { Diagnostic } from "../proof/diagnostic.ts";
import { diagnose } from "../proof/diagnostics.ts";
import type { Locale } from "../report/words.ts";

export interface Checked {
  diagnostics: Diagnostic[];
  /** The text of each line that has one, by its number. */
  lines: Map<number, string>;
}

export async function checkFile(
  task: InputOptions & { file: string; locale: Locale },
): Promise<Checked> {
  const { text, settings, guess, encoding } = await readSource(task.file, task);
  return withBuffer(
    text,
    (buffer) => {
      const diagnostics = diagnose(buffer, task.locale, proofingOf(settings));
      return {
        diagnostics,
        lines: new Map(diagnostics.map(({ line }) => [line, buffer.lines[line - 1].content])),
      };
    },
    { ...settings, guess, bytesIn: encoding },
  );
}
