import { type Count, count } from "../assist/count.ts";
import { type InputOptions, readSource } from "../files/inputs.ts";
import { convert } from "../formats/convert.ts";
import { formatOf } from "../formats/names.ts";
import { withSource } from "../formats/source-buffer.ts";
import type { Report } from "../report/report.ts";

export async function countFile(
  task: InputOptions & { file: string },
  reports: Report[],
): Promise<Count> {
  const source = await readSource(task.file, task);
  reports.push(...source.reports);
  if ((task.from ?? formatOf(task.file)) !== "html") return withSource(source, count);
  const { text } = await convert(source.text, { from: "html", to: "aozora" });
  return withSource({ text, format: "aozora", settings: {} }, count);
}
