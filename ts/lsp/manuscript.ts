// A manuscript is a folder of chapters, of which the client has only some open.

import type { SymbolInformation } from "vscode-languageserver";
import { type Count, count } from "../assist/count.ts";
import { matchLoosely } from "../assist/loose-match.ts";
import { SETTINGS_FILE, type Settings } from "../files/parse-settings.ts";
import { sourceFormatOf } from "../formats/source-buffer.ts";
import { initialSettings } from "../manuscript/init.ts";
import { chaptersOf, type Selection } from "../manuscript/select.ts";
import { say } from "../report/words.ts";
import { StoredChapters, type Summary, summaryOf } from "./chapters.ts";
import { listFolder, type StoredFile, scopesOf, stampOfFiles, withFolder } from "./folder.ts";
import type { OpenDocument } from "./open-document.ts";
import type { Chapter, InitialSettings, Manuscript, Notice, ParamsOf } from "./protocol.ts";
import type { Session } from "./session.ts";
import { shown } from "./settings.ts";
import { asFolder, isWithin, keyOf, nameIn, parentOf } from "./uris.ts";

const hasOurEnding = (path: string): boolean => /\.aozora(\.txt)?$/i.test(path);

/** A folder as it was when it was last walked. */
interface Survey {
  stamp: string;
  selection: Selection;
  chapters: (StoredFile & { key: string; settings: Settings })[];
}

/** Unasked, we take a .txt for ours only under an aozora.toml. */
type Reach = "ours" | "every text";

/** The stored counts of a file's manuscript, by the chapters' keys. */
type Counts = Map<string, Count | undefined>;

const sum = (counts: Count[]): Count => ({
  characters: counts.reduce((total, each) => total + each.characters, 0),
  sheets: counts.reduce((total, each) => total + each.sheets, 0),
});

export class Manuscripts {
  readonly #session: Session;
  readonly #stored: StoredChapters;
  readonly #surveys = new Map<string, Survey>();
  /** For each file whose count was asked for. A keystroke reads only this. */
  readonly #counts = new Map<string, Promise<Counts>>();
  readonly #countedLately = new Set<string>();

  constructor(session: Session) {
    this.#session = session;
    this.#stored = new StoredChapters(session.host, session.engine, session.client.encoding);
  }

  async #survey(root: string, reach: Reach): Promise<Survey> {
    const { host, settings: store } = this.#session;
    const listing = await listFolder(host, root);
    if (reach === "ours" && !(await store.homeOf(root)))
      listing.files = listing.files.filter(
        ({ path }) =>
          hasOurEnding(path) || listing.claimed.some((each) => path.startsWith(each.path)),
      );
    const scopes = await scopesOf(host, store, listing);
    const stamp = stampOfFiles(listing.files) + JSON.stringify(scopes);
    // A guess reads files, so it is kept until the folder changes.
    const known = this.#surveys.get(`${reach} ${root}`);
    const selection =
      known?.stamp === stamp
        ? known.selection
        : await withFolder(host, listing, (folder) => chaptersOf(folder, scopes));

