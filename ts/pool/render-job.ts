import { withBuffer } from "../document/with-buffer.ts";
import { type InputOptions, readSource } from "../files/inputs.ts";
import { writeAtomically } from "../files/outputs.ts";
import { stem } from "../files/paths.ts";
import { writeHtml } from "../html/page.ts";
import type { Report } from "../report/report.ts";
import { blocksOf } from "../work/blocks.ts";

export interface RenderSettings extends InputOptions {
  fragment?: boolean;
  autoUpright?: boolean;
  profile: "guide" | "reference";
}

/** Returns the HTML if there is no `page` to write it to. */
export async function renderFile(
  { file, page, settings: flags }: { file: string; page?: string; settings: RenderSettings },
  reports: Report[],
): Promise<string> {
  const { text, archive, settings, reports: own } = await readSource(file, flags);
  reports.push(...own);
  const html = await withBuffer(
    text,
    async (buffer) => {
      const overrides =
        archive && (await (await import("../files/images.ts")).bringImages(archive, buffer, page));
      if (settings.profile === "guide")
        return writeHtml(
          blocksOf(buffer),
          { ...settings, overrides },
          { untitled: file === "-" ? undefined : stem(file) },
        );
      const { project } = await import("../conformance/project.ts");
      return project(buffer.engine, buffer.text).projections.html;
    },
    settings,
  );
  if (page === undefined) return html;
  writeAtomically(page, html);
  return "";
}
