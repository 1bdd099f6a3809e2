import { createConnection } from "vscode-languageserver/node.js";
import { nodeHost } from "../../lsp/node-host.ts";
import { serve } from "../../lsp/server.ts";
import { loadBackend } from "../../syntax/load.ts";
import { systemLocale } from "../locale.ts";

export async function lsp(): Promise<void> {
  const { engine } = await loadBackend(undefined, false);
  serve(createConnection(process.stdin, process.stdout), engine, systemLocale(), nodeHost());
}
