import { existsSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { MAX_SIZE } from "../encoding/limits.ts";
import { readPatiently } from "./in-use.ts";
import { namesIn, readable, realPath, toOs } from "./paths.ts";

const folded = (name: string): string => readable(name).normalize().toLowerCase();

/** Works are made on systems that do not tell capitals apart. */
function step(folder: string, name: string): string {
  if (existsSync(toOs(join(folder, name)))) return join(folder, name);
  return join(folder, namesIn(folder).find((each) => folded(each) === folded(name)) ?? name);
}

/** A file in or below the folder of `work`. Neither a path nor a link leads out of that. */
export function readBeside(work: string, path: string): Buffer | undefined {
  try {
    const folder = realPath(dirname(work));
    const file = realPath(path.split("/").reduce(step, folder));
    const stats = statSync(toOs(file));
    return file.startsWith(folder.endsWith(sep) ? folder : folder + sep) &&
      stats.isFile() &&
      stats.size <= MAX_SIZE
      ? readPatiently(toOs(file))
      : undefined;
  } catch {
    return undefined;
  }
}
