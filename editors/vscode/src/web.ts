// The entry in a browser, as on vscode.dev and github.dev: the server is a worker.

import { type ExtensionContext, Uri, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/browser";
import { activateOn } from "./extension.ts";

export { deactivate } from "./extension.ts";

/** Where the extension is installed on a remote machine, its files have no address that a worker can load. */
async function addressOf(script: Uri): Promise<string> {
  if (script.scheme !== "vscode-remote") return script.toString(true);
  const bytes = Uint8Array.from(await workspace.fs.readFile(script));
  return URL.createObjectURL(new Blob([bytes], { type: "text/javascript" }));
}

export async function activate(context: ExtensionContext): ReturnType<typeof activateOn> {
  const worker = new Worker(await addressOf(Uri.joinPath(context.extensionUri, "worker.js")));
  context.subscriptions.push({ dispose: () => worker.terminate() });
  return activateOn(context, {
    hasDisk: false,
    createClient: (options) => new LanguageClient("aozora", "Aozora", options, worker),
  });
}
