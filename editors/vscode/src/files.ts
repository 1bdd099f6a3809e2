// Files through VS Code, which alone can reach them on the web and in a remote repository.

import * as vscode from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import { checkSize } from "../../../ts/encoding/limits.ts";
import type { ClientRequests, FileStat, ParamsOf, ResultOf } from "../../../ts/lsp/protocol.ts";

const { fs } = vscode.workspace;

export const parentOf = (uri: vscode.Uri): vscode.Uri => vscode.Uri.joinPath(uri, "..");
export const nameOf = ({ path }: vscode.Uri): string => path.slice(path.lastIndexOf("/") + 1);

/** The server may spell a URI otherwise than VS Code does. */
export const isSame = (spelled: string, uri: vscode.Uri): boolean =>
  String(vscode.Uri.parse(spelled)) === String(uri);

const orNull = <Value>(work: Thenable<Value>): Thenable<Value | null> =>
  work.then(undefined, () => null);

export const exists = async (uri: vscode.Uri): Promise<boolean> =>
  (await orNull(fs.stat(uri))) !== null;

export async function readBytes(uri: vscode.Uri): Promise<Uint8Array> {
  checkSize((await fs.stat(uri)).size);
  return fs.readFile(uri);
}

/** Whether an aozora.toml lies in the file's folder or above, which is asked before the server runs. */
export async function isClaimed(file: vscode.Uri): Promise<boolean> {
  if (fs.isWritableFileSystem(file.scheme) !== true) return false;
  for (let folder = parentOf(file); ; folder = parentOf(folder)) {
    if (await exists(vscode.Uri.joinPath(folder, "aozora.toml"))) return true;
    if (folder.path === parentOf(folder).path) return false;
  }
}

const folded = (name: string): string => name.normalize().toLowerCase();

/** A file in or below the folder of `work`, whatever its capitals. A link could lead out, so none is followed. */
export async function readBeside(work: vscode.Uri, path: string): Promise<Uint8Array | undefined> {
  let uri = parentOf(work);
  for (const step of path.split("/").filter((each) => each !== "." && each !== "")) {
    const entries = (await orNull(fs.readDirectory(uri))) ?? [];
    const entry =
      entries.find(([name]) => name === step) ??
      entries.find(([name]) => folded(name) === folded(step));
    if (!entry || entry[1] & vscode.FileType.SymbolicLink) return undefined;
    uri = vscode.Uri.joinPath(uri, entry[0]);
  }
  return readBytes(uri).catch(() => undefined);
}

function toBase64(bytes: Uint8Array): string {
  const CHUNK = 8192;
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(binary);
}

const typeOf = (type: vscode.FileType): FileStat["type"] =>
  type & vscode.FileType.Directory ? "folder" : "file";

/** A linked folder may hold itself. */
const LINKED_FOLDER = vscode.FileType.Directory | vscode.FileType.SymbolicLink;

export function serveFiles(client: BaseLanguageClient): vscode.Disposable[] {
  const answer = <Method extends keyof ClientRequests>(
    method: Method,
    handle: (uri: vscode.Uri, params: ParamsOf<Method>) => Promise<ResultOf<Method>>,
  ): vscode.Disposable =>
    client.onRequest(method, (params: ParamsOf<Method>) =>
      handle(vscode.Uri.parse(params.uri), params),
    );
  return [
    answer("aozora/stat", async (uri) => {
      const stat = await orNull(fs.stat(uri));
      return stat && { type: typeOf(stat.type), size: stat.size, mtime: stat.mtime };
    }),
    answer("aozora/readDirectory", async (uri) => {
      const entries = await orNull(fs.readDirectory(uri));
      const kept = entries?.filter(([, type]) => type !== LINKED_FOLDER);
      return kept?.map(([name, type]) => ({ name, type: typeOf(type) })) ?? null;
    }),
    answer("aozora/readFile", async (uri) => {
      const bytes = await orNull(readBytes(uri));
      return bytes && { base64: toBase64(bytes) };
    }),
    answer("aozora/writeFile", async (uri, { base64 }) => {
      await fs.writeFile(
        uri,
        Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)),
      );
      return null;
    }),
  ];
}
