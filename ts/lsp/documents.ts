// The documents that a client has open, each under the settings that hold for it now.

import type {
  Diagnostic,
  PublishDiagnosticsParams,
  TextDocumentContentChangeEvent,
} from "vscode-languageserver";
import type { Settings } from "../files/settings.ts";
import { type SourceFormat, sourceFormatOf } from "../formats/source-buffer.ts";
import { diagnose } from "../proof/diagnostics.ts";
import { type Message, quoted, say } from "../report/words.ts";
import type { Engine } from "../syntax/engine.ts";
import type { Client } from "./client.ts";
import { toDiagnostic } from "./features.ts";
import { garbledAdvice } from "./garbled.ts";
import { change, close, OpenDocument, type Opening, open, type Refused } from "./open-document.ts";
import { settingsOf } from "./settings.ts";

/** More would only slow the editor down, and bury the other rules. */
const MOST_OF_A_RULE = 100;

interface Held {
  document: OpenDocument | Refused;
  version: number;
  format: SourceFormat;
  /** The settings that its diagnostics were made under. */
  settings?: string;
}

export class Documents {
  /** What the client says for all its documents. */
  defaults: Settings = {};
  readonly #held = new Map<string, Held>();
  readonly #engine: Engine;
  readonly #client: Client;
  readonly #publish: (params: PublishDiagnosticsParams) => void;

  constructor(engine: Engine, client: Client, publish: (params: PublishDiagnosticsParams) => void) {
    this.#engine = engine;
    this.#client = client;
    this.#publish = publish;
  }

  get uris(): string[] {
    return [...this.#held.keys()];
  }

  /** Nothing for a text that is over the limits. */
  get(uri: string): OpenDocument | undefined {
    const document = this.#held.get(uri)?.document;
    return document instanceof OpenDocument ? document : undefined;
  }

  open(uri: string, version: number, text: string, languageId?: string): void {
    const format =
      languageId === "markdown" ? languageId : sourceFormatOf(uri.replace(/[?#].*/, ""));
    close(this.#held.get(uri)?.document);
    this.#held.set(uri, { document: { text, reason: quoted("") }, version, format });
    this.#update(uri, (opening) => open(opening, text));
  }

  change(uri: string, version: number, events: TextDocumentContentChangeEvent[]): void {
    Object.assign(this.#held.get(uri) ?? {}, { version });
    this.#update(uri, (opening, document) =>
      events.reduce<Held["document"]>((last, event) => change(opening, last, event), document),
    );
  }

  close(uri: string): void {
    close(this.#held.get(uri)?.document);
    this.#held.delete(uri);
    this.#publish({ uri, diagnostics: [] });
  }

  followSettings(): void {
    for (const [uri, held] of this.#held) {
      const { settings, fault } = settingsOf(uri, this.defaults, this.#engine);
      if (JSON.stringify([settings, fault]) !== held.settings)
        this.#update(uri, (_, document) => document);
    }
  }

  #update(
    uri: string,
    work: (opening: Opening, document: Held["document"]) => Held["document"],
  ): void {
    const held = this.#held.get(uri);
    if (!held) return;
    const { settings, proofing, fault } = settingsOf(uri, this.defaults, this.#engine);
    const options = { dialect: settings.dialect, header: settings.header };
    const opening = {
      engine: this.#engine,
      encoding: this.#client.encoding,
      options,
      format: held.format,
    };
    const old = this.get(uri);
    const was = old?.options;
    if (old && (was?.dialect !== options.dialect || was?.header !== options.header)) {
      close(old);
      held.document = open(opening, old.text);
    }
    held.document = work(opening, held.document);
    held.settings = JSON.stringify([settings, fault]);
    if (held.document instanceof OpenDocument) held.document.proofing = proofing;
    const diagnostics = [
      ...(fault ? [this.#atTop("bad-settings", fault)] : []),
      ...this.#diagnosticsOf(held.document),
    ];
    this.#publish({ uri, version: held.version, diagnostics });
  }

  #atTop(code: string, said: Message): Diagnostic {
    const top = { line: 0, character: 0 };
    const message = say(said, this.#client.locale);
    return { range: { start: top, end: top }, code, severity: 1, source: "aozora", message };
  }

  #diagnosticsOf(document: Held["document"]): Diagnostic[] {
    if (!(document instanceof OpenDocument)) return [this.#atTop("too-large", document.reason)];
    const { buffer, proofing, lastEdit } = document;
    const advice = garbledAdvice(buffer.lines.slice(0, 10), this.#client.name);
    if (advice) return [this.#atTop("garbled-text", advice)];
    const options = { ...proofing, limit: MOST_OF_A_RULE, around: lastEdit };
    return diagnose(buffer, this.#client.locale, options).map((each) =>
      toDiagnostic(document, each),
    );
  }
}
