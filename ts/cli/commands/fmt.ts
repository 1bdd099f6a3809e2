import { formatLines } from "../../assist/format.ts";
import { decodeAs } from "../../encoding/codecs.ts";
import { UsageError } from "../../files/errors.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { displayName } from "../../files/paths.ts";
import { withSource } from "../../formats/source-buffer.ts";
import { message } from "../../report/words.ts";
import { eachFile, tell } from "../failure.ts";
import { readAndWarn } from "../read.ts";
import { Rewrite, refuseStdin } from "../rewrite.ts";
import { findFiles } from "../targets.ts";
import { oneLine, print, printText } from "../terminal.ts";

export interface FormatFlags extends InputOptions {
  check?: boolean;
  diff?: boolean;
  write?: boolean;
}

export async function fmt(paths: string[], flags: FormatFlags): Promise<void> {
  const files = findFiles(paths);
  const toStdout = !flags.check && !flags.diff && !flags.write;
  if (toStdout && files.length > 1)
    throw new UsageError(
      message(
        "For several files, add --check, --diff or --write.",
        "複数のファイルを指定するときは、--check、--diff、--write のいずれかを付けてください。",
      ),
    );
  if (flags.write) refuseStdin(files, "--write");

  await eachFile(files, async (file) => {
    const source = await readAndWarn(file, flags);
    const changes = await withSource(source, formatLines);
    if (changes.size === 0 && !toStdout) return;
    const rewrite = new Rewrite(source, changes);
    const name = oneLine(displayName(file));

    if (toStdout && !process.stdout.isTTY) await print(rewrite.bytes);
    else if (toStdout) printText(decodeAs(source.encoding, rewrite.bytes));
    else if (flags.diff) await rewrite.printDiff();
    else if (flags.check) print(`${name}\n`);

    if (flags.write) {
      rewrite.write();
      tell(message("Formatted {name}", "{name} を整形しました", { name }));
    } else if (!toStdout) {
      process.exitCode = 1;
    }
  });
}
