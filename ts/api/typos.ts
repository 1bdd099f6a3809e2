import type { TypoData } from "../proof/rules/rule.ts";
import { openTypos } from "../proof/typos/files.ts";
import { installedTypos } from "../proof/typos/installed.ts";

/** By the bytes of the characters, since a caller may write the option anew for each call. */
const opened = new WeakMap<Uint8Array, { readings: Uint8Array; data: TypoData }>();

/** The files that the caller gave, or else the package's. */
export function typosOf(given: TypoData | undefined): TypoData {
  if (given === undefined) return installedTypos();
  const { characters, readings } = Object(given) as Partial<TypoData>;
  if (!(characters instanceof Uint8Array && readings instanceof Uint8Array))
    throw new TypeError("typos must hold characters and readings, each a Uint8Array.");
  const known = opened.get(characters);
  if (known?.readings === readings) return known.data;
  const data = openTypos(given);
  opened.set(characters, { readings, data });
  return data;
}
