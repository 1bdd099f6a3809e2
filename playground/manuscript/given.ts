// The files that the user hands to the page, by choosing or dropping them.

import { Failure } from "../../ts/report/report.ts";
import { message } from "../../ts/report/words.ts";

export interface GivenFile {
  /** It has `/` between the names if the file lies in a folder or a zip. */
  path: string;
  size: number;
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
}

export const givenFile = (file: File, path = file.webkitRelativePath || file.name): GivenFile => ({
  path,
  size: file.size,
  bytes: async () => new Uint8Array(await file.arrayBuffer()),
});

/** What systems and tools keep beside a manuscript. */
export const isHidden = (path: string): boolean =>
  /(^|\/)(\.[^./]|(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)(\/|$))/.test(path);

async function filesIn(entry: FileSystemEntry): Promise<GivenFile[]> {
  if (isHidden(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [givenFile(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: GivenFile[] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (some.length === 0) return files;
    for (const each of some) files.push(...(await filesIn(each)));
  }
}

/** A browser may refuse, as when the page itself is a file. */
function refused(cause: unknown): never {
  const said = message(
    "The browser cannot read the dropped folder. Use Open a folder under Drafts.",
    "ドロップされたフォルダーをブラウザーが読み込めません。「下書き」の「フォルダーを開く」を使ってください。",
  );
  throw new Failure(said, { cause });
}

/** To be called during the event, after which the browser empties `items`. */
export async function droppedFiles({ items }: DataTransfer): Promise<GivenFile[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesIn(entry).catch(refused) : file ? [givenFile(file)] : [];
  });
  return (await Promise.all(found)).flat();
}

/** Gives none if the user cancels. */
export function chooseFiles(
  options: Partial<Pick<HTMLInputElement, "accept" | "multiple" | "webkitdirectory">>,
): Promise<GivenFile[]> {
  const input = Object.assign(document.createElement("input"), { type: "file" }, options);
  return new Promise((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])].map((file) => givenFile(file)));
    input.oncancel = () => resolve([]);
    input.click();
  });
}
