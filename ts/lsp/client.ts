import type { InitializeParams } from "vscode-languageserver";
import { type Locale, localeOf } from "../report/words.ts";
import type { PositionEncoding } from "./positions.ts";
import type { InitializationOptions } from "./protocol.ts";
import { asFolder } from "./uris.ts";

/** What a client has said that it can do. It gets nothing else. */
export interface Client {
  name: string;
  locale: Locale;
  encoding: PositionEncoding;
  snippets: boolean;
  symbolTrees: boolean;
  actionLiterals: boolean;
  preparesRename: boolean;
  watchesFiles: boolean;
  changesSettings: boolean;
  servesFiles: boolean;
  dataFolder?: string;
  mostFolds?: number;
  /** The URIs of its workspace's folders. */
  roots: string[];
}

const ENCODINGS: PositionEncoding[] = ["utf-16", "utf-8", "utf-32"];

/** `locale` holds unless the client names one. */
export function clientOf(params: InitializeParams, locale: Locale): Client {
  const { capabilities, clientInfo, locale: wanted, workspaceFolders, rootUri } = params;
  const { general, textDocument, workspace } = capabilities;
  const options: InitializationOptions = params.initializationOptions ?? {};
  const offered = (general?.positionEncodings ?? []) as PositionEncoding[];
  return {
    name: clientInfo?.name ?? "",
    locale: wanted ? localeOf(wanted) : locale,
    encoding: offered.find((each) => ENCODINGS.includes(each)) ?? "utf-16",
    snippets: textDocument?.completion?.completionItem?.snippetSupport === true,
    symbolTrees: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    actionLiterals: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    preparesRename: textDocument?.rename?.prepareSupport === true,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    changesSettings: options.changesSettings === true,
    servesFiles: options.servesFiles === true,
    dataFolder: options.dataFolder,
    mostFolds: textDocument?.foldingRange?.rangeLimit,
    roots: (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(asFolder),
  };
}
