import { readFileSync, statSync } from "node:fs";
import { sliceWhole } from "../../encoding/slice.ts";
import { reasonOf, UsageError } from "../../files/errors.ts";
import { expandFolders } from "../../files/folders.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { json } from "../../files/json.ts";
import { displayName } from "../../files/paths.ts";
import type { Match } from "../../pool/query-job.ts";
import { loadBackend } from "../../syntax/load.ts";
import { queryFor } from "../../syntax/query.ts";
import { batch } from "../batch.ts";
import { tell } from "../failure.ts";
import { oneLine, paint, plural, print } from "../terminal.ts";

export interface QueryFlags extends InputOptions {
  json?: boolean;
  count?: boolean;
  context: number;
}

const SHOWN = 200;

async function readPattern(argument: string): Promise<string> {
  const inline = /^\s*[([";]/.test(argument);
  if (!inline && !statSync(argument, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(
      `${argument} is neither a query, such as '(ruby) @ruby', nor a file of queries.`,
    );
  }
  const pattern = inline ? argument : readFileSync(argument, "utf8");
  const { engine } = await loadBackend(undefined, false);
  try {
    queryFor(engine, pattern);
  } catch (error) {
    throw new UsageError(inline ? reasonOf(error) : `${argument}: ${reasonOf(error)}`);
  }
  if (!pattern.includes("@"))
    throw new UsageError("The query captures nothing. Name a node, as in '(ruby) @ruby'.");
  return pattern;
}

function brief(text: string): string {
  const [shown] = sliceWhole(text, 0, SHOWN).split(/[\r\n]/);
  return oneLine(shown) + (shown.length < text.trimEnd().length ? "…" : "");
}

function row(file: string, { line, column, name, text, before, after }: Match): string {
  const captured =
    before || after
      ? `${oneLine(before)}【${paint("1;33", brief(text))}】${oneLine(after)}`
      : brief(text);
  return `${paint("1", `${oneLine(file)}:${line}:${column}:`)} ${paint("36", `@${name}`)} ${captured}\n`;
}

export async function query(argument: string, paths: string[], flags: QueryFlags): Promise<void> {
  const pattern = await readPattern(argument);
  const files = expandFolders(paths);

  const tasks = files.map((file) => ({
    file,
    pattern,
    context: flags.context,
    encoding: flags.encoding,
  }));

  const counts = new Map<string, { count: number; name: string; text: string }>();
  let [total, matchingFiles] = [0, 0];
  for await (const [task, matches] of batch("query", tasks, { prints: !flags.count })) {
    const file = displayName(task.file);
    if (flags.count) {
      for (const { name, text } of matches) {
        const entry = counts.get(`${name} ${text}`) ?? { count: 0, name, text };
        counts.set(`${name} ${text}`, entry);
        entry.count++;
      }
    } else {
      const item = (match: Match, index: number): string =>
        `${total + index === 0 ? "[" : ","}\n${json({ file, ...match }, 0).trimEnd()}`;
      await print(
        matches
          .map((match, index) => (flags.json ? item(match, index) : row(file, match)))
          .join(""),
      );
    }
    total += matches.length;
    matchingFiles += Math.sign(matches.length);
  }

  const sorted = [...counts.values()].sort((a, b) => b.count - a.count);
  if (flags.json) print(flags.count || total === 0 ? json(sorted) : "\n]\n");
  else
    print(
      sorted
        .map(
          ({ count, name, text }) =>
            `${String(count).padStart(8)} ${paint("36", `@${name}`)} ${brief(text)}\n`,
        )
        .join(""),
    );
  tell(`${plural(total, "capture")} in ${matchingFiles} of ${plural(files.length, "file")}`);
}
