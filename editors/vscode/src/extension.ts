import type { MarkdownIt } from "markdown-it";
import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { addNotation } from "../../../ts/formats/markdown/plugin.ts";
import type { Dialect } from "../../../ts/reader/source-line.ts";
import { loadBackend } from "../../../ts/syntax/load.ts";
import { showCount } from "./counter.ts";
import { highlightFences } from "./fences.ts";
import { offerLanguage } from "./offer.ts";
import { livePreview } from "./panel.ts";
import { selectionCommands } from "./selection.ts";

let client: LanguageClient | undefined;

export async function activate(
  context: vscode.ExtensionContext,
): Promise<{ extendMarkdownIt(md: MarkdownIt): MarkdownIt }> {
  const { engine } = await loadBackend("wasm", false);
  const dialect = vscode.workspace.getConfiguration("aozora").get<Dialect>("dialect");
  const server = { module: context.asAbsolutePath("server.js"), transport: TransportKind.stdio };
  const ours = new LanguageClient("aozora", "Aozora", server, {
    documentSelector: [{ language: "aozora" }],
    initializationOptions: {
      dialect,
      rules: vscode.workspace.getConfiguration("aozora").get("rules"),
    },
    synchronize: { configurationSection: "aozora" },
  });
  client = ours;

  // The server runs only once there is a document for it.
  let started: Promise<void> | undefined;
  const startFor = ({ languageId }: vscode.TextDocument): void => {
    if (languageId === "aozora")
      started ??= ours.start().then(() => void context.subscriptions.push(showCount(ours)));
  };
  vscode.workspace.textDocuments.forEach(startFor);

  context.subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(startFor),
    offerLanguage(),
    highlightFences(engine),
    ...selectionCommands(),
    livePreview(context.extensionUri, async (document) => {
      startFor(document);
      await started;
      return ours;
    }),
    vscode.commands.registerCommand("aozora.saveEpub", async () =>
      (await import("./save-epub.ts")).saveEpub(),
    ),
  );
  return { extendMarkdownIt: (md) => md.use(() => addNotation(md, engine, dialect)) };
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
