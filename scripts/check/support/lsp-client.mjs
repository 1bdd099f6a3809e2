import { spawn } from "node:child_process";
import { createMessageConnection } from "vscode-languageserver/node.js";

/** Starts the server with one document open. `open` and `change` give the diagnostics. With `null`, it is not initialized. */
export async function startClient(
  initialize = {},
  args = ["dist/cli.js", "lsp", "--stdio"],
  uri = "file:///a.aozora",
) {
  const textDocument = { uri };
  const child = spawn(process.execPath, args, {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, LC_ALL: "C" },
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  let published;
  let version = 0;
  connection.onNotification("textDocument/publishDiagnostics", ({ diagnostics }) =>
    published?.(diagnostics),
  );
  connection.listen();
  const { capabilities } = initialize
    ? await connection.sendRequest("initialize", {
        processId: null,
        capabilities: {},
        ...initialize,
      })
    : {};
  const notify = (method, params) =>
    new Promise((resolve) => {
      published = resolve;
      connection.sendNotification(`textDocument/${method}`, params);
    });
  return {
    capabilities,
    connection,
    next: () =>
      new Promise((resolve) => {
        published = resolve;
      }),
    open: (text) =>
      notify("didOpen", {
        textDocument: { ...textDocument, languageId: "aozora", version: ++version, text },
      }),
    change: (range, text) =>
      notify("didChange", {
        textDocument: { ...textDocument, version: ++version },
        contentChanges: [{ range, text }],
      }),
    ask: (method, params) =>
      connection.sendRequest(method.startsWith("aozora/") ? method : `textDocument/${method}`, {
        textDocument,
        ...params,
      }),
    stop() {
      connection.dispose();
      child.kill();
    },
  };
}
