import { proofingOf } from "../corpus/proofing.ts";
import { writtenContent } from "../document/masks.ts";
import { type InputOptions, readSource } from "../files/inputs.ts";
import { withSource } from "../formats/source-buffer.ts";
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
  const source = await readSource(task.file, task);
  const { settings, guess, encoding } = source;
  return withSource(
    source,
    (buffer) => {
      const diagnostics = diagnose(buffer, task.locale, proofingOf(settings));
      return {
        diagnostics,
        lines: new Map(
          diagnostics.map(({ line }) => [line, writtenContent(buffer.lines[line - 1])]),
        ),
      };
    },
    { guess, bytesIn: encoding },
  );
}
