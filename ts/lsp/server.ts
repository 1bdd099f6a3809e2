import {
  type Connection,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  type ExecuteCommandParams,
  ResponseError,
  type ServerCapabilities,
} from "vscode-languageserver";
import { count } from "../assist/count.ts";
import { gaijiHints, hover } from "../assist/hover.ts";
import { linkAt } from "../assist/links.ts";
import type { PreviewBlock } from "../assist/preview.ts";
import { renamableAt } from "../assist/rename.ts";
import { sparesMasks } from "../document/masked-buffer.ts";
import { messageOf } from "../files/errors.ts";
import { type Locale, message, say } from "../report/words.ts";
import type { Engine } from "../syntax/engine.ts";
import { APPLY_SETTING, changeSetting } from "./change-setting.ts";
import type { Client } from "./client.ts";
import type { Documents } from "./documents.ts";
import * as features from "./features.ts";
import type { Host } from "./host.ts";
import type { OpenDocument } from "./open-document.ts";
import type { About, ParamsOf, ResultOf, ServerRequests } from "./protocol.ts";
import { rubyFor } from "./ruby.ts";
import { shown } from "./settings.ts";
import { flattened, foldingRanges, symbols } from "./structure.ts";
import { allTokens, LEGEND, tokenDelta, tokensIn } from "./tokens.ts";
import { Workspace } from "./workspace.ts";

const REQUEST_FAILED = -32803;
// biome-ignore format: a table
const BAD_NAME = message("The new text cannot be empty or contain notation, and the change cannot cross a ruby or an annotation.", "空の文字列や記法を含む文字列には変更できません。ルビや注記をまたぐ変更もできません。");

const capabilitiesFor = (client: Client): ServerCapabilities => ({
  positionEncoding: client.encoding,
  textDocumentSync: { openClose: true, change: 2 },
  semanticTokensProvider: { legend: LEGEND, range: true, full: { delta: true } },
  foldingRangeProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  selectionRangeProvider: true,
  documentFormattingProvider: true,
  hoverProvider: true,
  inlayHintProvider: true,
  completionProvider: { triggerCharacters: ["＃", "#", "《"] },
  documentHighlightProvider: true,
  linkedEditingRangeProvider: true,
  renameProvider: client.preparesRename ? { prepareProvider: true } : true,
  codeActionProvider: client.actionLiterals
    ? { codeActionKinds: ["quickfix", "refactor.rewrite"] }
    : true,
  executeCommandProvider: {
    commands: [APPLY_SETTING, ...(client.actionLiterals ? [] : [features.APPLY])],
  },
});

