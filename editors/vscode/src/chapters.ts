// Which open documents are ours. A chapter in Markdown, or in the language of the novel-writer
// extension, keeps that language's colours, outline and formatter, and gains our findings and help.

import * as vscode from "vscode";
import { State, TextDocumentSyncKind } from "vscode-languageclient";
import { settled } from "../../../ts/assist/settled.ts";
import type { About } from "../../../ts/lsp/protocol.ts";
import type { Connection } from "./connection.ts";
import { isClaimed, isSame } from "./files.ts";

const GUEST_LANGUAGES = ["markdown", "novel"];

/** The features that add to another extension's, and what each is registered with. */
const GUEST_FEATURES = {
  "textDocument/didOpen": {},
  "textDocument/didChange": { syncKind: TextDocumentSyncKind.Incremental },
  "textDocument/didClose": {},
  "textDocument/codeAction": {},
  "textDocument/completion": { triggerCharacters: ["＃", "《"] },
  "textDocument/hover": {},
  "textDocument/inlayHint": {},
};

const isGuest = ({ languageId }: vscode.TextDocument): boolean =>
  GUEST_LANGUAGES.includes(languageId);

/** The server has its text once it runs, though only a chapter gets findings. */
export const isServed = (document: vscode.TextDocument): boolean =>
  document.languageId === "aozora" || isGuest(document);

export const openDocumentAt = (uri: string): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find((document) => isSame(uri, document.uri));

export class Chapters {
  readonly #connection: Connection;
  #guests = new Set<string>();
  /** A guest's findings may come before it is known to be a chapter. */
  readonly #findings = new Map<string, vscode.Diagnostic[]>();
  readonly #changed = new vscode.EventEmitter<void>();
  /** Another text is active, or what is known of the manuscript has changed. */
  readonly onChanged = this.#changed.event;
  readonly #disposables: vscode.Disposable[];
  #last: vscode.TextDocument | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
    const { client, middleware } = connection;
    middleware.handleDiagnostics = (uri, findings, next) => {
      if (findings.length > 0) this.#findings.set(String(uri), findings);
      else this.#findings.delete(String(uri));
      next(uri, this.#isStranger(String(uri)) ? [] : findings);
    };
    middleware.sendRequest = async (type, params, token, next) => {
      const method = typeof type === "string" ? type : type.method;
      const uri = method in GUEST_FEATURES && (params as About).textDocument.uri;
      return uri && this.#isStranger(uri) ? (null as never) : next(type, params, token);
    };
    const refresh = settled(() => this.#refresh(), 50);
    this.#disposables = [
      this.#changed,
      client.onDidChangeState(({ newState }) => {
        if (newState === State.Running) this.#inviteGuests();
      }),
      connection.onChanged(refresh),
      vscode.workspace.onDidOpenTextDocument((document) => isServed(document) && refresh()),
      vscode.window.onDidChangeActiveTextEditor(() => this.#announce()),
    ];
    refresh();
  }

  has(document: vscode.TextDocument): boolean {
    return document.languageId === "aozora" || this.#guests.has(String(document.uri));
  }

  /** The text that a command concerns, also while the preview or a view has the focus. */
  get current(): vscode.TextDocument | undefined {
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    const visible = visibleTextEditors.map(({ document }) => document);
    return [activeTextEditor?.document, this.#last, ...visible].find(
      (document) =>
        document &&
        !document.isClosed &&
        (isServed(document) || document.languageId === "plaintext"),
    );
  }

  #isStranger(uri: string): boolean {
    const document = openDocumentAt(uri);
    return document !== undefined && !this.has(document);
  }

  #inviteGuests(): void {
    const documentSelector = GUEST_LANGUAGES.map((language) => ({ language }));
    for (const [method, options] of Object.entries(GUEST_FEATURES))
      this.#connection.client
        .getFeature(method as "textDocument/didOpen")
        .register({ id: `guest ${method}`, registerOptions: { documentSelector, ...options } });
  }

  async #isChapter({ uri }: vscode.TextDocument): Promise<boolean> {
    // Without an aozora.toml, any project's documentation would pass for a manuscript.
    if (!(await isClaimed(uri))) return false;
    const manuscript = await this.#connection.ask("aozora/manuscript", { uri: String(uri) });
    return manuscript?.chapters.some((chapter) => isSame(chapter.uri, uri)) ?? false;
  }

  async #refresh(): Promise<void> {
    const { client } = this.#connection;
    const documents = [...vscode.workspace.textDocuments];
    if (documents.some(({ languageId }) => languageId === "aozora")) await client.start();
    const guests = new Set<string>();
    for (const document of documents.filter(isGuest))
      if (await this.#isChapter(document)) guests.add(String(document.uri));
    this.#guests = guests;
    for (const { uri } of documents.filter(isGuest))
      client.diagnostics?.set(uri, guests.has(String(uri)) ? this.#findings.get(String(uri)) : []);
    this.#announce();
  }

  #announce(): void {
    this.#last = this.current;
    const active = vscode.window.activeTextEditor?.document;
    const isChapter = active !== undefined && this.has(active);
    void vscode.commands.executeCommand("setContext", "aozora.isChapter", isChapter);
    this.#changed.fire();
  }

  dispose(): void {
    for (const each of this.#disposables) each.dispose();
  }
}
