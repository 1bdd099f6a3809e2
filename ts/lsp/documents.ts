// The documents that a client has open, each under the settings that hold for it now.

import type {
  Diagnostic,
  PublishDiagnosticsParams,
  TextDocumentContentChangeEvent,
} from "vscode-languageserver";
import { type SourceFormat, sourceFormatOf } from "../formats/source-buffer.ts";
import { diagnose } from "../proof/diagnostics.ts";
import { checkFurther, isUnfinished } from "../proof/proofreading.ts";
import { wantsTypos } from "../proof/rules/catalog.ts";
import { type Message, quoted, say } from "../report/words.ts";
import type { Engine } from "../syntax/engine.ts";
import { Background } from "./background.ts";
import type { Client } from "./client.ts";
import { toDiagnostic } from "./diagnostic.ts";
import { garbledAdvice } from "./garbled.ts";
import type { Host } from "./host.ts";
import { change, close, OpenDocument, type Opening, open, type Refused } from "./open-document.ts";
import type { Holding, SettingsStore } from "./settings.ts";
import { TypoStore } from "./typo-store.ts";

/** More would only slow the editor down, and bury the other rules. */
const MOST_OF_A_RULE = 100;

/** How long the set `typos` may keep a keystroke waiting. */
const SLICE_MS = 2;

/** While it works through a long text, its findings are sent no more often than this. */
const PUBLISH_MS = 250;

interface Held {
  document: OpenDocument | Refused;
  version: number;
  format: SourceFormat;
  /** Until its settings have come, it is not parsed, and its changes wait in `early`. */
  holding?: Holding;
  early: TextDocumentContentChangeEvent[];
  /** Whether the client has the diagnostics of this text. */
  published?: boolean;
  review?: Promise<void>;
}

export interface Listener {
  publish(params: PublishDiagnosticsParams): void;
  /** Those of an open document are no longer what they were. */
  settingsChanged(): void;
  failed(error: unknown): void;
}

const stampOf = ({ settings, fault, folder }: Holding): string =>
  JSON.stringify([settings, fault, folder]);

export class Documents {
  readonly #held = new Map<string, Held>();
  readonly #engine: Engine;
  readonly #client: Client;
  readonly #settings: SettingsStore;
  readonly #listener: Listener;
  readonly #typos: TypoStore;
  readonly #background: Background;

  constructor(
    engine: Engine,
    client: Client,
    host: Host,
    settings: SettingsStore,
    listener: Listener,
  ) {
    this.#engine = engine;
    this.#client = client;
    this.#settings = settings;
    this.#listener = listener;
    this.#typos = new TypoStore(host, () => this.#typosCame());
    this.#background = new Background(listener.failed);
  }

