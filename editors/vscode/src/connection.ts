// The extension's end of the language server, which starts with the first request.

import * as vscode from "vscode";
import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";
import type {
  ClientSettings,
  InitializationOptions,
  ParamsOf,
  ResultOf,
  ServerRequests,
} from "../../../ts/lsp/protocol.ts";
import type { FontSources } from "../../../ts/typeset/fonts/load.ts";
import { serveFiles } from "./files.ts";

/** What differs between the desktop and the web. */
export interface Platform {
  createClient(options: LanguageClientOptions): BaseLanguageClient;
  /** The server can read the disk itself. */
  hasDisk: boolean;
  /** Among those that are installed. */
  findFonts?(font?: string): FontSources;
}

const KEYS = ["dialect", "rules", "allow", "header", "orthography"] as const;

/** Null unsets one that was set. */
function clientSettings(): ClientSettings {
  const settings = vscode.workspace.getConfiguration("aozora");
  return Object.fromEntries(KEYS.map((key) => [key, settings.get(key) ?? null]));
}

/** A fix for one manuscript should not change the user's others. */
async function changeSetting({ uri, key, value }: ParamsOf<"aozora/changeSetting">): Promise<null> {
  const settings = vscode.workspace.getConfiguration("aozora");
  const { Workspace, Global } = vscode.ConfigurationTarget;
  const isLocal =
    vscode.workspace.getWorkspaceFolder(vscode.Uri.parse(uri)) ||
    settings.inspect(key)?.workspaceValue !== undefined;
  await settings.update(key, value ?? undefined, isLocal ? Workspace : Global);
  return null;
}

export class Connection {
  readonly client: BaseLanguageClient;
  /** Filled in by those who filter what passes. */
  readonly middleware: NonNullable<LanguageClientOptions["middleware"]> = {};
  readonly #changed = new vscode.EventEmitter<void>();
  /** The settings or the files of a manuscript may have changed. */
  readonly onChanged = this.#changed.event;
  readonly #disposables: vscode.Disposable[];

  constructor({ createClient, hasDisk }: Platform, extension: vscode.Uri) {
    const watcher = vscode.workspace.createFileSystemWatcher("**/*");
    const isVirtual = vscode.workspace.workspaceFolders?.some(({ uri }) => uri.scheme !== "file");
    this.middleware.workspace = {
      didChangeWatchedFile: async (event, next) =>
        /\/(\.git|node_modules)\//.test(event.uri) ? undefined : next(event),
    };
    this.client = createClient({
      documentSelector: [{ language: "aozora" }],
      initializationOptions: (): InitializationOptions => ({
        ...clientSettings(),
        changesSettings: true,
        servesFiles: !hasDisk || isVirtual,
        dataFolder: String(vscode.Uri.joinPath(extension, "data")),
      }),
      synchronize: { fileEvents: watcher },
      middleware: this.middleware,
    });
    this.#disposables = [
      watcher,
      this.#changed,
      ...serveFiles(this.client),
      this.client.onRequest("aozora/changeSetting", changeSetting),
      this.client.onNotification("aozora/changed", () => this.changed()),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.changed()),
      vscode.workspace.onDidChangeConfiguration(async (event) => {
        if (!event.affectsConfiguration("aozora") || !this.client.isRunning()) return;
        const settings = { aozora: clientSettings() };
        await this.client.sendNotification("workspace/didChangeConfiguration", { settings });
        this.changed();
      }),
    ];
  }

  ask<Method extends keyof ServerRequests>(
    method: Method,
    params: ParamsOf<Method>,
  ): Promise<ResultOf<Method>> {
    return this.client.sendRequest(method, params);
  }

  changed(): void {
    this.#changed.fire();
  }

  dispose(): void {
    for (const each of this.#disposables) each.dispose();
  }
}
