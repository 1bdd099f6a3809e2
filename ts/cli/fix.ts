import { byLine } from "../assist/line-edits.ts";
import { safeFixes } from "../assist/safe-fixes.ts";
import { proofingOf } from "../corpus/proofing.ts";
import { withBuffer } from "../document/with-buffer.ts";
import { type InputOptions, readSource } from "../files/inputs.ts";
import { displayName } from "../files/paths.ts";
import { message } from "../report/words.ts";
import { eachFile, tell } from "./failure.ts";
import { readAndWarn } from "./read.ts";
import { Rewrite, refuseStdin } from "./rewrite.ts";

/** With `diff`, nothing is written. */
export async function fixFiles(
  files: string[],
  flags: InputOptions & { diff?: boolean },
): Promise<void> {
  if (!flags.diff) refuseStdin(files, "--fix");
  await eachFile(files, async (file) => {
    const source = await (flags.diff ? readAndWarn : readSource)(file, flags);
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
    tell(message("Fixed {name}", "{name} を修正しました", { name: displayName(file) }));
  });
}
