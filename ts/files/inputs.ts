import { createReadStream, readdirSync, readFileSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { textOf } from "../encoding/input.ts";
import { checkSize } from "../encoding/limits.ts";
import type { Archive } from "./archive.ts";
import { UsageError } from "./errors.ts";

export interface InputOptions {
  encoding?: string;
}

export const stem = (file: string): string =>
  file === "-" ? "stdin" : parse(file).name.replace(/\.aozora$/, "");

export const displayName = (file: string): string => (file === "-" ? "<stdin>" : file);

function worksIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  return entries.flatMap((entry) => {
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    const path = join(folder, entry.name);
    return entry.isDirectory()
      ? worksIn(path)
      : /\.(txt|aozora|zip)$/i.test(entry.name)
        ? [path]
        : [];
  });
}

/** Puts the works in each folder, and below it, in the folder's place. */
export function expandFolders(paths: string[]): string[] {
  return paths.flatMap((path) => {
    if (path === "-" || !statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
    const works = worksIn(path);
    if (works.length === 0) throw new UsageError(`${path} holds no .txt, .aozora or .zip file.`);
    return works;
  });
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readBytes(file: string): Promise<Buffer> {
  if (file === "-") return readStream(process.stdin);
  const stats = statSync(file);
  checkSize(stats.size);
  return stats.isFile() ? readFileSync(file) : readStream(createReadStream(file));
}

/** A work's bytes, which may come out of a zip. */
export async function readWork(file: string): Promise<{ bytes: Buffer; archive?: Archive }> {
  const bytes = await readBytes(file);
  if (!["PK\x03\x04", "PK\x05\x06"].includes(bytes.toString("latin1", 0, 4))) return { bytes };
  const archive = await (await import("./archive.ts")).openArchive(bytes);
  return { bytes: archive.text, archive };
}

export async function readText(file: string, { encoding }: InputOptions): Promise<string> {
  return textOf((await readWork(file)).bytes, encoding);
}
