// The layout of a corpus; docs/corpus.md describes it.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { UsageError } from "../files/errors.ts";
import { CORPUS_MANIFEST } from "../files/folders.ts";
import { readJson } from "../files/json.ts";
import { isTemporary, writeAtomically, writeIfAbsent } from "../files/outputs.ts";
import { stem } from "../files/paths.ts";
import { Failure } from "../report/report.ts";
import { filled, words } from "../report/words.ts";

// biome-ignore format: a table
const SAYS = {
  locked: words("Another run is active in {out} (process {pid} on {host}). If it is not, remove {path}.", "{out} では別の処理（{host} のプロセス {pid}）が実行中です。実行中でなければ {path} を削除してください。"),
  foreign: words("{out} is not empty and is not a corpus; choose another folder.", "{out} は空のフォルダーでもコーパスでもありません。別のフォルダーを指定してください。"),
  version: words("{out} is a corpus of another format version than {version}; choose another folder.", "{out} は形式のバージョンが {version} ではないコーパスです。別のフォルダーを指定してください。"),
};

const FORMAT_VERSION = 1;
const LOCK = ".lock";
/** What file managers leave in any folder that they have shown. */
const LITTER = /^(\.DS_Store|\._.*|\.directory|\.lock|Thumbs\.db|desktop\.ini)$/i;

export const filesOf = (out: string, id: string): Record<"text" | "tokens" | "record", string> => ({
  text: join(out, "texts", `${id}.txt`),
  tokens: join(out, "tokens", `${id}.csv`),
  record: join(out, "cache", `${id}.json`),
});

export const numberOf = (path: string): string | undefined => /^\d+(?=_|$)/.exec(stem(path))?.[0];

/** A work's number if only one file has it; else the file's name; else that and a hash of its path. */
export function assignIds(paths: string[]): string[] {
  const choices = paths.map((path) => {
    const name = stem(path).normalize();
    return [
      numberOf(path) ?? name,
      name,
      `${name}-${createHash("sha256").update(path).digest("hex").slice(0, 8)}`,
    ];
  });
  // Some file systems do not tell capitals apart.
  const uses = [0, 1].map((level) => {
    const counts = new Map<string, number>();
    for (const each of choices)
      counts.set(each[level].toLowerCase(), (counts.get(each[level].toLowerCase()) ?? 0) + 1);
    return counts;
  });
  return choices.map(
    (each) =>
      each.find((id, level) => level === 2 || uses[level].get(id.toLowerCase()) === 1) as string,
  );
}

export const readManifest = (out: string): Record<string, unknown> =>
  Object(readJson(join(out, CORPUS_MANIFEST)));

export const isComplete = (out: string): boolean =>
  existsSync(join(out, CORPUS_MANIFEST)) && readManifest(out).complete === true;

export function writeManifest(out: string, settings: object, complete: boolean): void {
  writeAtomically(
    join(out, CORPUS_MANIFEST),
    `${JSON.stringify({ format_version: FORMAT_VERSION, complete, ...settings }, null, 2)}\n`,
  );
}

function isRunning(pid: string, host?: string): boolean {
  if (host !== hostname()) return host !== undefined;
  try {
    return Number(pid) !== process.pid && process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** The lock names its process, so one that a crash left is no obstacle. */
function lock(out: string): () => void {
  const path = join(out, LOCK);
  while (!writeIfAbsent(path, `${process.pid} ${hostname()}`)) {
    const owner = existsSync(path) ? readFileSync(path, "utf8") : "";
    const [pid, host] = owner.split(" ");
    if (isRunning(pid, host)) throw new Failure(filled(SAYS.locked, { out, pid, host, path }));
    rmSync(path, { force: true });
  }
  return () => rmSync(path, { force: true });
}

/**
 * Refuses a folder that holds anything but a corpus of this format, and clears what a crash left.
 * The folder is this run's until the result is called.
 */
export function prepare(out: string): () => void {
  const names = existsSync(out)
    ? readdirSync(out).filter((name) => !isTemporary(name) && !LITTER.test(name))
    : [];
  if (names.length > 0 && !names.includes(CORPUS_MANIFEST))
    throw new UsageError(filled(SAYS.foreign, { out }));
  if (names.length > 0 && readManifest(out).format_version !== FORMAT_VERSION)
    throw new UsageError(filled(SAYS.version, { out, version: FORMAT_VERSION }));
  const release = lock(out);
  for (const folder of ["", "texts", "tokens", "cache"]
    .map((name) => join(out, name))
    .filter(existsSync)) {
    for (const name of readdirSync(folder).filter(isTemporary))
      rmSync(join(folder, name), { force: true });
  }
  return release;
}

/** Removes the files of works that have gone or failed. Files that no record vouches for stay. Whether there were any. */
export function sweep(out: string, kept: Set<string>): boolean {
  const cache = join(out, "cache");
  const gone = (existsSync(cache) ? readdirSync(cache) : [])
    .filter((name) => name.endsWith(".json"))
    .map((name) => name.slice(0, -".json".length))
    .filter((id) => !kept.has(id));
  for (const id of gone)
    for (const file of Object.values(filesOf(out, id))) rmSync(file, { force: true });
  for (const folder of ["texts", "tokens", "cache"].map((name) => join(out, name))) {
    if (existsSync(folder) && readdirSync(folder).length === 0) rmSync(folder, { recursive: true });
  }
  return gone.length > 0;
}
