import { join, relative, resolve, sep } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import type { CorpusSettings } from "../../corpus/add-work.ts";
import { CATALOG_COLUMNS, readCatalog } from "../../corpus/catalog.ts";
import { assignIds, isComplete, prepare, sweep, writeManifest } from "../../corpus/folder.ts";
import { updateIndex } from "../../corpus/library-index.ts";
import { CorpusSummary } from "../../corpus/report.ts";
import { Tables } from "../../corpus/tables.ts";
import { type Tokenizer, tokenizerVersion } from "../../corpus/tokens.ts";
import { UsageError, withName } from "../../files/errors.ts";
import { expandFolders, isFolder } from "../../files/folders.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { writeAtomically } from "../../files/outputs.ts";
import { readable } from "../../files/paths.ts";
import { expandToOne } from "../../files/wildcards.ts";
import type { RubyMode } from "../../model/plain-text.ts";
import { Failure } from "../../report/report.ts";
import { filled, message, words } from "../../report/words.ts";
import { batch } from "../batch.ts";
import { tell } from "../failure.ts";

// biome-ignore format: a table
const SAYS = {
  notFolder: words("{folder} is not a folder.", "{folder} はフォルダーではありません。"),
  inside: words("The works in {folder} are inside --out; choose another folder.", "{folder} の作品が出力先の中にあります。別の出力先を指定してください。"),
  noCatalog: message("--public-domain needs --catalog, which says what is in copyright.", "--public-domain には、著作権の有無を調べるための --catalog が必要です。"),
  stopped: words("{reason} The corpus is not complete; run the same command again to resume.", "{reason} コーパスは未完成です。同じコマンドをもう一度実行すると再開できます。"),
  total: words("{works:work} in {out}: {reused} unchanged, {failed} failed", "{out} に {works:作品}（変更なし {reused}、失敗 {failed}）"),
  rights: words("{inCopyright} in copyright, {missing} missing from the catalog", "著作権存続 {inCopyright}、作品一覧に記載なし {missing}"),
  leftOut: words("Left out {works:work}: {counts}", "{works:作品}を除外しました: {counts}"),
};

export interface CorpusFlags extends InputOptions {
  out: string;
  ruby: RubyMode;
  tokens?: boolean;
  tokenizer?: Tokenizer;
  catalog?: string;
  publicDomain?: boolean;
}

function worksIn(folder: string, out: string): string[] {
  if (!isFolder(folder)) throw new UsageError(filled(SAYS.notFolder, { folder }));
  const files = expandFolders([folder]).filter(
    (file) => !resolve(file).startsWith(resolve(out) + sep),
  );
  if (files.length === 0) throw new UsageError(filled(SAYS.inside, { folder }));
  return files;
}

export async function corpus(
  path: string,
  { out, ruby, encoding, ...flags }: CorpusFlags,
): Promise<void> {
  if (flags.publicDomain && !flags.catalog) throw new UsageError(SAYS.noCatalog);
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
  const folder = expandToOne(path);
  const files = worksIn(folder, out);
  const pathOf = (file: string): string => readable(relative(folder, file)).replaceAll(sep, "/");
  const catalog = flags.catalog === undefined ? undefined : await readCatalog(flags.catalog);
  const recorded = { ...settings, catalog: catalog && true, public_domain: flags.publicDomain };
  // Ids come from all files, so that a work has the same one with and without --public-domain.
  const all = assignIds(files.map(pathOf)).map((id, index) => ({
    file: files[index],
    id,
    out,
    settings,
  }));
  const tasks = all.filter(
    ({ file }) => !flags.publicDomain || catalog?.(file).in_copyright === false,
  );
  const release = prepare(out);

  const resumed = !isComplete(out);
  const report = new CorpusSummary();
  const kept = new Set<string>();
  let reused = 0;
  let tables: Tables | undefined;
  try {
    writeManifest(out, recorded, false);
    tables = new Tables(out, catalog ? CATALOG_COLUMNS : []);
    const onFailure = ({ file }: { file: string }, reason: string): void =>
      void report.failures.push({ path: pathOf(file), reason });
    for await (const [{ file, id }, added] of batch("corpus", tasks, { onFailure })) {
      if ("unwritable" in added) throw new Failure(added.unwritable);
      tables.add(id, pathOf(file), added.extract, catalog?.(file));
      report.add(added.extract);
      kept.add(id);
      if (added.reused) reused++;
    }
    tables.close(true);
    const swept = sweep(out, kept);
    writeAtomically(join(out, "report.html"), report.toHtml());
    updateIndex(out, resumed || swept || reused < tasks.length - report.failures.length);
    writeManifest(out, recorded, true);
  } catch (error) {
    tables?.close(false);
    throw new Failure(filled(SAYS.stopped, { reason: withName(error) }));
  } finally {
    release();
  }
  tell(filled(SAYS.total, { works: report.works, out, reused, failed: report.failures.length }));
  if (!catalog) return;
  const [inCopyright, missing] = [true, null].map(
    (flag) => files.filter((file) => catalog(file).in_copyright === flag).length,
  );
  const counts = filled(SAYS.rights, { inCopyright, missing });
  tell(
    flags.publicDomain
      ? filled(SAYS.leftOut, { works: all.length - tasks.length, counts })
      : counts,
  );
}
