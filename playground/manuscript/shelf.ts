// Keeps the drafts. A version is never overwritten by one that does not descend from it: that one
// becomes a copy. What the database has not taken yet is held here, and rescued to localStorage,
// which alone can be written as a page closes.

import { v4 as uuid, v5 as uuidOf } from "uuid";
import { composeKana } from "../../ts/encoding/input.ts";
import type { Claims } from "./claims.ts";
import { type Database, isIn } from "./database.ts";
import type { Settings } from "./desk.ts";
import { chapterOf, type Draft, newDraft, type Pictures } from "./draft.ts";
import type { Notes } from "./notes.ts";

interface Rescued {
  draft: Draft;
  /** Its tab had the right to write it. */
  claimed: boolean;
}

const RESCUED = "rescued-";
/** Up to 0.2.0 there was one draft, and this was its plain text. It is left for those pages. */
const [RELEASED, RELEASED_TAKEN] = ["draft", "draft-taken"];

export class Shelf {
  onCopied: (draft: Draft) => void = () => {};
  readonly #database: Database;
  readonly #notes: Notes;
  readonly #claims: Claims;
  /** The drafts that the database lacks, each with the key under which it is rescued. */
  readonly #waiting = new Map<Draft, string>();
  readonly #pictures = new Map<string, Pictures>();
  readonly #waitingPictures = new Set<string | undefined>();
  /** The drafts that another tab had when they were opened here. */
  readonly #borrowed = new WeakSet<Draft>();
  #open?: Draft;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(database: Database, notes: Notes, claims: Claims) {
    this.#database = database;
    this.#notes = notes;
    this.#claims = claims;
  }

  /** Takes in what closed tabs have left. Gives the released page's draft, if that is new. */
  async recover(settings: Settings): Promise<Draft | undefined> {
    const keys = this.#notes.keys().filter((key) => key.startsWith(RESCUED));
    const stored = keys.length > 0 ? await this.#stored() : [];
    for (const key of keys) {
      const { draft, claimed } = this.#notes.read<Rescued>(key) ?? {};
      if (!draft) continue;
      if (stored.some((each) => isIn(each, draft))) this.#notes.remove(key);
      else if (!claimed || !(await this.#claims.isElsewhere(draft.id))) {
        // Its tab may still be open, and must not share a key with this one.
        this.#notes.remove(key);
        this.#waiting.set(draft, RESCUED + uuid());
        this.rescue();
      }
    }
    const text = this.#notes.text(RELEASED);
    const mark = text && uuidOf(new TextEncoder().encode(text), uuidOf.URL);
    if (!text || this.#notes.read(RELEASED_TAKEN) === mark) return void (await this.flush());
    const released = newDraft([chapterOf("", composeKana(text))], settings);
    this.keep(released);
    if (await this.flush()) this.#notes.write(RELEASED_TAKEN, mark);
    return released;
  }

  #stored(): Promise<Draft[]> {
    return this.#database.all().catch(() => []);
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => {});
    return done;
  }

  /** The newest first. */
  list(): Promise<Draft[]> {
    return this.#inTurn(async () => {
      const stored = await this.#stored();
      const waiting = [...this.#waiting.keys()];
      const current = stored.filter(
        ({ stamp }) => !waiting.some(({ replaces }) => replaces.includes(stamp)),
      );
      const byStamp = new Map([...current, ...waiting].map((draft) => [draft.stamp, draft]));
      return [...byStamp.values()].sort((a, b) => b.savedAt - a.savedAt);
    });
  }

  /** Gives false if another tab has the draft, so that a change will make a copy. */
  open(draft: Draft): Promise<boolean> {
    this.#open = draft;
    return this.#inTurn(async () => {
      const isElsewhere = await this.#claims.isElsewhere(draft.id);
      if (isElsewhere) this.#borrowed.add(draft);
      this.#letGo();
      return !isElsewhere;
    });
  }

  #letGo(): void {
    const drafts = [...this.#waiting.keys(), ...(this.#open ? [this.#open] : [])];
    this.#claims.keepOnly(drafts.map(({ id }) => id));
  }

  async picturesOf({ picturesId }: Draft): Promise<Pictures> {
    const found =
      picturesId &&
      (this.#pictures.get(picturesId) ??
        (await this.#database.pictures(picturesId).catch(() => undefined)));
    if (found) this.#pictures.set(picturesId, found);
    return found || { files: new Map() };
  }

  setPictures(draft: Draft, pictures: Pictures): void {
    draft.picturesId = pictures.cover || pictures.files.size > 0 ? uuid() : undefined;
    if (!draft.picturesId) return;
    this.#pictures.set(draft.picturesId, pictures);
    this.#waitingPictures.add(draft.picturesId);
  }

  /** Notes that the draft has changed. `flush` or `rescue` then stores it. */
  keep(draft: Draft): void {
    if (this.#borrowed.has(draft)) this.#makeCopy(draft);
    else if (draft.savedAt === 0) this.#claims.made(draft.id);
    draft.replaces = [...draft.replaces, draft.stamp];
    draft.stamp = uuid();
    draft.savedAt = Date.now();
    if (!this.#waiting.has(draft)) this.#waiting.set(draft, RESCUED + uuid());
  }

  /** Gives false if closing the page would lose something. */
  flush(): Promise<boolean> {
    return this.#inTurn(async () => {
      // What the database refuses goes on waiting, and is rescued.
      for (const draft of [...this.#waiting.keys()]) await this.#store(draft).catch(() => {});
      this.#letGo();
      return this.rescue();
    });
  }

  async #store(draft: Draft): Promise<void> {
    let version = structuredClone(draft);
    const put = (): Promise<boolean> =>
      this.#database.put(version, this.#pictures.get(version.picturesId ?? ""));
    if (!(await this.#claims.take(draft.id)) || !(await put())) {
      this.#makeCopy(draft);
      version = structuredClone(draft);
      await this.#claims.take(draft.id);
      await put();
    }
    this.#waitingPictures.delete(version.picturesId);
    draft.replaces = draft.replaces.filter((stamp) => !version.replaces.includes(stamp));
    if (draft.stamp === version.stamp) this.#forget(draft);
  }

  #makeCopy(draft: Draft): void {
    Object.assign(draft, { id: uuid(), isCopy: true });
    this.#borrowed.delete(draft);
    this.#claims.made(draft.id);
    this.onCopied(draft);
  }

  #forget(draft: Draft): void {
    const key = this.#waiting.get(draft);
    if (key) this.#notes.remove(key);
    this.#waiting.delete(draft);
  }

  /** Does at once what can be done at once. Gives false if closing the page would lose something. */
  rescue(): boolean {
    return [...this.#waiting]
      .map(([draft, key]) => {
        const rescued: Rescued = { draft, claimed: this.#claims.has(draft.id) };
        return this.#notes.write(key, rescued) && !this.#waitingPictures.has(draft.picturesId);
      })
      .every(Boolean);
  }

  /** Gives false, and does nothing, if another tab has the draft. */
  remove(id: string): Promise<boolean> {
    return this.#inTurn(async () => {
      if (await this.#claims.isElsewhere(id)) return false;
      const waiting = [...this.#waiting.keys()].filter((draft) => draft.id === id);
      for (const draft of waiting) this.#forget(draft);
      await this.#database.remove(id).catch((error: unknown) => {
        if (waiting.length === 0) throw error;
      });
      this.#letGo();
      return true;
    });
  }
}
