import { compare } from "../../diff/compare.ts";
import type { Ignorable } from "../../diff/ignorable.ts";
import { diffPage } from "../../diff/page.ts";
import { correctionsOf, totalOf } from "../../diff/passages.ts";
import { readVersion } from "../../diff/read.ts";
import type { Version } from "../../diff/tokens.ts";
import { guessReport } from "../../encoding/decode.ts";
import { readInput } from "../../encoding/input.ts";
import { FileError, UsageError } from "../../files/errors.ts";
import { readWork } from "../../files/inputs.ts";
import { refuseToOverwrite, writeAtomically } from "../../files/outputs.ts";
import { displayName } from "../../files/paths.ts";
import { settingsFolderOf, settingsFor } from "../../files/settings.ts";
import { expandToOne } from "../../files/wildcards.ts";
import { decodeInput, type ReadOptions } from "../../formats/convert.ts";
import { formatOf } from "../../formats/names.ts";
import type { Report } from "../../report/report.ts";
import { message } from "../../report/words.ts";
import { correctionLine } from "../corrections.ts";
import { fail, tell, warn } from "../failure.ts";
import { say, systemLocale } from "../locale.ts";
import { oneLine, paint, print, printable } from "../terminal.ts";

export interface DiffFlags extends Pick<ReadOptions, "dialect" | "header"> {
  /** One for both files, or one for each. */
  from?: ReadOptions["from"][];
  encoding?: string[];
  ignore?: Ignorable[];
  json?: boolean;
  html?: string;
  /** The file that both are versions of. */
  path?: string;
}

// biome-ignore format: a table
const SAID = {
  twoStdins: message("Only one of the two files can be stdin.", "標準入力は、二つのファイルの一方にだけ指定できます。"),
  twoOutputs: message("--json and --html - cannot both print to stdout.", "--json と --html - は同時に指定できません。"),
  spelling: message("The files differ only in what is not compared, such as how the notation is spelled.", "記法の書き方など、比較の対象にならない部分だけが異なります。"),
};

/** What git names in place of a file that was added or deleted. */
const isNothing = (file: string): boolean =>
  file === "/dev/null" || (process.platform === "win32" && /^nul$/i.test(file));

async function read(
  files: string[],
  index: number,
  flags: DiffFlags,
): Promise<Version & { encoding?: string }> {
  const file = files[index];
  if (isNothing(file)) return readVersion("");
  const own = <Value>(values: Value[] = []): Value | undefined => values[index] ?? values[0];
  const reports: Report[] = [];
  try {
    // Git puts an old version in a temporary folder, far from the manuscript's aozora.toml.
    const settings = settingsFor(flags.path ?? [file, ...files].find(settingsFolderOf) ?? "-");
    const options = {
      from: own(flags.from) ?? formatOf(file),
      encoding: own(flags.encoding) ?? settingsFor(file).encoding,
      dialect: flags.dialect ?? settings.dialect,
      header: flags.header ?? settings.header,
    };
    const { bytes } = await readWork(file);
    const { text, encoding, guess } =
      options.from === "html"
        ? { ...readInput(await decodeInput(bytes, options, reports)), encoding: "html" }
        : readInput(bytes, options.encoding);
    if (guess) reports.push(guessReport(guess));
    const version = await readVersion(text, options, reports);
    warn(reports, file);
    return { ...version, encoding };
  } catch (error) {
    throw new FileError(file, error);
  }
}

async function printChanges(paths: string[], flags: DiffFlags): Promise<void> {
  const files = paths.map(expandToOne);
  if (files.every((file) => file === "-")) throw new UsageError(SAID.twoStdins);
  if (flags.json && flags.html === "-") throw new UsageError(SAID.twoOutputs);
  refuseToOverwrite(files, [flags.html]);
  const versions = [await read(files, 0, flags), await read(files, 1, flags)];
  const [older, newer] = versions;
  const acrossEncodings =
    older.encoding !== newer.encoding &&
    versions.some(({ encoding }) => !encoding?.startsWith("utf"));
  const comparison = compare(older, newer, { ignore: flags.ignore, acrossEncodings });
  const count = comparison.changes.length;
  const names = files.map((file) => displayName(isNothing(file) ? file : (flags.path ?? file)));
  // The status holds even if the reader of a pipe leaves early.
  process.exitCode = count > 0 ? 1 : 0;

  if (flags.html === "-") await print(diffPage(comparison, names, systemLocale()));
  else if (flags.html) writeAtomically(flags.html, diffPage(comparison, names, systemLocale()));
  if (flags.json) {
    const json = JSON.stringify({
      old: names[0],
      new: names[1],
      changes: correctionsOf(comparison),
    });
    // JSON itself escapes only some of the characters that control a terminal.
    const escaped = (each: string): string =>
      printable(each) === each ? each : `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`;
    await print(`${json.replace(/[\p{Cc}\p{Cf}]/gu, escaped)}\n`);
  } else if (flags.html !== "-") {
    const lines = flags.html ? [] : correctionsOf(comparison).map(correctionLine);
    await print(
      `${paint("1", oneLine(names.join(" → ")))}\n${lines.join("")}${say(totalOf(count))}\n`,
    );
  }
  const [was, now] = versions.map(({ text }) => text.replace(/\r\n?/g, "\n").trimEnd());
  if (count === 0 && !flags.ignore && older.format === newer.format && was !== now)
    tell(SAID.spelling);
}

/** As with other programs of this name, 1 means changes, so every failure is 2. */
export async function diff(paths: string[], flags: DiffFlags): Promise<void> {
  try {
    await printChanges(paths, flags);
  } catch (error) {
    fail(error, error instanceof FileError ? displayName(error.file) : undefined);
    process.exitCode = 2;
  }
}
