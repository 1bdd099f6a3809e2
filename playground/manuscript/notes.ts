// localStorage and sessionStorage, which a browser may refuse even to name.

export interface Notes {
  keys(): string[];
  text(key: string): string | undefined;
  read<Value>(key: string): Value | undefined;
  /** False if there is no room. */
  write(key: string, value: unknown): boolean;
  remove(key: string): void;
}

function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Pages of one host, and all on the disk, share a storage. */
const PREFIX = "aozora-playground-";

export function notesIn(storage: () => Storage): Notes {
  const text = (key: string): string | undefined =>
    attempt(() => storage().getItem(PREFIX + key)) ?? undefined;
  return {
    keys: () =>
      (attempt(() => Object.keys(storage())) ?? [])
        .filter((key) => key.startsWith(PREFIX))
        .map((key) => key.slice(PREFIX.length)),
    text,
    read: (key) => attempt(() => JSON.parse(text(key) ?? "")) ?? undefined,
    write: (key, value) =>
      attempt(() => {
        storage().setItem(PREFIX + key, JSON.stringify(value));
        return true;
      }) ?? false,
    remove: (key) => attempt(() => storage().removeItem(PREFIX + key)),
  };
}
