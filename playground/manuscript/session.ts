// The draft and the chapter that this tab has in its editor.

import { sourceFormatOf } from "../../ts/formats/source-buffer.ts";
import type { Host, Settings } from "./desk.ts";
import { type Chapter, chapterName, type Draft, newDraft, type Pictures } from "./draft.ts";
import type { Notes } from "./notes.ts";
import type { Shelf } from "./shelf.ts";

export type SaveState = "untouched" | "saving" | "saved" | "unsaved";

export interface Listener {
  /** The draft, its chapters or the state of saving has changed. */
  changed(): void;
  /** The open draft turns out to be another tab's. */
  borrowed(): void;
}

/** Where a tab was. */
interface Bookmark {
  draft: string;
  chapter: number;
}

const DEFAULTS: Settings = { dialect: "aozora", vertical: false, rules: [] };

/** The longest that a change waits to be stored, however fast the user types. */
const DELAY = 700;

export class Session {
  draft: Draft;
  chapter: Chapter;
  pictures: Pictures = { files: new Map() };
  state: SaveState = "untouched";
  listener: Listener = { changed() {}, borrowed() {} };
  readonly shelf: Shelf;
  readonly #host: Host;
  readonly #ofBrowser: Notes;
  readonly #ofTab: Notes;
  #edited = false;
  #isBorrowed = false;
  #shown = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: Host, shelf: Shelf, ofBrowser: Notes, ofTab: Notes) {
    this.shelf = shelf;
    this.#host = host;
    this.#ofBrowser = ofBrowser;
    this.#ofTab = ofTab;
    this.chapter = { file: "", text: host.sample };
    this.draft = newDraft([this.chapter], this.lastSettings());
  }

  /** For a new draft, which has the set `typos` unless that was switched off. */
  lastSettings(): Settings {
    const last = { ...DEFAULTS, ...this.#ofBrowser.read<Settings>("settings") };
    const isChosen = last.rules.some((name) => name === "typos" || name === "no-typos");
    return isChosen ? last : { ...last, rules: [...last.rules, "typos"] };
  }

  /** Goes back to where this tab was, or else to where the last tab was. */
  async start(): Promise<void> {
    const released = await this.shelf.recover(DEFAULTS);
    const drafts = await this.shelf.list();
    const mark = this.#ofTab.read<Bookmark>("place") ?? this.#ofBrowser.read<Bookmark>("place");
    const marked = drafts.find(({ id }) => id === mark?.draft);
    if (marked && !released) await this.open(marked, mark?.chapter);
    else await this.open(released ?? drafts[0] ?? this.draft);
  }

  async open(draft: Draft, chapter = 0): Promise<void> {
    const pictures = await this.shelf.picturesOf(draft);
    this.#takeText();
    [this.draft, this.pictures] = [draft, pictures];
    this.#display(draft.chapters[chapter] ?? draft.chapters[0]);
    this.#isBorrowed = false;
    void this.shelf.open(draft).then((isOurs) => {
      if (isOurs || draft !== this.draft) return;
      this.#isBorrowed = true;
      this.listener.borrowed();
    });
    await this.save();
  }

  showChapter(chapter: Chapter): void {
    this.#takeText();
    this.#display(chapter);
  }

  #display(chapter: Chapter): void {
    this.chapter = chapter;
    const { file, text } = chapter;
    const id = String(++this.#shown);
    this.#host.show(
      { id, name: chapterName(chapter), format: sourceFormatOf(file), text },
      this.draft.settings,
    );
    // The host may have taken the new text for an edit.
    this.#edited = false;
    this.#markPlace();
    this.listener.changed();
  }

  #markPlace(): void {
    const mark: Bookmark = {
      draft: this.draft.id,
      chapter: this.draft.chapters.indexOf(this.chapter),
    };
    for (const notes of [this.#ofTab, this.#ofBrowser]) notes.write("place", mark);
  }

  #takeText(): void {
    if (!this.#edited) return;
    this.#edited = false;
    this.chapter.text = this.#host.text();
    this.#keep();
  }

  #keep(): void {
    this.shelf.keep(this.draft);
    this.#isBorrowed = false;
    this.#markPlace();
  }

  /** The draft as it is now, with the editor's text. */
  current(): Draft {
    this.#takeText();
    return this.draft;
  }

  edited(): void {
    this.#edited = true;
    this.#saveSoon();
  }

  /** To be called after any other change to the draft. */
  changed(): void {
    this.#takeText();
    this.#keep();
    this.#saveSoon();
    this.listener.changed();
  }

  setPictures(pictures: Pictures): void {
    this.pictures = pictures;
    this.shelf.setPictures(this.draft, pictures);
    this.changed();
  }

  changeSettings(change: Partial<Settings>): void {
    this.draft.settings = { ...this.draft.settings, ...change };
    // What is allowed belongs to one manuscript, so the next draft does not start with it.
    this.#ofBrowser.write("settings", { ...this.draft.settings, allow: undefined });
    // A setting alone makes no draft of the sample, and no copy of another tab's draft.
    if (this.draft.savedAt > 0 && !this.#isBorrowed) this.changed();
  }

  #saveSoon(): void {
    if (this.#timer) return;
    this.#timer = setTimeout(() => void this.save(), DELAY);
    if (this.state !== "unsaved") this.state = "saving";
    this.listener.changed();
  }

  async save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#takeText();
    const isSafe = await this.shelf.flush();
    const settled = this.draft.savedAt > 0 ? "saved" : "untouched";
    this.state = !isSafe ? "unsaved" : this.#timer ? "saving" : settled;
    // The draft may have become a copy.
    this.#markPlace();
    this.listener.changed();
  }

  /** For when the page may be about to close. Gives false if that would lose something. */
  saveAtOnce(): boolean {
    this.#takeText();
    const isSafe = this.shelf.rescue();
    void this.save();
    return isSafe;
  }
}
