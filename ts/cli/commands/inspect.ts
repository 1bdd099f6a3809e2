import { project } from "../../conformance/project.ts";
import type { Axis } from "../../conformance/projections.ts";
import type { Revision } from "../../conformance/revisions.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { json } from "../../files/json.ts";
import { expandToOne } from "../../files/wildcards.ts";
import { loadBackend } from "../../syntax/load.ts";
import { eachFile } from "../failure.ts";
import { readAndWarn } from "../read.ts";
import { print, printText } from "../terminal.ts";

export async function inspect(
  axis: Axis | "all" | "gaiji",
  path: string,
  flags: InputOptions & { revision?: Revision },
): Promise<void> {
  const file = expandToOne(path);
  const { engine } = await loadBackend(undefined, false);
  await eachFile([file], async () => {
    const { text } = await readAndWarn(file, flags);
    const { projections, gaiji } = project(engine, text, flags.revision);
    const value = axis === "all" ? projections : axis === "gaiji" ? gaiji : projections[axis];
    if (typeof value === "string") printText(value);
    else print(json(value));
  });
}