  get uris(): string[] {
    return [...this.#held.keys()];
  }

  /** Nothing for a text that is over the limits. */
  get(uri: string): OpenDocument | undefined {
    const document = this.#held.get(uri)?.document;
    return document instanceof OpenDocument ? document : undefined;
  }

  holding(uri: string): Holding | undefined {
    return this.#held.get(uri)?.holding;
  }

  /** What to wait for, if the document's first settings are still on their way. */
  opening(uri: string): Promise<void> | undefined {
    const held = this.#held.get(uri);
    return held?.holding ? undefined : held?.review;
  }

  open(uri: string, version: number, text: string, languageId?: string): void {
    const format =
      languageId === "markdown" ? languageId : sourceFormatOf(uri.replace(/[?#].*/, ""));
    close(this.#held.get(uri)?.document);
    const held: Held = { document: { text, reason: quoted("") }, version, format, early: [] };
    this.#held.set(uri, held);
    void this.#review(uri, held);
  }

  change(uri: string, version: number, events: TextDocumentContentChangeEvent[]): void {
    const held = this.#held.get(uri);
    if (!held) return;
    held.version = version;
    held.published = false;
    if (held.holding) this.#apply(held, events);
    else held.early.push(...events);
    void this.#review(uri, held);
  }

  close(uri: string): void {
    close(this.#held.get(uri)?.document);
    this.#held.delete(uri);
    this.#listener.publish({ uri, diagnostics: [] });
  }

  async followSettings(): Promise<void> {
    await Promise.all([...this.#held].map(([uri, held]) => this.#review(uri, held)));
  }

  stop(): void {
    this.#background.stop();
  }

  #openingOf({ holding, format }: Held): Opening {
    const options = { dialect: holding?.settings.dialect, header: holding?.settings.header };
    return { engine: this.#engine, encoding: this.#client.encoding, options, format };
  }

  #apply(held: Held, events: TextDocumentContentChangeEvent[]): void {
    for (const event of events) held.document = change(this.#openingOf(held), held.document, event);
    if (held.document instanceof OpenDocument)
      held.document.proofing = {
        ...held.holding?.proofing,
        typos: this.#typos.data,
        slice: SLICE_MS,
      };
  }

  /** Gets the settings, and then publishes what is new. Of several at once, the last one counts. */
  #review(uri: string, held: Held): Promise<void> {
    const review: Promise<void> = this.#settings
      .of(uri)
      .then((holding) => {
        if (held.review !== review) return held.review;
        return this.#held.get(uri) === held ? this.#settle(uri, held, holding) : undefined;
      })
      .catch(this.#listener.failed);
    held.review = review;
    return review;
  }

  #settle(uri: string, held: Held, holding: Holding): void {
    const before = held.holding;
    const changed = before !== undefined && stampOf(before) !== stampOf(holding);
    held.holding = holding;
    const { settings } = holding;
    if (wantsTypos(settings.rules)) this.#typos.want();
    if (
      !before ||
      before.settings.dialect !== settings.dialect ||
      before.settings.header !== settings.header
    ) {
      const { text } = held.document;
      close(held.document);
      held.document = open(this.#openingOf(held), text);
    }
    this.#apply(held, held.early.splice(0));
    if (changed) this.#listener.settingsChanged();
    else if (held.published) return;
    this.#publish(uri, held);
  }

  #typosCame(): void {
    for (const [uri, held] of this.#held) {
      if (!wantsTypos(held.holding?.settings.rules)) continue;
      held.published = false;
      void this.#review(uri, held);
    }
  }

  /** Publishes what the set `typos` finds in the time that the client leaves it. */
  #checkFurther(uri: string, held: Held): void {
    const { document } = held;
    if (!(document instanceof OpenDocument) || !isUnfinished(document.buffer, document.proofing))
      return;
    let [hasNews, due] = [false, 0];
    this.#background.run(uri, () => {
      // An edit that is not published yet will start this again.
      if (this.#held.get(uri) !== held || held.document !== document || !held.published)
        return false;
      const { buffer, proofing, lastEdit } = document;
      hasNews =
        checkFurther(buffer, { ...proofing, around: document.cursor ?? lastEdit }) || hasNews;
      const goesOn = isUnfinished(buffer, proofing);
      if (!hasNews || (goesOn && performance.now() < due)) return goesOn;
      [hasNews, due] = [false, performance.now() + PUBLISH_MS];
      this.#send(uri, held);
      return goesOn;
    });
  }

  #publish(uri: string, held: Held): void {
    held.published = true;
    this.#send(uri, held);
    if (this.#typos.data) this.#checkFurther(uri, held);
  }

  #send(uri: string, held: Held): void {
    const { fault, settings } = held.holding as Holding;
    const lack = wantsTypos(settings.rules) && this.#typos.fault;
    const diagnostics = [
      ...(fault ? [this.#atTop("bad-settings", fault)] : []),
      ...(lack ? [this.#atTop("no-typo-data", lack)] : []),
      ...this.#diagnosticsOf(held.document),
    ];
    this.#listener.publish({ uri, version: held.version, diagnostics });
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
      toDiagnostic(document, each, this.#client.locale),
    );
  }
}
