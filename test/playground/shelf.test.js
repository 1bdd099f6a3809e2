import fc from "fast-check";
import { expect, test } from "vitest";
import { claimsFor } from "../../playground/manuscript/claims.ts";
import { isIn, mayReplace } from "../../playground/manuscript/database.ts";
import { newDraft } from "../../playground/manuscript/draft.ts";
import { notesIn } from "../../playground/manuscript/notes.ts";
import { Session } from "../../playground/manuscript/session.ts";
import { Shelf } from "../../playground/manuscript/shelf.ts";
import { holds } from "../helpers.js";

function storage(isFull = () => false) {
  const items = Object.create({
    getItem: (key) => items[key] ?? null,
    setItem(key, value) {
      if (isFull()) throw new Error("QuotaExceededError");
      items[key] = value;
    },
    removeItem: (key) => delete items[key],
  });
  return items;
}

/** Its tabs share a database, a localStorage and, if `locks` is set, the knowledge of who has what. */
function browser({ locks = true } = {}) {
  const [drafts, owners] = [new Map(), new Map()];
  const full = { database: false, local: false };
  const local = storage(() => full.local);

  async function tab(ofTab = storage()) {
    let [text, closed] = ["", false];
    const database = {
      all: async () => structuredClone([...drafts.values()]),
      pictures: async () => undefined,
      async put(draft) {
        if (full.database || closed) throw new Error("QuotaExceededError");
        const stored = drafts.get(draft.id);
        if (isIn(stored, draft)) return true;
        return mayReplace(stored, draft) && Boolean(drafts.set(draft.id, draft));
      },
      remove: async (id) => void drafts.delete(id),
    };
    const take = async (id) => !closed && owners.set(id, owners.get(id) ?? ofTab).get(id) === ofTab;
    const locked = {
      take,
      made() {},
      has: (id) => owners.get(id) === ofTab,
      isElsewhere: async (id) => !(await take(id)),
      keepOnly(ids) {
        for (const [id, owner] of owners)
          if (owner === ofTab && !ids.includes(id)) owners.delete(id);
      },
    };
    const [notes, own] = [notesIn(() => (closed ? undefined : local)), notesIn(() => ofTab)];
    const shelf = new Shelf(database, notes, locks ? locked : claimsFor(undefined, own));
    const host = { sample: "見本", text: () => text, show: (chapter) => (text = chapter.text) };
    const session = new Session(host, shelf, notes, own);
    await session.start();
    await session.save();
    return {
      session,
      text: host.text,
      write(more) {
        text = more;
        session.edited();
      },
      /** The database gets no time to answer. */
      async close() {
        const isSafe = session.saveAtOnce();
        closed = true;
        await session.save();
        locked.keepOnly([]);
        return isSafe;
      },
      async reload() {
        await this.close();
        return tab(ofTab);
      },
    };
  }

  async function texts() {
    const reader = await tab();
    const all = await reader.session.shelf.list();
    await reader.close();
    return all.map(({ chapters }) => chapters[0].text).sort();
  }
  return { tab, texts, full, local, drafts };
}

test("the sample is no draft until it is changed, but its settings are remembered", async () => {
  const { tab, texts } = browser();
  const first = await tab();
  first.session.changeSettings({ dialect: "web" });
  expect((await first.reload()).session.draft.settings.dialect).toBe("web");
  expect(await texts()).toEqual([]);
});

test.each([true, false])("the last keystroke outlives a reload (locks: %s)", async (locks) => {
  const { tab, texts } = browser({ locks });
  const first = await tab();
  first.write("一");
  await first.session.save();
  first.write("一二");
  expect((await first.reload()).text()).toBe("一二");
  expect(await texts()).toEqual(["一二"]);
});

test.each([true, false])("a second tab writes a copy (locks: %s)", async (locks) => {
  const { tab, texts } = browser({ locks });
  const first = await tab();
  first.write("甲");
  await first.session.save();
  const second = await tab();
  expect(second.text()).toBe("甲");
  second.write("乙");
  await first.close();
  await second.session.save();
  expect((await second.reload()).text()).toBe("乙");
  expect(await texts()).toEqual(["乙", "甲"]);
});

test("a draft that another tab has is not deleted", async () => {
  const { tab, texts } = browser();
  const first = await tab();
  first.write("甲");
  await first.session.save();
  const { shelf, draft } = (await tab()).session;
  expect(await shelf.remove(draft.id)).toBe(false);
  await first.close();
  expect(await shelf.remove(draft.id)).toBe(true);
  expect(await texts()).toEqual([]);
});

test("without the database, localStorage keeps the draft until there is room", async () => {
  const { tab, full, drafts, local } = browser();
  full.database = true;
  const first = await tab();
  first.write("甲");
  await first.session.save();
  expect(first.session.state).toBe("saved");
  const again = await first.reload();
  expect(again.text()).toBe("甲");
  full.database = false;
  await again.session.save();
  expect([...drafts.values()].map(({ chapters }) => chapters[0].text)).toEqual(["甲"]);
  expect(Object.keys(local).filter((key) => key.includes("rescued"))).toEqual([]);
});

test("with no storage at all, a draft is held and leaving is questioned", async () => {
  const { tab, full } = browser();
  full.database = full.local = true;
  const { session, write, close } = await tab();
  write("甲");
  await session.open(newDraft([{ file: "", text: "" }], session.lastSettings()));
  expect(session.state).toBe("unsaved");
  expect((await session.shelf.list())[0].chapters[0].text).toBe("甲");
  expect(await close()).toBe(false);
});

test("a picture that the database refuses is not called saved", async () => {
  const { tab, full } = browser();
  full.database = true;
  const { session } = await tab();
  session.setPictures({ cover: Uint8Array.of(1), files: new Map() });
  await session.save();
  expect(session.state).toBe("unsaved");
});

test("the released page's draft is taken once, and again if that page changes it", async () => {
  const { tab, texts, local } = browser();
  local.setItem("aozora-playground-draft", '{"霧《きり》"}');
  const first = await tab();
  expect(first.text()).toBe('{"霧《きり》"}');
  first.write("改稿");
  expect((await first.reload()).text()).toBe("改稿");
  local.setItem("aozora-playground-draft", "続き");
  expect(await texts()).toEqual(["改稿", "続き"]);
});

test("whatever tabs do, all that was typed is in some draft", async () => {
  const step = fc.tuple(
    fc.nat(2),
    fc.constantFrom("type", "type", "save", "reload", "replace", "switch", "fill"),
  );
  await holds(
    fc.asyncProperty(fc.boolean(), fc.array(step, { maxLength: 30 }), async (locks, steps) => {
      const { tab, texts, full } = browser({ locks });
      const [tabs, typed] = [[], []];
      for (const [index, [at, action]] of steps.entries()) {
        tabs[at] ??= await tab();
        const { session, write, text, close } = tabs[at];
        if (action === "type") write(text() + typed[typed.push(`<${index}>`) - 1]);
        if (action === "save") await session.save();
        if (action === "reload") tabs[at] = await tabs[at].reload();
        if (action === "replace") tabs[at] = await close().then(() => tab());
        if (action === "fill") full.database = !full.database;
        if (action === "switch") {
          await session.save();
          await session.open((await session.shelf.list()).at(-1) ?? session.draft);
        }
      }
      for (const each of tabs) await each?.close();
      full.database = false;
      const kept = (await texts()).join();
      expect(typed.filter((word) => !kept.includes(word))).toEqual([]);
    }),
    300,
  );
});