/** `locale` holds unless the client names one. Without a `disk`, files come only from the client. */
export function serve(
  connection: Connection,
  engine: Engine,
  locale: Locale,
  disk: Host | undefined,
): void {
  let state: "new" | "running" | "shut down" = "new";
  let [client, documents, workspace] = [] as unknown as [Client, Documents, Workspace];

  /** The protocol carries only an error's text, so that must be in the client's language. */
  const fail = (error: unknown): never => {
    if (error instanceof ResponseError) throw error;
    throw new ResponseError(REQUEST_FAILED, say(messageOf(error), client.locale));
  };
  const request =
    <Params, Result>(answer: (params: Params) => Result) =>
    (params: Params): Result => {
      if (state !== "running") {
        const code = state === "new" ? ErrorCodes.ServerNotInitialized : ErrorCodes.InvalidRequest;
        throw new ResponseError(code, state);
      }
      try {
        const result = answer(params);
        return result instanceof Promise ? (result.catch(fail) as Result) : result;
      } catch (error) {
        return fail(error);
      }
    };
  const notification =
    <Params>(handle: (params: Params) => void) =>
    (params: Params): void =>
      state === "running" ? handle(params) : undefined;
  /** A request about a document, which has no answer if that is not being served. */
  const about = <Params extends About, Result>(
    answer: (document: OpenDocument, params: Params) => Result,
  ) =>
    request(
      (params: Params): Promise<NonNullable<Awaited<Result>>> | NonNullable<Awaited<Result>> => {
        const { uri } = params.textDocument;
        const now = () => {
          const document = documents.get(uri);
          return ((document && answer(document, params)) ?? null) as NonNullable<Awaited<Result>>;
        };
        return documents.opening(uri)?.then(now) ?? now();
      },
    );
  /** One of our own, held to protocol.ts. */
  const own = <Method extends keyof ServerRequests>(
    method: Method,
    answer: (params: ParamsOf<Method>) => ResultOf<Method> | Promise<ResultOf<Method>>,
  ): void =>
    void connection.onRequest(
      method,
      request((params: ParamsOf<Method>) => {
        workspace.showsManuscript = true;
        return answer(params);
      }),
    );

  connection.onInitialize((params) => {
    if (state !== "new") throw new ResponseError(ErrorCodes.InvalidRequest, state);
    state = "running";
    workspace = new Workspace(connection, params, { engine, locale, disk });
    ({ client, documents } = workspace.session);
    // The library has by now set a handler of its own, but only for a client that announces folders.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) =>
      workspace.changeFolders(event.added, event.removed),
    );
    return { capabilities: capabilitiesFor(client), serverInfo: { name: "aozora-ts" } };
  });
  connection.onInitialized(notification(() => workspace.watch()));
  connection.onShutdown(
    request(() => {
      state = "shut down";
      workspace.stop();
    }),
  );
  connection.onRequest(
    request((method: string) => new ResponseError(ErrorCodes.MethodNotFound, method)),
  );

  connection.onDidOpenTextDocument(
    notification(({ textDocument: { uri, version, text, languageId } }) =>
      documents.open(uri, version, text, languageId),
    ),
  );
  connection.onDidChangeTextDocument(
    notification(({ textDocument: { uri, version }, contentChanges }) =>
      documents.change(uri, version, contentChanges),
    ),
  );
  connection.onDidCloseTextDocument(
    notification(({ textDocument: { uri } }) => workspace.close(uri)),
  );
  connection.onDidChangeWatchedFiles(notification(({ changes }) => workspace.changeFiles(changes)));
  connection.onDidChangeConfiguration(
    notification(({ settings }) => {
      workspace.session.settings.takeFromClient(settings?.aozora);
      void workspace.refresh();
    }),
  );

  const { semanticTokens, inlayHint } = connection.languages;
  semanticTokens.on(about(allTokens));
  semanticTokens.onDelta(
    about((document, { previousResultId }) => tokenDelta(document, previousResultId)),
  );
  semanticTokens.onRange(
    about((document, { range }) => ({ data: tokensIn(document, document.offsets(range)) })),
  );

  connection.onFoldingRanges(about((document) => foldingRanges(document, client)));
  connection.onDocumentSymbol(
    about((document, { textDocument }) =>
      client.symbolTrees ? symbols(document) : flattened(symbols(document), textDocument.uri),
    ),
  );
  connection.onWorkspaceSymbol(request(({ query }) => workspace.manuscripts.headings(query)));
  connection.onSelectionRanges(
    about((document, { positions }) =>
      positions.map((each) => features.selectionRange(document, each)),
    ),
  );
  connection.onDocumentFormatting(about(features.formatting));
  connection.onCompletion(
    about((document, { position }) => features.completions(document, position, client)),
  );
  connection.onCodeAction(
    about((document, params) => features.codeActions(document, params, workspace.session)),
  );
  connection.onExecuteCommand(
    request(async ({ command, arguments: [first, second] = [] }: ExecuteCommandParams) => {
      if (command !== APPLY_SETTING) return void (await connection.workspace.applyEdit(first));
      try {
        await changeSetting(workspace.session, first, second);
      } finally {
        await workspace.refresh();
      }
    }),
  );

  connection.onHover(
    about((document, { position }) => {
      const found = hover(document.buffer, document.positions.offset(position), client.locale);
      if (!found) return null;
      const contents = { kind: "plaintext" as const, value: found.text };
      return { contents, range: document.range(found) };
    }),
  );
  inlayHint.on(
    about((document, { range }) =>
      gaijiHints(document.buffer, document.offsets(range)).map(([at, label]) => ({
        position: document.positions.position(at),
        label,
      })),
    ),
  );
  connection.onDocumentHighlight(
    about((document, { position }) =>
      linkAt(document.buffer, document.positions.offset(position))?.map((each) => ({
        range: document.range(each),
      })),
    ),
  );
  connection.languages.onLinkedEditingRange(
    about((document, { position }) => features.linkedRanges(document, position)),
  );
  connection.onPrepareRename(
    about((document, { position }) => {
      const found = renamableAt(document.buffer, document.positions.offset(position));
      return found && { range: document.range(found), placeholder: found.text };
    }),
  );
  connection.onRenameRequest(
    about((document, { textDocument, position, newName }) => {
      const found = renamableAt(document.buffer, document.positions.offset(position));
      const edits = found?.rename(newName);
      if (found && !(edits && sparesMasks(document.buffer, edits)))
        throw new ResponseError(REQUEST_FAILED, say(BAD_NAME, client.locale));
      return (
        edits && { changes: { [textDocument.uri]: edits.map((edit) => document.textEdit(edit)) } }
      );
    }),
  );

  own(
    "aozora/count",
    about(async ({ buffer }, { textDocument }) => ({
      ...count(buffer),
      whole: await workspace.manuscripts.wholeCount(textDocument.uri),
    })),
  );
  own(
    "aozora/ruby",
    about((document, params) => rubyFor(document, params, client)),
  );
  own("aozora/manuscript", (params) => workspace.manuscripts.describe(params));
  own("aozora/init", ({ folder }) => workspace.manuscripts.initial(folder));
  own("aozora/settings", async ({ uri }) =>
    shown((await workspace.session.settings.of(uri)).settings),
  );
  connection.onRequest(
    "aozora/preview",
    about((document, { previousResultId, upright }: ParamsOf<"aozora/preview">) =>
      document.preview(previousResultId, upright === true),
    ),
  );
  connection.onRequest(
    "aozora/blocks",
    about((document, { known = [] }: About & { known?: number[] }): PreviewBlock[] => {
      const shown = new Set(known);
      return [...document.blocks.read({})].map((block) =>
        shown.has(block.key) ? { ...block, html: undefined } : block,
      );
    }),
  );

  connection.listen();
}
