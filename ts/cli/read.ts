import { readSource, type Source } from "../files/inputs.ts";
import type { Settings } from "../files/settings.ts";
import { warn } from "./failure.ts";

export async function readAndWarn<Flags extends Settings>(
  file: string,
  flags: Flags,
): Promise<Source<Flags>> {
  const source = await readSource(file, flags);
  warn(source.reports, file);
  return source;
}
