import { parseWork } from "../document/with-buffer.ts";
import { type ReadOptions, readBlocks } from "../formats/convert.ts";
import type { Report } from "../report/report.ts";
import { blocksOf } from "../work/blocks.ts";
import type { Version } from "./tokens.ts";

/** Mistakes in Aozora notation are not looked for: they stay as text, and are compared as such. */
export async function readVersion(
  text: string,
  options: ReadOptions = {},
  reports: Report[] = [],
): Promise<Version> {
  const { from: format = "aozora", dialect, header } = options;
  const blocks =
    format === "aozora"
      ? blocksOf(await parseWork(text, { dialect, header }))
      : await readBlocks(text, options, reports);
  return { blocks, text, format };
}
