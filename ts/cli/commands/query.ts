import { readFileSync, statSync } from "node:fs";
import { loadBackend } from "../../syntax/load.ts";
import { runQuery, type TreeSitter } from "../../syntax/tree.ts";
import { sliceWhole } from "../excerpt.ts";
import { reasonOf, UsageError } from "../failure.ts";
import { displayName, eachFile, type InputOptions, readText, withSource } from "../inputs.ts";
import { json, oneLine, paint, print } from "../terminal.ts";

export interface QueryFlags extends InputOptions {
  json?: boolean;
}

const SHOWN = 200;

function querySource(argument: string): string {
  if (/^\s*[([";]/.test(argument)) return argument;
  if (statSync(argument, { throwIfNoEntry: false })?.isFile())
    return readFileSync(argument, "utf8");
  throw new UsageError(
    `${argument} is neither a query, such as '(ruby) @ruby', nor a file of queries.`,
  );
}

export async function query(argument: string, files: string[], flags: QueryFlags): Promise<void> {
  const pattern = querySource(argument);
  const treeSitter = (await loadBackend(undefined, true)).treeSitter as TreeSitter;
  try {
    runQuery(treeSitter, treeSitter.parse(""), pattern);
  } catch (error) {
    throw new UsageError(reasonOf(error));
  }
  if (!pattern.includes("@"))
    throw new UsageError("The query captures nothing. Name a node, as in '(ruby) @ruby'.");

  const all: object[] = [];
  await eachFile(files, async (path) => {
    const file = displayName(path);
    await withSource(await readText(path, flags), (source) => {
      const tree = treeSitter.parse(source.text);
      let output = "";
      for (const capture of runQuery(treeSitter, tree, pattern)) {
        const index = source.indexAt(capture.start);
        const [line, column] = [index + 1, capture.start - (source.lines[index]?.offset ?? 0) + 1];
        if (flags.json) {
          all.push({ file, line, column, ...capture });
          continue;
        }
        const [shown] = sliceWhole(capture.text, 0, SHOWN).split(/[\r\n]/);
        const text = oneLine(shown) + (shown.length < capture.text.trimEnd().length ? "…" : "");
        output += `${paint("1", `${oneLine(file)}:${line}:${column}:`)} ${paint("36", `@${capture.name}`)} ${text}\n`;
      }
      tree.delete?.();
      print(output);
    });
  });
  if (flags.json) print(json(all));
}
