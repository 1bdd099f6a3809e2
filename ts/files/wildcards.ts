// Windows' shells hand a wildcard to the command as it is.

import { existsSync } from "node:fs";
import { join, sep } from "node:path";
import { globMatcher } from "../manuscript/lists.ts";
import { isMisnamedSettings } from "../manuscript/names.ts";
import { inNaturalOrder } from "../manuscript/order.ts";
import { filled, words } from "../report/words.ts";
import { UsageError } from "./errors.ts";
import { isFolder } from "./folders.ts";
import { fromArgument, namesIn, readable, toOs } from "./paths.ts";

const WILD = /[*?]/;

const SEVERAL = words(
  "{pattern} matches {count} names, but only one can be taken here: {first}, {second}…",
  "{pattern} には {count} 件が一致しますが、ここに指定できるのは一つだけです: {first}、{second}…",
);

function visibleIn(folder: string): string[] {
  try {
    return namesIn(folder || ".").filter((name) => !/^\.|^node_modules$/.test(name));
  } catch {
    return [];
  }
}

function matching(from: string, [step, ...rest]: string[], depth = 0): string[] {
  if (step === undefined) return existsSync(toOs(from)) ? [from] : [];
  if (!WILD.test(step)) return matching(join(from, step), rest);
  if (step === "**" && rest.length > 0) {
    // The bound ends a circle of links.
    const folders = depth < 16 ? visibleIn(from).map((name) => join(from, name)) : [];
    return [
      ...matching(from, rest),
      ...folders.filter(isFolder).flatMap((each) => matching(each, [step, ...rest], depth + 1)),
    ];
  }
  const matches = globMatcher(step);
  return visibleIn(from)
    .filter((name) => matches(readable(name)) && !isMisnamedSettings(name))
    .flatMap((name) => matching(join(from, name), rest));
}

/** A path that names a file, or matches none, stays as it is. */
function expandWildcards(path: string): string[] {
  if (!WILD.test(path) || existsSync(toOs(path))) return [path];
  const steps = path.split(sep === "/" ? "/" : /[\\/]/);
  const first = steps.findIndex((step) => WILD.test(step));
  const base = first > 0 ? steps.slice(0, first).join(sep) + sep : "";
  const found = new Map(matching(base, steps.slice(first)).map((each) => [readable(each), each]));
  return found.size > 0
    ? inNaturalOrder([...found.keys()]).map((each) => found.get(each) ?? each)
    : [path];
}

export const expandArguments = (paths: string[]): string[] =>
  paths.map(fromArgument).flatMap(expandWildcards);

/** For an argument that is one file or folder. */
export function expandToOne(pattern: string): string {
  const found = expandArguments([pattern]);
  if (found.length === 1) return found[0];
  const [first, second] = found.map(readable);
  throw new UsageError(filled(SEVERAL, { pattern, count: found.length, first, second }));
}
