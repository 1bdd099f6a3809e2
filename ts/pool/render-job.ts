import type { Revision } from "../conformance/revisions.ts";
import { withBuffer } from "../document/with-buffer.ts";
import { type InputOptions, readSource, type Source } from "../files/inputs.ts";
import { writeAtomically } from "../files/outputs.ts";
import { stem } from "../files/paths.ts";
import { writeHtml } from "../html/page.ts";
import type { Report } from "../report/report.ts";
import { blocksOf } from "../work/blocks.ts";

export interface RenderSettings extends InputOptions {
  fragment?: boolean;
  autoUpright?: boolean;
  profile: "guide" | "reference";
  revision?: Revision;
}

/** Returns the HTML if there is no `page` to write it to. */
export async function renderFile(
  { file, page, settings: flags }: { file: string; page?: string; settings: RenderSettings },
  reports: Report[],
): Promise<string> {
  const source = await readSource(file, flags);
  reports.push(...source.reports);
  const html = await (source.format === "markdown"
    ? ofMarkdown(source, reports)
    : ofWork(source, page));
  if (page === undefined) return html;
  writeAtomically(page, html);
  return "";
}

const untitled = ({ file }: Source): string | undefined => (file === "-" ? undefined : stem(file));

async function ofMarkdown(source: Source<RenderSettings>, reports: Report[]): Promise<string> {
  const { convert } = await import("../formats/convert.ts");
  const to = source.settings.profile === "guide" ? "html" : "aozora";
  const converted = await convert(source.text, { ...source.settings, from: "markdown", to });
  for (const report of converted.reports) reports.push(report);
  return to === "html" ? converted.text : ofWork({ ...source, text: converted.text });
}

function ofWork(source: Source<RenderSettings>, page?: string): Promise<string> {
  const { text, archive, settings } = source;
  return withBuffer(
    text,
    async (buffer) => {
      const overrides =
        archive && (await (await import("../files/images.ts")).bringImages(archive, buffer, page));
      if (settings.profile === "guide")
        return writeHtml(
          blocksOf(buffer),
          { ...settings, overrides },
          { untitled: untitled(source) },
        );
      const { project } = await import("../conformance/project.ts");
      return project(buffer.engine, buffer.text, settings.revision).projections.html;
    },
    settings,
  );
}
