import type { Settings } from "../files/settings.ts";
import type { Proofing } from "../proof/proofreading.ts";
import { wantsTypos } from "../proof/rules/catalog.ts";
import { installedTypos } from "../proof/typos/installed.ts";
import { openLibrary } from "./library-index.ts";

/** Without the set `typos`, whose fixes are never certain. */
export const fixingOf = ({
  rules,
  allow,
  orthography,
  vertical,
  library,
  queries,
}: Settings): Proofing => ({
  queries,
  rules,
  allow,
  orthography,
  vertical,
  library: library === undefined ? undefined : openLibrary(library),
});

export const proofingOf = (settings: Settings): Proofing => ({
  ...fixingOf(settings),
  typos: wantsTypos(settings.rules) ? installedTypos() : undefined,
});
