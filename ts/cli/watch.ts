import { realpathSync, watch } from "node:fs";
import { basename, dirname } from "node:path";
import { settled } from "../assist/settled.ts";

const SETTLE_MS = 40;

/** Watches the folder, since many editors save by putting a new file in the old one's place. */
export function onSave(file: string, handle: () => Promise<void>): void {
  const path = realpathSync(file);
  const run = settled(handle, SETTLE_MS);
  watch(dirname(path), (_, name) => {
    if (name === null || name === basename(path)) run();
  });
}
