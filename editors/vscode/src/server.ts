import { join } from "node:path";
import { createConnection } from "vscode-languageserver/node.js";
import { nodeHost } from "../../../ts/lsp/node-host.ts";
import { serve } from "../../../ts/lsp/server.ts";
import { loadBackend } from "../../../ts/syntax/load.ts";

loadBackend("wasm", false).then(({ engine }) =>
  serve(
    createConnection(process.stdin, process.stdout),
    engine,
    "en",
    nodeHost(join(__dirname, "data")),
  ),
);
