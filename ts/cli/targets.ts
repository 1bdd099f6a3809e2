import { dirname, join, relative } from "node:path";
import { UsageError } from "../files/errors.ts";
import { fromArgument, readable, stem } from "../files/paths.ts";
import { message } from "../report/words.ts";

export interface LocatedWork {
  file: string;
  /** Where it lies within the folder that was named, if one was. */
  folder?: string;
}

export const findWorks = (paths: string[], expand: (paths: string[]) => string[]): LocatedWork[] =>
  paths.map(fromArgument).flatMap((path) =>
    expand([path]).map((file) => ({
      file,
      folder: file === path ? undefined : readable(relative(path, dirname(file))),
    })),
  );

/** A file for each work in `output`, which keeps the layout of their folders. */
export function targetsIn(
  output: string,
  works: LocatedWork[],
  extension: string,
): { file: string; target: string }[] {
  const taken = new Set<string>();
  return works.map(({ file, folder = "" }) => {
    const target = join(output, folder, `${stem(file)}.${extension}`);
    if (taken.has(target))
      throw new UsageError(
        message(
          "Two of the files would both be written to {target}.",
          "二つのファイルの出力先が、どちらも {target} になります。",
          { target },
        ),
      );
    taken.add(target);
    return { file, target };
  });
}
