// Which tab may write a draft: the one that opened it first.

import type { Notes } from "./notes.ts";

export interface Claims {
  /** False if the draft may be another tab's. */
  take(id: string): Promise<boolean>;
  /** Notes that this tab has just made the draft. */
  made(id: string): void;
  has(id: string): boolean;
  /** True only if another tab is known to have it. */
  isElsewhere(id: string): Promise<boolean>;
  keepOnly(ids: string[]): void;
}

/** A page that is reloaded may let go of its locks a moment after the new one starts. */
const HANDOVER = 400;

function lockedClaims(locks: LockManager): Claims {
  const releases = new Map<string, () => void>();
  const request = (id: string): Promise<boolean> =>
    new Promise((resolve) => {
      if (releases.has(id)) return resolve(true);
      locks
        .request(`aozora-draft-${id}`, { ifAvailable: true }, (lock) => {
          resolve(lock !== null);
          return lock && new Promise<void>((release) => releases.set(id, release));
        })
        // Locks are refused where storage is, and then tabs share nothing.
        .catch(() => resolve(true));
    });
  const take = async (id: string): Promise<boolean> => {
    if (await request(id)) return true;
    await new Promise((resolve) => setTimeout(resolve, HANDOVER));
    return request(id);
  };
  return {
    take,
    made() {},
    has: (id) => releases.has(id),
    isElsewhere: async (id) => !(await take(id)),
    keepOnly(ids) {
      for (const [id, release] of releases)
        if (!ids.includes(id)) {
          releases.delete(id);
          release();
        }
    },
  };
}

/** A page that is served by plain HTTP has no locks, so a tab writes only the drafts that it made. */
function ownClaims(ofTab: Notes): Claims {
  const made = new Set(ofTab.read<string[]>("made"));
  return {
    take: async (id) => made.has(id),
    made: (id) => void ofTab.write("made", [...made.add(id)]),
    has: (id) => made.has(id),
    isElsewhere: async () => false,
    keepOnly() {},
  };
}

export const claimsFor = (locks: LockManager | undefined, ofTab: Notes): Claims =>
  locks ? lockedClaims(locks) : ownClaims(ofTab);
