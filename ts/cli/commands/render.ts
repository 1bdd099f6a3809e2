import { statSync } from "node:fs";
import { join, parse } from "node:path";
import { textOf } from "../../document/input.ts";
import { renderHtml } from "../../html/page.ts";
import { UsageError } from "../failure.ts";
import { eachFile, type InputOptions, readWork, withSource } from "../inputs.ts";
import { emit, refuseToOverwrite } from "../outputs.ts";
import { oneLine } from "../terminal.ts";
import { onSave } from "../watch.ts";

export interface RenderFlags extends InputOptions {
  output?: string;
  fragment?: boolean;
  vertical?: boolean;
  watch?: boolean;
  profile: "guide" | "reference";
}

const stem = (file: string): string =>
  file === "-" ? "stdin" : parse(file).name.replace(/\.aozora$/, "");

function outputsFor(files: string[], output: string | undefined): (string | undefined)[] {
  if (output === undefined || output === "-") {
    if (files.length > 1)
      throw new UsageError("Several files need a folder to go to: add -o FOLDER.");
    return [undefined];
  }
  const isFolder =
    /[\\/]$/.test(output) || statSync(output, { throwIfNoEntry: false })?.isDirectory();
  if (files.length === 1 && !isFolder) return [output];
  const outputs = files.map((file) => join(output, `${stem(file)}.html`));
  const twice = outputs.find((path, index) => outputs.indexOf(path) !== index);
  if (twice) throw new UsageError(`Two of the files would both be written to ${twice}.`);
  return outputs;
}

export async function render(files: string[], flags: RenderFlags): Promise<void> {
  if (flags.profile === "reference" && flags.vertical)
    throw new UsageError("The reference profile has no vertical form.");
  const outputs = outputsFor(files, flags.output);
  refuseToOverwrite(files, outputs);
  if (flags.watch && (files.includes("-") || outputs.includes(undefined))) {
    throw new UsageError("--watch needs files to read and -o to write to.");
  }
  const write = async (file: string): Promise<void> => {
    const untitled = file === "-" ? undefined : stem(file);
    const output = outputs[files.indexOf(file)];
    const { bytes, archive } = await readWork(file);
    const html = await withSource(textOf(bytes, flags.encoding), async (source) => {
      const overrides =
        archive && (await (await import("../images.ts")).bringImages(archive, source, output));
      if (flags.profile === "guide") return renderHtml(source, { ...flags, overrides }, untitled);
      const { project } = await import("../../conformance/project.ts");
      return project(source.engine, source.text).projections.html;
    });
    emit(output, html);
    if (flags.watch) process.stderr.write(`Wrote ${oneLine(output as string)}\n`);
  };
  if (flags.watch) for (const file of files) onSave(file, () => eachFile([file], write));
  await eachFile(files, write);
}
