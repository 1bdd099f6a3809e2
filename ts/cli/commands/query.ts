import { statSync } from "node:fs";
import { assignIds } from "../../corpus/folder.ts";
import { textOf } from "../../encoding/input.ts";
import { about, messageOf, UsageError } from "../../files/errors.ts";
import { readPatiently } from "../../files/in-use.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { displayName } from "../../files/paths.ts";
import { expandToOne } from "../../files/wildcards.ts";
import { LOOSE_PREDICATE } from "../../query/rewriting.ts";
import { filled, message, words } from "../../report/words.ts";
import { loadBackend } from "../../syntax/load.ts";
import { ignoredAmong } from "../../syntax/predicates.ts";
import { type Query, queryFor } from "../../syntax/query.ts";
import { batch } from "../batch.ts";
import { advise, tell } from "../failure.ts";
import {
  CAPTURE_COUNTS,
  captureLayout,
  type Layout,
  matchCounts,
  matchLayout,
  Output,
} from "../query-output.ts";
import { findFiles } from "../targets.ts";

// biome-ignore format: a table
const SAYS = {
  neither: words('{argument} is neither a query, such as "(ruby) @ruby", nor a file of queries.', '{argument} は、"(ruby) @ruby" のようなクエリでも、クエリを書いたファイルでもありません。'),
  singleQuotes: message(`cmd.exe does not take '…' as quotes. Put the query in "…", and write each " within it as \\".`, `cmd.exe では '…' は引用符になりません。クエリを "…" で囲み、その中の " は \\" と書いてください。`),
  noRewrite: message("--write needs --rewrite.", "--write には --rewrite が必要です。"),
  noCapture: message('The query captures nothing. Name a node, as in "(ruby) @ruby".', 'クエリにキャプチャがありません。"(ruby) @ruby" のようにノードに名前を付けてください。'),
  ignored: words("#{operator} is not evaluated, and has no effect on the results.", "#{operator} は評価されないため、結果には影響しません。"),
  matches: words("{total:match} in {matching} of {files:file}", "{files:ファイル}中 {matching} ファイルに {total:件}"),
  captures: words("{total:capture} in {matching} of {files:file}", "{files:ファイル}中 {matching} ファイルに {total:件}"),
};

export interface QueryFlags extends InputOptions {
  matches?: boolean;
  plain?: boolean;
  json?: boolean;
  csv?: boolean;
  count?: boolean;
  context: number;
  rewrite?: string;
  write?: boolean;
}

async function readQuery(argument: string, rewrites: boolean): Promise<Query> {
  const inline = /^\s*[([";]/.test(argument);
  const file = inline ? "" : expandToOne(argument);
  if (!inline && !statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(
      /^'[([]/.test(argument) ? SAYS.singleQuotes : filled(SAYS.neither, { argument }),
    );
  const { engine } = await loadBackend(undefined, false);
  try {
    const compiled = queryFor(engine, inline ? argument : textOf(readPatiently(file)));
    if (compiled.hasLoosePredicate && !rewrites) advise(LOOSE_PREDICATE);
    const operator = ignoredAmong(compiled.predicates);
    if (operator && !rewrites) advise(filled(SAYS.ignored, { operator }));
    return compiled;
  } catch (error) {
    throw new UsageError(inline ? messageOf(error) : about(file, error));
  }
}

/** Prints each file's items as they come, or at the end how often each distinct `key` came. */
async function report<Item extends object, Key extends object>(
  found: AsyncIterable<Item[]>,
  flags: QueryFlags,
  layouts: { each: Layout<Item>; counts: Layout<{ count: number } & Key>; key(item: Item): Key },
): Promise<[items: number, files: number]> {
  const counts = new Map<string, { count: number } & Key>();
  const output = flags.count ? undefined : new Output(layouts.each, flags);
  let [total, files] = [0, 0];
  for await (const items of found) {
    await output?.add(items);
    for (const key of flags.count ? items.map(layouts.key) : []) {
      const name = JSON.stringify(key);
      const entry = counts.get(name) ?? { count: 0, ...key };
      if (entry.count++ === 0) counts.set(name, entry);
    }
    total += items.length;
    files += Math.sign(items.length);
  }
  const counted = flags.count ? new Output(layouts.counts, flags) : undefined;
  await counted?.add([...counts.values()].sort((a, b) => b.count - a.count));
  (output ?? counted)?.end();
  return [total, files];
}

export async function query(argument: string, paths: string[], flags: QueryFlags): Promise<void> {
  if (flags.write && flags.rewrite === undefined) throw new UsageError(SAYS.noRewrite);
  const { source: pattern, captureNames: names } = await readQuery(
    argument,
    flags.rewrite !== undefined,
  );
  const files = findFiles(paths);
  if (flags.rewrite !== undefined)
    return (await import("../query-rewrite.ts")).rewriteFiles(pattern, flags.rewrite, files, flags);
  if (names.length === 0) throw new UsageError(SAYS.noCapture);

  const tasks = files.map((file) => ({ ...flags, file, pattern }));
  const options = { prints: !flags.count };
  async function* captures() {
    for await (const [{ file }, hits] of batch("captures", tasks, options))
      yield hits.map((hit) => ({ file: displayName(file), ...hit }));
  }
  async function* matches() {
    const ids = new Map(assignIds(files).map((id, index) => [files[index], id]));
    for await (const [{ file }, hits] of batch("matches", tasks, options))
      yield hits.map((hit) => ({ id: ids.get(file) as string, file: displayName(file), ...hit }));
  }

  const context = flags.context > 0;
  const [total, matching] = flags.matches
    ? await report(matches(), flags, {
        each: matchLayout(names, context),
        counts: matchCounts(names),
        key: ({ captures }) => ({ captures }),
      })
    : await report(captures(), flags, {
        each: captureLayout(context),
        counts: CAPTURE_COUNTS,
        key: ({ name, text }) => ({ name, text }),
      });
  const counts = { total, matching, files: files.length };
  tell(filled(flags.matches ? SAYS.matches : SAYS.captures, counts));
}
