import { byLine } from "../assist/line-edits.ts";
import { safeFixes } from "../assist/safe-fixes.ts";
import { proofingOf } from "../corpus/proofing.ts";
import { withBuffer } from "../document/with-buffer.ts";
import { UsageError } from "../files/errors.ts";
import { type InputOptions, readSource } from "../files/inputs.ts";
import { displayName } from "../files/paths.ts";
import { eachFile, tell } from "./failure.ts";
import { Rewrite } from "./rewrite.ts";

/** With `diff`, nothing is written. */
export async function fixFiles(
  files: string[],
  flags: InputOptions & { diff?: boolean },
): Promise<void> {
  if (!flags.diff && files.includes("-")) throw new UsageError("--fix needs a file, not stdin.");
  await eachFile(files, async (file) => {
    const source = await readSource(file, flags, !flags.diff);
    const { text, settings } = source;
    const changes = await withBuffer(
      text,
      (buffer) => byLine(buffer, safeFixes(buffer, proofingOf(settings))),
      settings,
    );
    if (changes.size === 0) return;
    const rewrite = new Rewrite(source, changes);
    if (flags.diff) {
      await rewrite.printDiff();
      process.exitCode = 1;
      return;
    }
    rewrite.write();
    tell(`Fixed ${displayName(file)}`);
  });
}
