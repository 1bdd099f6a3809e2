// Starts a session, and keeps it in step with the client's folders, files and settings.

import {
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
} from "vscode-languageserver";
import type { Locale } from "../report/words.ts";
import type { Engine } from "../syntax/engine.ts";
import { clientOf } from "./client.ts";
import { type Ask, clientHost } from "./client-host.ts";
import { Documents } from "./documents.ts";
import type { Host } from "./host.ts";
import { Manuscripts } from "./manuscript.ts";
import type { Session } from "./session.ts";
import { SettingsStore } from "./settings.ts";
import { asFolder, isWithin, keyOf } from "./uris.ts";

/** Not every client can watch a file, and an aozora.toml may lie above its workspace. */
const SETTINGS_POLL_MS = 1000;
const RECOUNT_MS = 3000;

const withoutFiles: Ask = async () => null;

export class Workspace {
  readonly session: Session;
  readonly manuscripts: Manuscripts;
  /** Only a client that asks our own requests is sent our own notification. */
  showsManuscript = false;
  readonly #connection: Connection;
  readonly #timers: ReturnType<typeof setInterval>[] = [];

  constructor(
    connection: Connection,
    params: InitializeParams,
    { engine, locale, disk }: { engine: Engine; locale: Locale; disk?: Host },
  ) {
    this.#connection = connection;
    const client = clientOf(params, locale);
    const ask: Ask = (method, given) => connection.sendRequest(method, given);
    const host = client.servesFiles
      ? clientHost(ask, client.dataFolder)
      : (disk ?? { ...clientHost(withoutFiles), data: clientHost(ask, client.dataFolder).data });
    const settings = new SettingsStore(host, engine);
    settings.takeFromClient(params.initializationOptions);
    const documents = new Documents(engine, client, host, settings, {
      publish: (each) => void connection.sendDiagnostics(each),
      settingsChanged: () => this.#changed(),
      failed: (error) => connection.console.error(String((error as Error).stack ?? error)),
    });
    this.session = { engine, client, ask, host, settings, documents };
    this.manuscripts = new Manuscripts(this.session);
    if (host.forget) return;
    this.#timers = [
      setInterval(() => void documents.followSettings(), SETTINGS_POLL_MS).unref(),
      setInterval(
        async () => (await this.manuscripts.recount()) && this.#tell(),
        RECOUNT_MS,
      ).unref(),
    ];
  }

  /** Once the client has said `initialized`. */
  watch(): void {
    const { client } = this.session;
    // A renamed folder matches no extension.
    if (client.watchesFiles)
      this.#connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
        .catch(() => undefined);
  }

  changeFolders(added: { uri: string }[], removed: { uri: string }[]): void {
    const { client, host } = this.session;
    const gone = new Set([...added, ...removed].map(({ uri }) => keyOf(asFolder(uri))));
    client.roots = [
      ...client.roots.filter((root) => !gone.has(keyOf(root))),
      ...added.map(({ uri }) => asFolder(uri)),
    ];
    host.forget?.();
    this.#changed();
  }

  changeFiles(changes: { uri: string }[]): void {
    const { roots } = this.session.client;
    // Git alone changes files many times a minute.
    const isHidden = (uri: string): boolean => {
      const root = roots.find((each) => isWithin(each, uri));
      return (
        root !== undefined && /(^|\/)(\.|node_modules\/)/.test(keyOf(uri).slice(keyOf(root).length))
      );
    };
    if (changes.length === 0 || !changes.every(({ uri }) => isHidden(uri) && !uri.endsWith(".scm")))
      void this.refresh();
  }

  /** What is stored of it may differ from what was open. */
  close(uri: string): void {
    this.session.documents.close(uri);
    this.#changed();
  }

  /** Files or settings have changed. */
  async refresh(): Promise<void> {
    this.session.host.forget?.();
    this.#changed();
    await this.session.documents.followSettings();
  }

  stop(): void {
    this.session.documents.stop();
    this.#timers.forEach(clearInterval);
  }

  #changed(): void {
    this.manuscripts.forget();
    this.#tell();
  }

  #tell(): void {
    if (this.showsManuscript) void this.#connection.sendNotification("aozora/changed", {});
  }
}
