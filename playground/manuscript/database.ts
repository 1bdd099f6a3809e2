// The drafts in IndexedDB, which has room for many novels and can compare and write in one step.

import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import type { Draft, Pictures } from "./draft.ts";

/** Each call rejects if the browser has no database, or no room in it. */
export interface Database {
  all(): Promise<Draft[]>;
  pictures(id: string): Promise<Pictures | undefined>;
  /** Writes nothing, and gives false, if that would overwrite another tab's work. */
  put(draft: Draft, pictures?: Pictures): Promise<boolean>;
  remove(id: string): Promise<void>;
}

interface Schema extends DBSchema {
  drafts: { key: string; value: Draft; indexes: { picturesId: string } };
  pictures: { key: string; value: Pictures };
}

type Writing = IDBPTransaction<Schema, ["drafts", "pictures"], "readwrite">;

/** A browser that never answers must not keep the page from starting. */
const PATIENCE = 8000;

export const isIn = (stored: Draft | undefined, { stamp }: Draft): boolean =>
  stored !== undefined && (stored.stamp === stamp || stored.replaces.includes(stamp));

export const mayReplace = (stored: Draft | undefined, { replaces }: Draft): boolean =>
  stored === undefined || replaces.includes(stored.stamp);

async function dropUnused(transaction: Writing, id: string | undefined): Promise<void> {
  if (id && (await transaction.objectStore("drafts").index("picturesId").count(id)) === 0)
    await transaction.objectStore("pictures").delete(id);
}

export function openDatabase(): Database {
  let connection: IDBPDatabase<Schema> | undefined;
  const connect = async (): Promise<IDBPDatabase<Schema>> => {
    connection ??= await Promise.race([
      openDB<Schema>("aozora-playground", 1, {
        upgrade(database) {
          database
            .createObjectStore("drafts", { keyPath: "id" })
            .createIndex("picturesId", "picturesId");
          database.createObjectStore("pictures");
        },
        terminated() {
          connection = undefined;
        },
      }),
      new Promise<never>((_, reject) => setTimeout(reject, PATIENCE)),
    ]);
    return connection;
  };

  async function writing<Result>(work: (transaction: Writing) => Promise<Result>): Promise<Result> {
    const transaction: Writing = (await connect()).transaction(
      ["drafts", "pictures"],
      "readwrite",
      { durability: "strict" },
    );
    // A lack of room shows only as the transaction ends.
    const [result] = await Promise.all([work(transaction), transaction.done]);
    return result;
  }

  return {
    all: async () => (await connect()).getAll("drafts"),
    pictures: async (id) => (await connect()).get("pictures", id),
    put: (draft, pictures) =>
      writing(async (transaction) => {
        const [drafts, albums] = [
          transaction.objectStore("drafts"),
          transaction.objectStore("pictures"),
        ];
        const stored = await drafts.get(draft.id);
        if (isIn(stored, draft)) return true;
        if (!mayReplace(stored, draft)) return false;
        if (pictures && draft.picturesId && !(await albums.getKey(draft.picturesId)))
          await albums.put(pictures, draft.picturesId);
        await drafts.put(draft);
        await dropUnused(transaction, stored?.picturesId);
        return true;
      }),
    remove: (id) =>
      writing(async (transaction) => {
        const stored = await transaction.objectStore("drafts").get(id);
        await transaction.objectStore("drafts").delete(id);
        await dropUnused(transaction, stored?.picturesId);
      }),
  };
}
