import { join, relative, resolve, sep } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import type { CorpusSettings } from "../../corpus/add-work.ts";
import { assignIds, prepare, sweep, writeManifest } from "../../corpus/folder.ts";
import { updateIndex } from "../../corpus/library-index.ts";
import { Report } from "../../corpus/report.ts";
import { Tables } from "../../corpus/tables.ts";
import { type Tokenizer, tokenizerVersion } from "../../corpus/tokens.ts";
import { reasonOf, UsageError } from "../../files/errors.ts";
import { expandFolders, isFolder } from "../../files/folders.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { writeAtomically } from "../../files/outputs.ts";
import { readable } from "../../files/paths.ts";
import type { RubyMode } from "../../model/plain-text.ts";
import { batch } from "../batch.ts";
import { tell } from "../failure.ts";
import { plural } from "../terminal.ts";

export interface CorpusFlags extends InputOptions {
  out: string;
  ruby: RubyMode;
  tokens?: boolean;
  tokenizer?: Tokenizer;
}

function worksIn(folder: string, out: string): string[] {
  if (!isFolder(folder)) throw new UsageError(`${folder} is not a folder.`);
  const files = expandFolders([folder]).filter(
    (file) => !resolve(file).startsWith(resolve(out) + sep),
  );
  if (files.length === 0)
    throw new UsageError(`The works in ${folder} are inside --out; choose another folder.`);
  return files;
}

export async function corpus(
  folder: string,
  { out, ruby, encoding, ...flags }: CorpusFlags,
): Promise<void> {
  const tokenizer = flags.tokenizer ?? (flags.tokens ? "intl" : undefined);
  const generator = `${manifest.name} ${manifest.version}`;
  const settings: CorpusSettings = {
    generator,
    ruby,
    encoding,
    dialect: flags.dialect,
    header: flags.header,
    tokenizer,
    tokenizer_version: tokenizer && tokenizerVersion(tokenizer),
  };
  const files = worksIn(folder, out);
  const pathOf = (file: string): string => readable(relative(folder, file)).replaceAll(sep, "/");
  const tasks = assignIds(files.map(pathOf)).map((id, index) => ({
    file: files[index],
    id,
    out,
    settings,
  }));
  const release = prepare(out);

  const report = new Report();
  const kept = new Set<string>();
  let reused = 0;
  let tables: Tables | undefined;
  try {
    writeManifest(out, settings, false);
    tables = new Tables(out);
    const onFailure = ({ file }: { file: string }, reason: string): void =>
      void report.failures.push({ path: pathOf(file), reason });
    for await (const [{ file, id }, added] of batch("corpus", tasks, { onFailure })) {
      if ("unwritable" in added) throw new Error(added.unwritable);
      tables.add(id, pathOf(file), added.extract);
      report.add(added.extract);
      kept.add(id);
      if (added.reused) reused++;
    }
    tables.close(true);
    sweep(out, kept);
    writeAtomically(join(out, "report.html"), report.toHtml());
    updateIndex(out, reused < tasks.length - report.failures.length);
    writeManifest(out, settings, true);
  } catch (error) {
    tables?.close(false);
    throw new Error(
      `${reasonOf(error)} The corpus is not complete; run the same command again to resume.`,
    );
  } finally {
    release();
  }
  tell(
    `${plural(report.works, "work")} in ${out}: ${reused} unchanged, ${report.failures.length} failed`,
  );
}
