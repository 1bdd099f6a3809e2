// The body of `aozoraServer(port)`, which the build makes server.js of.

import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createConnection,
} from "vscode-languageserver/browser.js";
import { serve } from "../ts/lsp/server.ts";
import { loadBackend } from "../ts/syntax/load.ts";

declare const port: MessagePort;

void loadBackend("wasm", false).then(({ engine }) => {
  const [reader, writer] = [new BrowserMessageReader(port), new BrowserMessageWriter(port)];
  serve(createConnection(reader, writer), engine, "en", undefined);
});
