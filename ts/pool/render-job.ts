import { withBuffer } from "../document/with-buffer.ts";
import { textOf } from "../encoding/input.ts";
import { type InputOptions, readWork } from "../files/inputs.ts";
import { writeAtomically } from "../files/outputs.ts";
import { stem } from "../files/paths.ts";
import { writeHtml } from "../html/page.ts";
import { blocksOf } from "../work/blocks.ts";

export interface RenderSettings extends InputOptions {
  fragment?: boolean;
  vertical?: boolean;
  profile: "guide" | "reference";
}

/** Returns the HTML if there is no `page` to write it to. */
export async function renderFile({
  file,
  page,
  settings,
}: {
  file: string;
  page?: string;
  settings: RenderSettings;
}): Promise<string> {
  const { bytes, archive } = await readWork(file);
  const html = await withBuffer(textOf(bytes, settings.encoding), async (buffer) => {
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
  });
  if (page === undefined) return html;
  writeAtomically(page, html);
  return "";
}
