// The client as the server's host, where the server has no disk.

import { Library } from "../proof/rules/library/library.ts";
import { Failure } from "../report/report.ts";
import { filled, message, words } from "../report/words.ts";
import type { Host, ListedFile } from "./host.ts";
import type { ClientRequests, ParamsOf, ResultOf } from "./protocol.ts";
import { asFolder, below, keyOf, nameIn } from "./uris.ts";

export type Ask = <Method extends keyof ClientRequests>(
  method: Method,
  params: ParamsOf<Method>,
) => Promise<ResultOf<Method>>;

// biome-ignore format: a table
const SAYS = {
  missing: message("No such file or folder.", "ファイルまたはフォルダーが見つかりません。"),
  noIndex: words("The library {name} cannot be read here. It must be a corpus within the workspace.", "library に指定された {name} を読み込めません。ワークスペース内のコーパスを指定してください。"),
};

/** Links may form a loop, which a client does not show. */
const DEEPEST = 16;

function bytesOf(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

const base64Of = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

function remembering<Value>(get: (uri: string) => Promise<Value>) {
  const known = new Map<string, Promise<Value>>();
  const recall = (uri: string): Promise<Value> => {
    if (!known.has(uri)) known.set(uri, get(uri));
    return known.get(uri) as Promise<Value>;
  };
  return Object.assign(recall, { forget: () => known.clear() });
}

export function clientHost(ask: Ask, dataFolder?: string): Host {
  // A client may refuse to look above its workspace.
  const stat = remembering((uri) => ask("aozora/stat", { uri }).catch(() => null));
  const entries = remembering((uri) => ask("aozora/readDirectory", { uri }).catch(() => null));

  async function read(uri: string): Promise<Uint8Array> {
    const file = await ask("aozora/readFile", { uri });
    if (!file) throw new Failure(SAYS.missing);
    return bytesOf(file.base64);
  }

  async function walk(folder: string, above: string[]): Promise<ListedFile[]> {
    const all = (above.length < DEEPEST && (await entries(folder))) || [];
    const found = all
      .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(async ({ name, type }) => {
        const [uri, names] = [folder + encodeURIComponent(name), [...above, name]];
        return type === "folder" ? walk(`${uri}/`, names) : [{ uri, path: names.join("/") }];
      });
    const isCorpus = ["corpus.json", "works.csv"].every((file) =>
      all.some(({ name }) => name === file),
    );
    return isCorpus ? [] : (await Promise.all(found)).flat();
  }

  const forget = (): void => {
    stat.forget();
    entries.forget();
  };

  return {
    stat: async (uri) => (await stat(uri)) ?? undefined,
    read,
    async write(uri, bytes) {
      await ask("aozora/writeFile", { uri, base64: base64Of(bytes) });
      forget();
    },
    async list(folder, extensions) {
      const wanted = new RegExp(`\\.(${extensions.join("|")})$`, "i");
      return (await walk(folder, [])).filter(({ path }) => wanted.test(path));
    },
    locate: below,
    nameOf: (uri) => keyOf(uri).replace(/^[^:/]+:(\/\/[^/]*)?/, ""),
    library: remembering((corpus) =>
      read(below(corpus, "library.bin"))
        .then((bytes) => new Library(bytes))
        .catch((cause) => {
          throw new Failure(filled(SAYS.noIndex, { name: nameIn(corpus) }), { cause });
        }),
    ),
    async data(name) {
      if (!dataFolder) throw new Failure(SAYS.missing);
      return read(below(asFolder(dataFolder), name));
    },
    forget,
  };
}
