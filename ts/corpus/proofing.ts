import type { Proofing } from "../document/proofreading.ts";
import type { Settings } from "../files/settings.ts";
import { openLibrary } from "./library-index.ts";

export const proofingOf = ({
  rules,
  orthography,
  vertical,
  library,
  queries,
}: Settings): Proofing => ({
  queries,
  rules,
  orthography,
  vertical,
  library: library === undefined ? undefined : openLibrary(library),
});
