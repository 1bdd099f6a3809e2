// Keeps the server's copy of the editor's text, and asks about it.

import { type ChangeSpec, Facet, type Text } from "@codemirror/state";
import { type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";
import type { ServerRequests } from "../../ts/lsp/protocol.ts";

export interface Served {
  server: lsp.MessageConnection;
  uri: string;
  languageId: string;
}

type InRange = { range: lsp.Range };
type AtPosition = { position: lsp.Position };

/** As `[params, result]`, in the shapes that our capabilities ask for. */
interface Requests extends ServerRequests {
  "textDocument/semanticTokens/range": [InRange, lsp.SemanticTokens];
  "textDocument/inlayHint": [InRange, (lsp.InlayHint & { label: string })[]];
  "textDocument/foldingRange": [object, lsp.FoldingRange[]];
  "textDocument/documentSymbol": [object, lsp.SymbolInformation[]];
  "textDocument/hover": [AtPosition, Required<lsp.Hover> & { contents: lsp.MarkupContent }];
  "textDocument/completion": [
    AtPosition,
    { items: (lsp.CompletionItem & { textEdit: lsp.TextEdit })[] },
  ];
  "textDocument/codeAction": [InRange & { context: lsp.CodeActionContext }, lsp.CodeAction[]];
}

type WithoutDocument<Params> = Params extends unknown ? Omit<Params, "textDocument"> : never;

export const served = Facet.define<Served, Served | undefined>({ combine: ([first]) => first });

export function positionAt(doc: Text, offset: number): lsp.Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

export function offsetAt(doc: Text, { line, character }: lsp.Position): number {
  if (line >= doc.lines) return doc.length;
  const { from, to } = doc.line(line + 1);
  return Math.min(from + character, to);
}

export interface Span {
  from: number;
  to: number;
}

export const rangeOf = (doc: Text, { from, to }: Span): lsp.Range => ({
  start: positionAt(doc, from),
  end: positionAt(doc, to),
});

export const spanOf = (doc: Text, { start, end }: lsp.Range): Span => ({
  from: offsetAt(doc, start),
  to: offsetAt(doc, end),
});

export const changesOf = (doc: Text, edits: lsp.TextEdit[]): ChangeSpec =>
  edits.map(({ range, newText }) => ({ ...spanOf(doc, range), insert: newText }));

export const sync = ViewPlugin.define(({ state }) => {
  const { server, uri, languageId } = state.facet(served) as Served;
  void server.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId, version: 0, text: state.doc.toString() },
  });
  return {
    version: 0,
    update({ docChanged, changes, startState }: ViewUpdate) {
      if (!docChanged) return;
      const contentChanges: lsp.TextDocumentContentChangeEvent[] = [];
      changes.iterChanges((from, to, _from, _to, text) =>
        contentChanges.push({ range: rangeOf(startState.doc, { from, to }), text: String(text) }),
      );
      void server.sendNotification("textDocument/didChange", {
        textDocument: { uri, version: ++this.version },
        // From the last to the first, so that none moves the places of the others.
        contentChanges: contentChanges.reverse(),
      });
    },
    destroy: () => void server.sendNotification("textDocument/didClose", { textDocument: { uri } }),
  };
});

/** Nothing if the server has no answer, or if the editor has gone on to another chapter. */
export async function request<Method extends keyof Requests>(
  view: EditorView,
  method: Method,
  params: WithoutDocument<Requests[Method][0]>,
): Promise<NonNullable<Requests[Method][1]> | undefined> {
  const { server, uri } = view.state.facet(served) ?? {};
  const answer = await server?.sendRequest<Requests[Method][1]>(method, {
    textDocument: { uri },
    ...params,
  });
  return view.state.facet(served)?.uri === uri ? (answer ?? undefined) : undefined;
}

/** For answers with places in them: nothing either if the text has changed meanwhile. */
export const ask: typeof request = async (view, method, params) => {
  const { doc } = view.state;
  const answer = await request(view, method, params);
  return view.state.doc === doc ? answer : undefined;
};
