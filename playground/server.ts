// The page's end of the language server, which runs in a worker.

import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createMessageConnection,
  type InitializeParams,
  type MessageConnection,
} from "vscode-languageserver-protocol/browser";
import type { InitializationOptions } from "../ts/lsp/protocol.ts";
import { message } from "../ts/report/words.ts";
import { locale, shown } from "./page.ts";

/** server.js defines it, with the whole server as its body. */
declare const aozoraServer: () => void;

const LONGEST_START_MS = 15_000;

const NO_WORKER = message(
  "The preview and the checks have stopped. You can still write and save; reload the page to start them again.",
  "プレビューと校正が停止しました。入力と保存は続けられます。再開するには、ページを再読み込みしてください。",
);

const INITIALIZE: InitializeParams = {
  processId: null,
  rootUri: null,
  locale,
  clientInfo: { name: "aozora-playground" },
  initializationOptions: { changesSettings: true } satisfies InitializationOptions,
  capabilities: {
    textDocument: {
      completion: { completionItem: { snippetSupport: true } },
      codeAction: {
        codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "refactor"] } },
      },
    },
  },
};

async function connect(url: string): Promise<[MessageConnection, Worker]> {
  const worker = new Worker(url);
  const connection = createMessageConnection(
    new BrowserMessageReader(worker),
    new BrowserMessageWriter(worker),
  );
  connection.listen();
  await new Promise((resolve, reject) => {
    worker.onerror = reject;
    setTimeout(reject, LONGEST_START_MS);
    connection.sendRequest("initialize", INITIALIZE).then(resolve, reject);
  });
  await connection.sendNotification("initialized", {});
  return [connection, worker];
}

/** Nothing if no worker can run. The text must stay within reach even then. */
export async function startServer(
  onFailure: (error: Error) => void,
): Promise<MessageConnection | undefined> {
  const fail = (): undefined => void onFailure(new Error(shown(NO_WORKER)));
  try {
    // A page from a file: URL may start a worker only from a blob, which a host's policy may forbid.
    const blob = new Blob([`(${aozoraServer})()`], { type: "text/javascript" });
    const [connection, worker] = await connect(URL.createObjectURL(blob)).catch(() =>
      connect("server.js"),
    );
    worker.onerror = fail;
    return connection;
  } catch {
    return fail();
  }
}
