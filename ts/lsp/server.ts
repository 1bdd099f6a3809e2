import type {
  Connection,
  Diagnostic,
  ServerCapabilities,
  TextDocumentIdentifier,
} from "vscode-languageserver";
import { count } from "../assist/count.ts";
import { folds } from "../assist/folds.ts";
import { gaijiHints, hover } from "../assist/hover.ts";
import { linkAt, twinsAt } from "../assist/links.ts";
import type { PreviewBlock } from "../assist/preview.ts";
import { diagnose } from "../document/diagnostics.ts";
import type { Settings } from "../files/settings.ts";
import type { Locale } from "../reader/problems.ts";
import { localeOf } from "../reader/problems.ts";
import type { Engine } from "../syntax/engine.ts";
import * as features from "./features.ts";
import type { Opening } from "./open-document.ts";
import { change, close, OpenDocument, open, type Refused } from "./open-document.ts";
import type { PositionEncoding } from "./positions.ts";
import { clientSettings, settingsOf } from "./settings.ts";
import { allTokens, LEGEND, tokenDelta, tokensIn } from "./tokens.ts";

/** More would only slow the editor down, and bury the other rules. */
const MOST_OF_A_RULE = 100;
const ENCODINGS: PositionEncoding[] = ["utf-16", "utf-8", "utf-32"];

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: 2 },
  semanticTokensProvider: { legend: LEGEND, range: true, full: { delta: true } },
  foldingRangeProvider: true,
  documentSymbolProvider: true,
  selectionRangeProvider: true,
  documentFormattingProvider: true,
  hoverProvider: true,
  inlayHintProvider: true,
  completionProvider: { triggerCharacters: ["＃", "#", "《"] },
  documentHighlightProvider: true,
  linkedEditingRangeProvider: true,
  codeActionProvider: { codeActionKinds: ["quickfix", "refactor.rewrite"] },
};

type About = { textDocument: TextDocumentIdentifier };

/** `locale` holds unless the client names one. */
export function serve(connection: Connection, engine: Engine, locale: Locale): void {
  const documents = new Map<string, OpenDocument | Refused>();
  let encoding: PositionEncoding = "utf-16";
  let snippets = false;
  let client: Settings = {};

  connection.onInitialize(({ capabilities, locale: wanted, initializationOptions }) => {
    client = clientSettings(initializationOptions);
    const offered = capabilities.general?.positionEncodings ?? [];
    encoding = (offered as PositionEncoding[]).find((each) => ENCODINGS.includes(each)) ?? "utf-16";
    snippets = capabilities.textDocument?.completion?.completionItem?.snippetSupport === true;
    if (wanted) locale = localeOf(wanted);
    return {
      capabilities: { ...CAPABILITIES, positionEncoding: encoding },
      serverInfo: { name: "aozora-ts" },
    };
  });

  const versions = new Map<string, number>();

  /** Does `work` on a document under the settings that hold for it now, and publishes its findings. */
  function update(
    uri: string,
    work: (opening: Opening, document: OpenDocument | Refused) => OpenDocument | Refused,
  ): void {
    let document = documents.get(uri);
    if (!document) return;
    const { settings, proofing, fault } = settingsOf(uri, client);
    const opening = {
      engine,
      encoding,
      options: { dialect: settings.dialect, header: settings.header },
    };
    const held = document instanceof OpenDocument ? document.buffer.options : settings;
    if (held.dialect !== settings.dialect || held.header !== settings.header) {
      close(document);
      document = open(opening, document.text);
    }
    const served = work(opening, document);
    documents.set(uri, served);
    if (served instanceof OpenDocument) served.proofing = proofing;

    const top = { line: 0, character: 0 };
    const atTop = (code: string, message: string): Diagnostic => ({
      range: { start: top, end: top },
      code,
      severity: 1,
      source: "aozora",
      message,
    });
    const diagnostics =
      served instanceof OpenDocument
        ? diagnose(served.buffer, locale, {
            ...proofing,
            limit: MOST_OF_A_RULE,
            around: served.lastEdit,
          }).map((each) => features.toDiagnostic(served, each))
        : [atTop("too-large", served.reason)];
    if (fault) diagnostics.unshift(atTop("bad-settings", fault));
    connection.sendDiagnostics({ uri, version: versions.get(uri), diagnostics });
  }

  connection.onDidOpenTextDocument(({ textDocument: { uri, version, text } }) => {
    close(documents.get(uri));
    documents.set(uri, { text, reason: "" });
    versions.set(uri, version);
    update(uri, (opening) => open(opening, text));
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    versions.set(uri, version);
    update(uri, (opening, document) =>
      contentChanges.reduce<OpenDocument | Refused>(
        (last, event) => change(opening, last, event),
        document,
      ),
    );
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    close(documents.get(uri));
    documents.delete(uri);
    versions.delete(uri);
    connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    client = { ...client, ...clientSettings(settings?.aozora) };
    for (const uri of documents.keys()) update(uri, (_, document) => document);
  });

  /** A handler for a request about a document, which has no answer if that is not being served. */
  const about =
    <Params extends About, Result>(answer: (document: OpenDocument, params: Params) => Result) =>
    (params: Params): NonNullable<Result> => {
      const document = documents.get(params.textDocument.uri);
      return ((document instanceof OpenDocument ? answer(document, params) : null) ??
        null) as NonNullable<Result>;
    };

  const { semanticTokens, inlayHint } = connection.languages;
  semanticTokens.on(about(allTokens));
  semanticTokens.onDelta(
    about((document, { previousResultId }) => tokenDelta(document, previousResultId)),
  );
  semanticTokens.onRange(
    about((document, { range }) => ({ data: tokensIn(document, document.offsets(range)) })),
  );

  connection.onFoldingRanges(
    about(({ buffer }) =>
      folds(buffer).map(({ kind, startLine, endLine }) => ({
        startLine: startLine - 1,
        endLine: endLine - 1,
        kind: kind === "legend" || kind === "colophon" ? "comment" : "region",
      })),
    ),
  );
  connection.onDocumentSymbol(about(features.symbols));
  connection.onSelectionRanges(
    about((document, { positions }) =>
      positions.map((each) => features.selectionRange(document, each)),
    ),
  );
  connection.onDocumentFormatting(about(features.formatting));
  connection.onCompletion(
    about((document, { position }) => features.completions(document, position, snippets)),
  );
  connection.onCodeAction(
    about((document, params) => features.codeActions(document, params, locale)),
  );

  connection.onHover(
    about((document, { position }) => {
      const found = hover(document.buffer, document.positions.offset(position), locale);
      return (
        found && {
          contents: { kind: "plaintext" as const, value: found.text },
          range: document.range(found),
        }
      );
    }),
  );
  inlayHint.on(
    about((document, { range }) =>
      gaijiHints(document.buffer, document.offsets(range)).map(({ at, value }) => ({
        position: document.positions.position(at),
        label: value,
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
    about((document, { position }) => {
      const twins = twinsAt(document.buffer, document.positions.offset(position));
      return (
        twins && {
          ranges: twins.map((each) => document.range(each)),
          wordPattern: "[^［］《》｜\\r\\n]*",
        }
      );
    }),
  );

  connection.onRequest(
    "aozora/count",
    about(({ buffer }) => count(buffer)),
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
