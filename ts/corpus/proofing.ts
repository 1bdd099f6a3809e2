import type { Settings } from "../files/settings.ts";
import type { Proofing } from "../proof/proofreading.ts";
import { openLibrary } from "./library-index.ts";

export const proofingOf = ({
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
