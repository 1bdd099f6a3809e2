// The entry where there is Node: the server is a process.

import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { findFonts } from "../../../ts/files/fonts.ts";
import { activateOn } from "./extension.ts";

export { deactivate } from "./extension.ts";

export function activate(context: ExtensionContext): ReturnType<typeof activateOn> {
  const server = { module: context.asAbsolutePath("server.js"), transport: TransportKind.stdio };
  return activateOn(context, {
    hasDisk: true,
    findFonts,
    createClient: (options) => new LanguageClient("aozora", "Aozora", server, options),
  });
}
