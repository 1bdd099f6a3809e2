import { byLine } from "../assist/line-edits.ts";
import { safeFixes } from "../assist/safe-fixes.ts";
import { fixingOf } from "../corpus/proofing.ts";
import { type InputOptions, readSource } from "../files/inputs.ts";
import { displayName } from "../files/paths.ts";
import { withSource } from "../formats/source-buffer.ts";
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
    const changes = await withSource(source, (buffer) =>
      byLine(buffer, safeFixes(buffer, fixingOf(source.settings))),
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
