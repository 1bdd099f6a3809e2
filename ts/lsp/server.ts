import type { Connection, ServerCapabilities, TextDocumentIdentifier } from "vscode-languageserver";
import { count } from "../assist/count.ts";
import { folds } from "../assist/folds.ts";
import { gaijiHints, hover } from "../assist/hover.ts";
import { linkAt, twinsAt } from "../assist/links.ts";
import type { PreviewBlock } from "../assist/preview.ts";
import { diagnose } from "../document/diagnostics.ts";
import type { Locale } from "../reader/problems.ts";
import { localeOf } from "../reader/problems.ts";
import type { Engine } from "../syntax/engine.ts";
import * as features from "./features.ts";
import { change, OpenDocument, open, type Refused } from "./open-document.ts";
import type { PositionEncoding } from "./positions.ts";
import { allTokens, LEGEND, tokenDelta, tokensIn } from "./tokens.ts";

/** More would only slow the editor down. */
const MAX_DIAGNOSTICS = 1000;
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
  completionProvider: { triggerCharacters: ["＃", "#"] },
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

  connection.onInitialize(({ capabilities, locale: wanted }) => {
    const offered = capabilities.general?.positionEncodings ?? [];
    encoding = (offered as PositionEncoding[]).find((each) => ENCODINGS.includes(each)) ?? "utf-16";
    snippets = capabilities.textDocument?.completion?.completionItem?.snippetSupport === true;
    if (wanted) locale = localeOf(wanted);
    return {
      capabilities: { ...CAPABILITIES, positionEncoding: encoding },
      serverInfo: { name: "aozora-ts" },
    };
  });

  function store(uri: string, version: number, document: OpenDocument | Refused): void {
    documents.set(uri, document);
    const top = { line: 0, character: 0 };
    const diagnostics =
      document instanceof OpenDocument
        ? diagnose(document.buffer, locale)
            .slice(0, MAX_DIAGNOSTICS)
            .map((each) => features.toDiagnostic(document, each))
        : [
            {
              range: { start: top, end: top },
              code: "too-large",
              severity: 1 as const,
              source: "aozora",
              message: document.reason,
            },
          ];
    connection.sendDiagnostics({ uri, version, diagnostics });
  }

  function close(uri: string): void {
    const document = documents.get(uri);
    if (document instanceof OpenDocument) document.buffer.dispose();
    documents.delete(uri);
  }

  connection.onDidOpenTextDocument(({ textDocument: { uri, version, text } }) => {
    close(uri);
    store(uri, version, open(engine, text, encoding));
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const document = documents.get(uri);
    if (document)
      store(
        uri,
        version,
        contentChanges.reduce((last, event) => change(engine, last, event, encoding), document),
      );
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    close(uri);
    connection.sendDiagnostics({ uri, diagnostics: [] });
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
