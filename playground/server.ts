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
import { DATA_FOLDER, readDataFile } from "./data-files.ts";
import { locale, showStatus } from "./page.ts";

/** server.js defines it, with the whole server as its body. */
declare const aozoraServer: (port: MessagePort) => void;

const LONGEST_START_MS = 8000;

const NO_SERVER = message(
  "The preview and the checks cannot start in this browser. You can still write and save.",
  "このブラウザーではプレビューと校正を開始できません。入力と保存はできます。",
);

const INITIALIZE: InitializeParams = {
  processId: null,
  rootUri: null,
  locale,
  clientInfo: { name: "aozora-playground" },
  initializationOptions: {
    changesSettings: true,
    dataFolder: DATA_FOLDER,
  } satisfies InitializationOptions,
  capabilities: {
    textDocument: {
      completion: { completionItem: { snippetSupport: true } },
      codeAction: {
        codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "refactor"] } },
      },
    },
  },
};

type Launch = (port: MessagePort, onError: () => void) => void;

function inWorker(url: string, port: MessagePort, onError: () => void): void {
  const worker = new Worker(url);
  worker.onerror = onError;
  worker.postMessage(port, [port]);
}

/** A file: URL allows a worker only from a blob. A host's policy may forbid that, or any worker. */
const LAUNCHES: Launch[] = [
  (port, onError) => {
    const script = `onmessage = ({ data }) => (${aozoraServer})(data);`;
    inWorker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })), port, onError);
  },
  (port, onError) => inWorker("server.js", port, onError),
  (port) => aozoraServer(port),
];

async function connect(launch: Launch): Promise<MessageConnection> {
  const { port1: ours, port2: theirs } = new MessageChannel();
  const connection = createMessageConnection(
    new BrowserMessageReader(ours),
    new BrowserMessageWriter(ours),
  );
  connection.onRequest("aozora/readFile", readDataFile);
  connection.listen();
  await new Promise((resolve, reject) => {
    launch(theirs, reject);
    setTimeout(reject, LONGEST_START_MS);
    connection.sendRequest("initialize", INITIALIZE).then(resolve, reject);
  });
  await connection.sendNotification("initialized", {});
  return connection;
}

/** Nothing if it cannot run. The text must stay within reach even then. */
export async function startServer(): Promise<MessageConnection | undefined> {
  for (const launch of LAUNCHES) {
    const connection = await connect(launch).catch(() => undefined);
    if (connection) return connection;
  }
  showStatus(NO_SERVER, true);
  return undefined;
}
