// The package's data files, which the server asks for when the set `typos` is first on.

import type { ParamsOf, ResultOf } from "../ts/lsp/protocol.ts";
import { tag } from "./page.ts";

export const DATA_FOLDER = "aozora-data:/";

/** Each of the scripts in data/ puts its file here, in base64. */
const aozoraData: Record<string, string> = {};
Object.assign(globalThis, { aozoraData });

/** As a script, since a page at a file: URL cannot fetch. */
export async function readDataFile({
  uri,
}: ParamsOf<"aozora/readFile">): Promise<ResultOf<"aozora/readFile">> {
  if (!uri.startsWith(DATA_FOLDER)) return null;
  const name = uri.slice(DATA_FOLDER.length);
  const script = tag("script", { src: `data/${name}.js` });
  await new Promise((done) => {
    script.onload = script.onerror = done;
    document.head.append(script);
  });
  script.remove();
  const base64 = aozoraData[name];
  delete aozoraData[name];
  return base64 ? { base64 } : null;
}