    const byPath = new Map(listing.files.map((file) => [file.path, file]));
    const byFolder = new Map<string | undefined, Settings>();
    const chapters: Survey["chapters"] = [];
    for (const file of selection.files.flatMap((path) => byPath.get(path) ?? [])) {
      const folder = parentOf(file.uri);
      const settings = byFolder.get(folder) ?? (await store.in(folder)).settings;
      byFolder.set(folder, settings);
      chapters.push({ ...file, key: keyOf(file.uri), settings });
    }
    const survey = { stamp, selection, chapters };
    this.#surveys.set(`${reach} ${root}`, survey);
    return survey;
  }

  /** The client may spell a URI otherwise than we do, and its own counts. */
  #opened(): Map<string, { uri: string; document: OpenDocument }> {
    const { documents } = this.#session;
    return new Map(
      documents.uris.flatMap((uri) => {
        const document = documents.get(uri);
        return document ? [[keyOf(uri), { uri, document }]] : [];
      }),
    );
  }

  #summaries({ chapters }: Survey): Promise<(Summary & { uri: string })[]> {
    const opened = this.#opened();
    return Promise.all(
      chapters.map(async (file) => {
        const open = opened.get(file.key);
        if (!open) return { uri: file.uri, ...(await this.#stored.summary(file, file.settings)) };
        const { uri, document } = open;
        return { uri, ...summaryOf(document.buffer, document.positions, uri) };
      }),
    );
  }

  #rootOf(uri: string): string | undefined {
    return this.#session.client.roots.findLast((root) => isWithin(root, uri));
  }

  /** Of the files under the same aozora.toml, or else of ours in the same folder of the workspace. */
  async #readCounts(uri: string): Promise<Counts> {
    const folder = parentOf(uri);
    const home = await this.#session.settings.homeOf(folder);
    const root = home ?? (hasOurEnding(uri) && this.#rootOf(uri) ? folder : undefined);
    if (!root) return new Map();
    const { chapters } = await this.#survey(root, "ours");
    const opened = this.#opened();
    const counts = chapters.map(async (file) => {
      const stored = opened.has(file.key) ? undefined : this.#stored.summary(file, file.settings);
      return [file.key, (await stored)?.count] as const;
    });
    return new Map(await Promise.all(counts));
  }

  /** A folder that cannot be walked must not cost a file its own count. */
  #countsAround(uri: string): Promise<Counts> {
    return this.#readCounts(uri).catch(() => new Map());
  }

  /** Only where there are several chapters. */
  async wholeCount(uri: string): Promise<(Count & { files: number }) | undefined> {
    if (!this.#counts.has(uri)) this.#counts.set(uri, this.#countsAround(uri));
    this.#countedLately.add(uri);
    const stored = (await this.#counts.get(uri)) ?? [];
    const opened = this.#opened();
    const counts = [...stored].flatMap(([key, own]) => {
      const open = opened.get(key);
      return open ? count(open.document.buffer) : (own ?? []);
    });
    return counts.length > 1 ? { ...sum(counts), files: counts.length } : undefined;
  }

  /** Files or settings have changed. */
  forget(): void {
    this.#counts.clear();
    this.#countedLately.clear();
  }

  /** For a client that does not tell of changes. It is true if a count in use was out of date. */
  async recount(): Promise<boolean> {
    const uris = [...this.#countedLately];
    const before = await Promise.all(uris.map((uri) => this.#counts.get(uri)));
    this.#countedLately.clear();
    for (const uri of uris) this.#counts.set(uri, this.#countsAround(uri));
    const after = await Promise.all(uris.map((uri) => this.#counts.get(uri)));
    const flat = (all: typeof before): string =>
      JSON.stringify(all.map((each) => [...(each ?? [])]));
    return flat(before) !== flat(after);
  }

  async headings(query: string): Promise<SymbolInformation[]> {
    const { client, documents, settings } = this.#session;
    const homes = await Promise.all(documents.uris.map((uri) => settings.homeOf(parentOf(uri))));
    const byFile = new Map<string, SymbolInformation[]>();
    for (const root of new Set([...client.roots, ...homes.filter((home) => home !== undefined)]))
      for (const { uri, headings } of await this.#summaries(await this.#survey(root, "ours")))
        byFile.set(keyOf(uri), headings);
    for (const [key, { uri, document }] of this.#opened())
      if (!byFile.has(key))
        byFile.set(key, summaryOf(document.buffer, document.positions, uri).headings);
    return matchLoosely([...byFile.values()].flat(), query);
  }

  /** A loose file, as on the desktop, makes no manuscript with its neighbours. */
  async #folderOf(params: ParamsOf<"aozora/manuscript">): Promise<string | undefined> {
    const folder = "folder" in params ? asFolder(params.folder) : parentOf(params.uri);
    const home = await this.#session.settings.homeOf(folder);
    if (home || "folder" in params) return home ?? folder;
    const root = this.#rootOf(params.uri);
    if (!root) return undefined;
    const { chapters } = await this.#survey(root, "every text");
    return chapters.some(({ key }) => key === keyOf(params.uri)) ? root : folder;
  }

  async describe(params: ParamsOf<"aozora/manuscript">): Promise<Manuscript | null> {
    const root = await this.#folderOf(params);
    if (!root) return null;
    const { locale } = this.#session.client;
    const { settings, folder, fault } = await this.#session.settings.in(root);
    const survey = await this.#survey(root, "every text");
    const chapters = (await this.#summaries(survey)).map((summary, index): Chapter => {
      const { path, settings } = survey.chapters[index];
      const { uri, title, count } = summary;
      const fault = summary.fault && say(summary.fault, locale);
      const format = sourceFormatOf(path);
      return { uri, path, title, format, settings: shown(settings), count, fault };
    });
    const notices: Notice[] = survey.selection.reports.map((report) => ({
      code: report.code,
      severity: report.severity,
      message: say(report, locale),
    }));
    if (fault)
      notices.unshift({ code: "bad-settings", severity: "error", message: say(fault, locale) });
    return {
      folder: root,
      name: nameIn(root),
      settingsFile: folder && folder + SETTINGS_FILE,
      settings: shown(settings),
      chapters,
      count: sum(chapters.flatMap((each) => each.count ?? [])),
      notices,
    };
  }

  async initial(folder: string): Promise<InitialSettings> {
    const { host, client } = this.#session;
    const uri = asFolder(folder) + SETTINGS_FILE;
    const listing = await listFolder(host, asFolder(folder));
    const text = await withFolder(host, listing, (each) => initialSettings(each, client.locale));
    return { uri, exists: (await host.stat(uri)) !== undefined, text };
  }
}
