// The disk as the server's host. It reads synchronously, so an answer is there before the next message.

import { readFileSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { openLibrary } from "../corpus/library-index.ts";
import { worksIn } from "../files/folders.ts";
import { writeAtomically } from "../files/outputs.ts";
import { fromOs, packageFile, readable, toOs } from "../files/paths.ts";
import type { Host } from "./host.ts";

/** A name that is not UTF-8 has its bytes in the URI. */
function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch (error) {
    if (!(error instanceof URIError)) throw error;
    return fileURLToPath(uri.replace(/%(?=[89a-f])/gi, "%25")).replace(/[^/]+/g, (name) =>
      fromOs(Buffer.from(unescape(name), "latin1")),
    );
  }
}

const escaped = (name: string): string =>
  name.replace(/./gsu, (each) =>
    /[\uDC80-\uDCFF]/u.test(each)
      ? `%${(each.charCodeAt(0) & 0xff).toString(16)}`
      : encodeURIComponent(each),
  );

/** `dataFolder` is a path. It is the installed package's, unless the server is bundled elsewhere. */
export const nodeHost = (dataFolder?: string): Host => ({
  async stat(uri) {
    try {
      const stats = statSync(toOs(pathOf(uri)), { throwIfNoEntry: false });
      const type = stats?.isDirectory() ? "folder" : "file";
      return stats && { type, size: stats.size, mtime: stats.mtimeMs };
    } catch {
      return undefined;
    }
  },
  read: async (uri) => readFileSync(toOs(pathOf(uri))),
  write: async (uri, bytes) => void writeAtomically(pathOf(uri), bytes),
  async list(folder, extensions) {
    if (!folder.startsWith("file:")) return [];
    const root = pathOf(folder);
    const start = join(root, "x").length - 1;
    return worksIn(root, extensions)
      .map((path) => path.slice(start).split(sep))
      .filter(([name]) => name !== "")
      .map((names) => ({
        uri: folder + names.map(escaped).join("/"),
        path: readable(names.join("/")),
      }));
  },
  locate: (folder, path) => String(pathToFileURL(resolve(pathOf(folder), path))),
  nameOf: (uri) => (uri.startsWith("file:") ? readable(pathOf(uri)) : uri),
  library: async (corpus) => openLibrary(pathOf(corpus)),
  data: async (name) => readFileSync(join(dataFolder ?? packageFile("data"), name)),
});
