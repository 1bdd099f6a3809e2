// The entry in a browser, as on vscode.dev and github.dev: the server is a worker.

import { type ExtensionContext, Uri } from "vscode";
import { LanguageClient } from "vscode-languageclient/browser";
import { activateOn } from "./extension.ts";

export { deactivate } from "./extension.ts";

export function activate(context: ExtensionContext): ReturnType<typeof activateOn> {
  const worker = new Worker(Uri.joinPath(context.extensionUri, "worker.js").toString(true));
  context.subscriptions.push({ dispose: () => worker.terminate() });
  return activateOn(context, {
    hasDisk: false,
    createClient: (options) => new LanguageClient("aozora", "Aozora", options, worker),
  });
}
