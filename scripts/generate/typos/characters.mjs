// Makes characters.bin from extracted works.

import { importTypeScript } from "../../build/import-typescript.mjs";
import { candidateTables } from "./candidates.mjs";
import { countGrams } from "./count.mjs";
import { fitLevels } from "./kneser-ney.mjs";
import { roomIn, storeLevels } from "./store.mjs";
import { symbolsOf } from "./symbols.mjs";

const { packParts } = await importTypeScript("ts/proof/typos/layout.ts");

const MOST_BYTES = 8_300_000;
/** For the header, the alphabet and the codebooks. */
const SMALL_PARTS = 120_000;

/** An n-gram is considered if it is in `least` places far apart. As many are kept as fit, or `most`. */
export function buildCharacters(works, { least = 4, most } = {}) {
  const symbols = symbolsOf(works);
  const { alphabet, folds, text } = symbols;
  const levels = countGrams(text, alphabet.length, least);
  const tables = candidateTables(works, symbols, levels[1]);
  const taken = Object.values(tables).reduce(
    (sum, { byteLength }) => sum + byteLength,
    SMALL_PARTS,
  );
  fitLevels(levels, most ?? roomIn(MOST_BYTES - taken));
  return packParts({ alphabet, folds, ...storeLevels(levels), ...tables });
}
