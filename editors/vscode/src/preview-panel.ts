// Keeps the preview's page in step with a chapter. It sends only the blocks that have changed.

import * as vscode from "vscode";
import { settled } from "../../../ts/assist/settled.ts";
import { saidBy } from "../../../ts/report/report.ts";
import { type Message, message } from "../../../ts/report/words.ts";
import type { Connection } from "./connection.ts";
import { columnOf } from "./preview-column.ts";
import { isSetVertical, turnSetting } from "./preview-direction.ts";
import type { FromPage, PreviewState, Spot, ToPage } from "./preview-messages.ts";
import { previewOptions, previewPage } from "./preview-page.ts";
import { shown } from "./words.ts";

const UNREAD = message(
  "This text cannot be shown. Set its language mode to Aozora, or see the Problems panel for the cause.",
  "このテキストは表示できません。言語モードを Aozora にするか、「問題」パネルで原因を確認してください。",
);
const gone = (name: string): Message =>
  message(
    "{name} cannot be opened. Open a chapter to see it here.",
    "{name} を開けません。章を開くと、ここに表示されます。",
    { name },
  );

const nameOf = (uri: vscode.Uri): string => uri.path.slice(uri.path.lastIndexOf("/") + 1);

export class PreviewPanel {
  readonly panel: vscode.WebviewPanel;
  readonly #extension: vscode.Uri;
  readonly #connection: Connection;
  readonly #update = settled(() => this.#refresh(), 30);
  #state: PreviewState;
  #isOpen = true;
  /** What the page shows. It is replaced whenever an answer that is on its way no longer fits. */
  #page: { resultId?: string; vertical?: boolean } = {};
  /** What aozora.toml says of `vertical`. It is asked for again only when it may have changed. */
  #settings: Promise<{ vertical?: boolean }> | undefined;
  #sourceColumn: vscode.ViewColumn | undefined;
  /** The page does not scroll to a line that was just clicked in it. */
  #clickedLine: number | undefined;

  constructor(
    panel: vscode.WebviewPanel,
    state: PreviewState,
    extension: vscode.Uri,
    connection: Connection,
  ) {
    this.panel = panel;
    this.#state = state;
    this.#extension = extension;
    this.#connection = connection;
    const { window, workspace } = vscode;
    const reread = (): void => this.#reread();
    const listeners = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((said: FromPage) =>
        said.type === "click" ? this.#jump(said.line, said.spot) : this.#restart(),
      ),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (!this.#shows(document) || contentChanges.length === 0) return;
        this.#clickedLine = undefined;
        this.#update();
      }),
      // A change of language or of encoding opens a document again.
      workspace.onDidOpenTextDocument((document) => this.#shows(document) && reread()),
      window.onDidChangeTextEditorSelection(
        ({ textEditor }) => this.#shows(textEditor.document) && this.#followCursor(),
      ),
      connection.onChanged(reread),
    );
    panel.onDidDispose(() => {
      this.#isOpen = false;
      listeners.dispose();
    });
    this.#dress();
    panel.webview.html = previewPage(panel.webview, extension);
  }

  get #uri(): vscode.Uri {
    return vscode.Uri.parse(this.#state.uri);
  }

  get document(): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.find((each) => this.#shows(each));
  }

  get #editor(): vscode.TextEditor | undefined {
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    return [activeTextEditor, ...visibleTextEditors].find(
      (each) => each && this.#shows(each.document),
    );
  }

  #shows(document: vscode.TextDocument): boolean {
    return String(document.uri) === this.#state.uri;
  }

  show(document: vscode.TextDocument): void {
    if (this.#shows(document)) return;
    this.#state = { ...this.#state, uri: String(document.uri) };
    this.#dress();
    this.#restart();
  }

  /** Where aozora.toml gives the direction, this turns only the preview: the file also decides the book. */
  async turn(): Promise<void> {
    const fixed = await this.#fixedDirection();
    if (fixed === undefined) return turnSetting();
    this.#state.turnedFrom = this.#state.turnedFrom === fixed ? undefined : fixed;
    this.#update();
  }

  #dress(): void {
    const name = nameOf(this.#uri);
    this.panel.title = shown(message("Preview {name}", "プレビュー {name}", { name }));
    this.panel.webview.options = previewOptions(this.#extension, this.#uri);
  }

  #restart(): void {
    this.#page = {};
    this.#clickedLine = undefined;
    this.#reread();
  }

  #reread(): void {
    this.#settings = undefined;
    this.#update();
  }

  #send(said: ToPage): void {
    if (this.#isOpen) void this.panel.webview.postMessage(said);
  }

  /** VS Code closes a document that no editor shows, and opens none for us after a reload. */
  async #open(): Promise<vscode.TextDocument | undefined> {
    const uri = this.#uri;
    if (this.document || uri.scheme === "untitled") return this.document;
    return vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
  }

  async #fixedDirection(): Promise<boolean | undefined> {
    this.#settings ??= this.#connection.ask("aozora/settings", { uri: this.#state.uri });
    return (await this.#settings).vertical;
  }

  async #isVertical(): Promise<boolean> {
    const fixed = await this.#fixedDirection();
    if (fixed === undefined) return isSetVertical();
    return fixed === this.#state.turnedFrom ? !fixed : fixed;
  }

  async #refresh(): Promise<void> {
    if (!this.#isOpen || !this.panel.visible) return;
    const page = this.#page;
    const fail = (text: string): void => {
      if (page === this.#page) this.#send({ type: "error", text, clear: !page.resultId });
    };
    try {
      const document = await this.#open();
      if (!document) return fail(shown(gone(nameOf(this.#uri))));
      const vertical = await this.#isVertical();
      const update = await this.#connection.ask("aozora/preview", {
        textDocument: { uri: String(document.uri) },
        previousResultId: vertical === page.vertical ? page.resultId : undefined,
        upright: vertical,
      });
      if (page !== this.#page || !this.#isOpen) return;
      if (!update) return fail(shown(UNREAD));
      Object.assign(page, { resultId: update.resultId, vertical });
      const base = `${this.panel.webview.asWebviewUri(vscode.Uri.joinPath(document.uri, ".."))}/`;
      this.#send({ type: "text", update, vertical, base, state: this.#state });
      this.#followCursor();
    } catch (error) {
      this.#settings = undefined;
      fail(shown(saidBy(error)));
    }
  }

  #followCursor(): void {
    const editor = this.#editor;
    if (!editor) return;
    this.#sourceColumn = editor.viewColumn;
    const line = editor.selection.active.line + 1;
    if (line === this.#clickedLine) return;
    this.#clickedLine = undefined;
    this.#send({ type: "cursor", line });
  }

  async #jump(line: number, spot: Spot | undefined): Promise<void> {
    const document = await this.#open();
    if (!document) return;
    const { lineNumber, text } = document.lineAt(Math.min(line, document.lineCount) - 1);
    const at = new vscode.Position(lineNumber, spot ? columnOf(text, spot) : 0);
    this.#clickedLine = line;
    const column = this.#editor?.viewColumn ?? this.#sourceColumn ?? vscode.ViewColumn.One;
    await vscode.window.showTextDocument(document, {
      viewColumn: column === this.panel.viewColumn ? vscode.ViewColumn.Beside : column,
      selection: new vscode.Range(at, at),
    });
  }
}
