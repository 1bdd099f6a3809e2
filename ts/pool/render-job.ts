import { withSource } from "../document/with-buffer.ts";
import { textOf } from "../encoding/input.ts";
import { type InputOptions, readWork, stem } from "../files/inputs.ts";
import { writeAtomically } from "../files/outputs.ts";
import { renderHtml } from "../html/page.ts";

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
  const html = await withSource(textOf(bytes, settings.encoding), async (source) => {
    const overrides =
      archive && (await (await import("../files/images.ts")).bringImages(archive, source, page));
    if (settings.profile === "guide")
      return renderHtml(source, { ...settings, overrides }, file === "-" ? undefined : stem(file));
    const { project } = await import("../conformance/project.ts");
    return project(source.engine, source.text).projections.html;
  });
  if (page === undefined) return html;
  writeAtomically(page, html);
  return "";
}
