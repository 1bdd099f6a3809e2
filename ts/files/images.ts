// Brings a zip's images along with its page.

import { dirname, extname, join } from "node:path";
import type { TextBuffer } from "../document/text-buffer.ts";
import type { Overrides } from "../html/options.ts";
import { readImage } from "../reader/annotation.ts";
import type { Archive } from "./archive.ts";
import { readPatiently } from "./in-use.ts";
import { writeIfAbsent } from "./outputs.ts";

const TYPES = new Map(
  Object.entries({
    ".png": "png",
    ".jpg": "jpeg",
    ".jpeg": "jpeg",
    ".gif": "gif",
    ".webp": "webp",
  }),
);

function imagePaths({ lines }: TextBuffer): Set<string> {
  const paths = new Set<string>();
  for (const line of lines) {
    for (const node of line.ofType("image")) {
      const image = readImage(line, node);
      if (image) paths.add(image.path);
    }
  }
  return paths;
}

/** Writes them beside the page. Without a file to be beside, or if a name is taken, embeds them. */
export async function bringImages(
  archive: Archive,
  buffer: TextBuffer,
  page: string | undefined,
): Promise<Overrides | undefined> {
  const embedded = new Map<string, string>();
  for (const path of imagePaths(buffer)) {
    const type = TYPES.get(extname(path).toLowerCase());
    const bytes = type && (await archive.read(path));
    if (!bytes) continue;
    const target = page && join(dirname(page), path);
    if (!target || !(writeIfAbsent(target, bytes) || readPatiently(target).equals(bytes)))
      embedded.set(path, `data:image/${type};base64,${bytes.toString("base64")}`);
  }
  if (embedded.size === 0) return undefined;
  return {
    image: ({ path }, { html }) =>
      html.replace(/(?<= src=")[^"]*/, (src) => embedded.get(path) ?? src),
  };
}
