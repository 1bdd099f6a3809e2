import { spawnSync } from "node:child_process";
import { extname } from "node:path";
import { messageOf, UsageError } from "../../files/errors.ts";
import { readWork } from "../../files/inputs.ts";
import { refuseToOverwrite, writeAtomically } from "../../files/outputs.ts";
import { withSettings } from "../../files/settings.ts";
import { expandToOne } from "../../files/wildcards.ts";
import {
  convert as convertText,
  type ReadOptions,
  type WriteOptions,
} from "../../formats/convert.ts";
import { formatOf, NAMED } from "../../formats/names.ts";
import { type ParensOptions, parens } from "../../formats/parens.ts";
import { filled, words } from "../../report/words.ts";
import { eachFile, warn } from "../failure.ts";
import { type Given, warnOfIdle } from "../flags.ts";
import { printText } from "../terminal.ts";

export interface ConvertFlags extends ReadOptions, WriteOptions, ParensOptions {
  output?: string;
  strict?: boolean;
}

// biome-ignore format: a table
const SAID = {
  useBook: words("convert cannot write {extension} files. Use: aozora-ts book FILE -o {output}", "convert では {extension} を作成できません。aozora-ts book FILE -o {output} を使ってください。"),
  usePandoc: words("convert cannot write {extension} files. Use --to pandoc, and pipe the result to: pandoc -f json -o {output}", "convert では {extension} を作成できません。--to pandoc の出力を pandoc -f json -o {output} に渡してください。"),
  route: words("from {from} to {to}", "{from} から {to} への変換"),
};

/** Pandoc refuses JSON of any version but its own. */
function installedPandocApi(): number[] | undefined {
  const { stdout, status } = spawnSync("pandoc", ["-t", "json"], { input: "", encoding: "utf8" });
  return status === 0 ? JSON.parse(stdout)["pandoc-api-version"] : undefined;
}

function targetOf(output = ""): WriteOptions["to"] {
  const extension = extname(output).toLowerCase();
  if ([".epub", ".pdf"].includes(extension))
    throw new UsageError(filled(SAID.useBook, { extension, output }));
  if ([".docx", ".odt", ".tex"].includes(extension))
    throw new UsageError(filled(SAID.usePandoc, { extension, output }));
  return extension === ".json" ? "json" : formatOf(output) === "html" ? "html" : "aozora";
}

function idleFlags({ from = "aozora", to = "aozora" }: ConvertFlags): string[] {
  const when = (used: boolean, ...names: string[]): string[] => (used && from !== to ? [] : names);
  return [
    ...when(to === "text", "ruby"),
    ...when(to === "html", "fragment", "vertical"),
    ...when(NAMED.includes(to), "title", "author"),
    ...when(from === "aozora" || from === "markdown", "dialect"),
    ...when(from !== "html" && from !== "markdown", "header"),
    ...when(
      from === "parens" || to === "parens",
      "baseOpen",
      "baseClose",
      "readingOpen",
      "readingClose",
      "baseClass",
    ),
  ];
}

export async function convert(path: string, flags: ConvertFlags, given: Given): Promise<void> {
  const file = expandToOne(path);
  refuseToOverwrite([file], [flags.output]);
  try {
    parens(flags);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  if (!given("from")) flags.from = formatOf(file);
  if (!given("to")) flags.to = targetOf(flags.output);
  const { from = "aozora", to = "aozora" } = flags;
  warnOfIdle(idleFlags(flags).filter(given), filled(SAID.route, { from, to }));
  const pandocApi = flags.to === "pandoc" ? installedPandocApi() : undefined;
  await eachFile([file], async () => {
    const options = { ...withSettings(file, flags), parens: flags, pandocApi };
    const { text, reports } = await convertText((await readWork(file)).bytes, options);
    if (flags.output && flags.output !== "-") writeAtomically(flags.output, text);
    else printText(text);
    warn(reports, file);
    if (flags.strict && reports.length > 0) process.exitCode = 1;
  });
}
