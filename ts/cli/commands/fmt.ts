import { formatLines } from "../../assist/format.ts";
import { withBuffer } from "../../document/with-buffer.ts";
import { decode } from "../../encoding/decode.ts";
import { textOf } from "../../encoding/input.ts";
import { UsageError } from "../../files/errors.ts";
import { displayName, expandFolders, type InputOptions, readWork } from "../../files/inputs.ts";
import { writeAtomically } from "../../files/outputs.ts";
import { spliceLines } from "../../files/splice-lines.ts";
import { diffLines } from "../diff.ts";
import { eachFile } from "../failure.ts";
import { oneLine, print, printText } from "../terminal.ts";

export interface FormatFlags extends InputOptions {
  check?: boolean;
  diff?: boolean;
  write?: boolean;
}

export async function fmt(paths: string[], flags: FormatFlags): Promise<void> {
  const files = expandFolders(paths);
  const toStdout = !flags.check && !flags.diff && !flags.write;
  if (toStdout && files.length > 1)
    throw new UsageError("For several files, add --check, --diff or --write.");
  if (flags.write && files.includes("-")) throw new UsageError("--write needs a file, not stdin.");

  await eachFile(files, async (file) => {
    const { bytes, archive } = await readWork(file);
    const { text, encoding } = decode(bytes, flags.encoding);
    const changes = await withBuffer(textOf(text), formatLines);
    if (changes.size === 0 && !toStdout) return;
    if (archive && flags.write) throw new Error("A zip is not rewritten; unpack it first.");
    const formatted = spliceLines(bytes, encoding, changes);
    const name = oneLine(displayName(file));

    if (toStdout && !process.stdout.isTTY) process.stdout.write(formatted);
    else if (toStdout) printText(decode(formatted, encoding).text);
    else if (flags.diff)
      print(
        [
          `--- ${name}`,
          `+++ ${name}`,
          ...diffLines(text, decode(formatted, encoding).text),
          "",
        ].join("\n"),
      );
    else if (flags.check) print(`${name}\n`);

    if (flags.write) {
      writeAtomically(file, formatted);
      process.stderr.write(`Formatted ${name}\n`);
    } else if (!toStdout) {
      process.exitCode = 1;
    }
  });
}
