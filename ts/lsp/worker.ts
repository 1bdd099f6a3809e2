// The server as a browser's worker. Bundle this file, and post it the protocol's messages as objects.

import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createConnection,
} from "vscode-languageserver/browser.js";
import { loadBackend } from "../syntax/load.ts";
import { serve } from "./server.ts";

const port = globalThis as unknown as MessagePort;

// What arrives while the engine loads would otherwise be lost.
const early: MessageEvent[] = [];
port.onmessage = (event) => void early.push(event);

void loadBackend("wasm", false).then(({ engine }) => {
  const connection = createConnection(
    new BrowserMessageReader(port),
    new BrowserMessageWriter(port),
  );
  serve(connection, engine, "en", undefined);
  for (const event of early.splice(0)) port.onmessage?.(event);
});
