import {
  type Connection,
  ErrorCodes,
  type ExecuteCommandParams,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import { count } from "../assist/count.ts";
import { gaijiHints, hover } from "../assist/hover.ts";
import { linkAt } from "../assist/links.ts";
import type { PreviewBlock } from "../assist/preview.ts";
import { renamableAt } from "../assist/rename.ts";
import { sparesMasks } from "../document/masked-buffer.ts";
import { type Locale, message, say } from "../report/words.ts";
import type { Engine } from "../syntax/engine.ts";
import { type Client, clientOf } from "./client.ts";
import { Documents } from "./documents.ts";
import * as features from "./features.ts";
import { Manuscripts } from "./manuscript.ts";
import type { OpenDocument } from "./open-document.ts";
import type { ParamsOf } from "./protocol.ts";
import { clientSettings } from "./settings.ts";
import { flattened, foldingRanges, symbols } from "./structure.ts";
import { allTokens, LEGEND, tokenDelta, tokensIn } from "./tokens.ts";

/** Not every client can watch a file, and an aozora.toml may lie above its workspace. */
const SETTINGS_POLL_MS = 1000;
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
  executeCommandProvider: client.actionLiterals ? undefined : { commands: [features.APPLY] },
});

type About = { textDocument: TextDocumentIdentifier };

/** `locale` holds unless the client names one. */
export function serve(connection: Connection, engine: Engine, locale: Locale): void {
  let state: "new" | "running" | "shut down" = "new";
  let [client, documents, manuscripts] = [] as unknown as [Client, Documents, Manuscripts];

  const request =
    <Params, Result>(answer: (params: Params) => Result) =>
    (params: Params): Result => {
      if (state === "running") return answer(params);
      const code = state === "new" ? ErrorCodes.ServerNotInitialized : ErrorCodes.InvalidRequest;
      throw new ResponseError(code, state);
    };
  const notification =
    <Params>(handle: (params: Params) => void) =>
    (params: Params): void =>
      state === "running" ? handle(params) : undefined;
  /** A request about a document, which has no answer if that is not being served. */
  const about = <Params extends About, Result>(
    answer: (document: OpenDocument, params: Params) => Result,
  ) =>
    request((params: Params): NonNullable<Result> => {
      const document = documents.get(params.textDocument.uri);
      return ((document && answer(document, params)) ?? null) as NonNullable<Result>;
    });

  connection.onInitialize((params) => {
    if (state !== "new") throw new ResponseError(ErrorCodes.InvalidRequest, state);
    state = "running";
    client = clientOf(params, locale);
    documents = new Documents(engine, client, (each) => void connection.sendDiagnostics(each));
    documents.defaults = clientSettings(params.initializationOptions);
    manuscripts = new Manuscripts(engine, client, documents);
    const followSettings = notification(() => documents.followSettings());
    setInterval(followSettings, SETTINGS_POLL_MS).unref();
    return { capabilities: capabilitiesFor(client), serverInfo: { name: "aozora-ts" } };
  });
  connection.onShutdown(
    request(() => {
      state = "shut down";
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
    notification(({ textDocument: { uri } }) => documents.close(uri)),
  );
  connection.onDidChangeConfiguration(
    notification(({ settings }) => {
      documents.defaults = { ...documents.defaults, ...clientSettings(settings?.aozora) };
      documents.followSettings();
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
  connection.onWorkspaceSymbol(request(({ query }) => manuscripts.headings(query)));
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
    about((document, params) => features.codeActions(document, params, client)),
  );
  connection.onExecuteCommand(
    request(
      async ({ arguments: [edit] = [] }: ExecuteCommandParams) =>
        void (await connection.workspace.applyEdit(edit)),
    ),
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

  connection.onRequest(
    "aozora/count",
    about(({ buffer }, { textDocument }: About) => ({
      ...count(buffer),
      whole: manuscripts.wholeCount(textDocument.uri),
    })),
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
