import type { TextBuffer } from "../document/text-buffer.ts";
import { parseWork } from "../document/with-buffer.ts";
import { type ReadOptions, readBlocks } from "../formats/convert.ts";
import { inLines } from "../proof/diagnostics.ts";
import type { Report } from "../report/report.ts";
import { blocksOf } from "../work/blocks.ts";
import type { Fault, Version } from "./tokens.ts";

/** The model makes good a closer that is missing, stray or wrong, but to correct one is a change. */
function faultsIn(work: TextBuffer): Fault[] {
  return inLines(work)
    .flatMap(({ code, on, start, end, args }): Fault[] => {
      const line = work.indexOf(on) + 1;
      if (code === "unclosed-range" || code === "unclosed-container")
        return [{ line, start, mark: `${args.subject}`.replace(/］$/, "がない］") }];
      return code.endsWith("matched-closer")
        ? [{ line, start, mark: on.source.slice(start, end) }]
        : [];
    })
    .sort((a, b) => a.line - b.line || a.start - b.start);
}

/** Other mistakes in Aozora notation stay as text, and are compared as such. */
export async function readVersion(
  text: string,
  options: ReadOptions = {},
  reports: Report[] = [],
): Promise<Version> {
  const { from: format = "aozora", dialect, header } = options;
  if (format !== "aozora")
    return { blocks: await readBlocks(text, options, reports), text, format, faults: [] };
  const work = await parseWork(text, { dialect, header });
  return { blocks: blocksOf(work), text, format, faults: faultsIn(work) };
}
