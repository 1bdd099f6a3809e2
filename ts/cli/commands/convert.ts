import { spawnSync } from "node:child_process";
import { reasonOf, UsageError } from "../../files/errors.ts";
import { readText } from "../../files/inputs.ts";
import { refuseToOverwrite, writeAtomically } from "../../files/outputs.ts";
import { displayName } from "../../files/paths.ts";
import {
  convert as convertText,
  type ReadOptions,
  type WriteOptions,
} from "../../formats/convert.ts";
import { type ParensOptions, parens } from "../../formats/parens.ts";
import type { Loss } from "../../model/losses.ts";
import { eachFile } from "../failure.ts";
import { oneLine, printText } from "../terminal.ts";

export interface ConvertFlags extends ReadOptions, WriteOptions, ParensOptions {
  output?: string;
  strict?: boolean;
}

/** Pandoc refuses JSON of any version but its own. */
function installedPandocApi(): number[] | undefined {
  const { stdout, status } = spawnSync("pandoc", ["-t", "json"], { input: "", encoding: "utf8" });
  return status === 0 ? JSON.parse(stdout)["pandoc-api-version"] : undefined;
}

function report(file: string, losses: Loss[]): string {
  const lines = new Map<string, Set<number>>();
  for (const { line, message } of losses)
    lines.set(message, (lines.get(message) ?? new Set()).add(line));
  return [...lines]
    .map(
      ([message, [first, ...more]]) =>
        `${oneLine(`${file}:${first}: ${message}`)}${more.length > 0 ? ` (also on ${more.join(", ")})` : ""}\n`,
    )
    .join("");
}

export async function convert(file: string, flags: ConvertFlags): Promise<void> {
  refuseToOverwrite([file], [flags.output]);
  try {
    parens(flags);
  } catch (error) {
    throw new UsageError(reasonOf(error));
  }
  const pandocApi = flags.to === "pandoc" ? installedPandocApi() : undefined;
  await eachFile([file], async () => {
    const { text, losses } = await convertText(await readText(file, flags), {
      ...flags,
      parens: flags,
      pandocApi,
    });
    if (flags.output && flags.output !== "-") writeAtomically(flags.output, text);
    else printText(text);
    process.stderr.write(report(displayName(file), losses));
    if (flags.strict && losses.length > 0) process.exitCode = 1;
  });
}
