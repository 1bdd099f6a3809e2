// Computes data/characters.bin, data/readings.bin and the ranker's weights from a full clone of
// aozorahack/aozorabunko_text, which Aozora Bunko's volunteers typed.
//
// TUNING is a folder of works, named by their numbers, on which the thresholds are set. Each SCORED is
// another such folder, or a JSON file of slips. The tables see none of those works.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { importTypeScript } from "../../build/import-typescript.mjs";
import { worksIn } from "../../check/support/inputs.mjs";
import { buildCharacters } from "./characters.mjs";
import { extractWork, numberOf } from "./extract.mjs";
import { fit, SCANNING } from "./fit.mjs";
import { isSetAside, revisedIn, withoutHeldOut } from "./held-out.mjs";
import { buildReadings } from "./readings.mjs";
import { fitTyping } from "./typing.mjs";

const [clone, tuningFolder, ...others] = process.argv.slice(2);
if (!tuningFolder) {
  console.error("Usage: node scripts/generate/typos/all.mjs CLONE TUNING [SCORED…]");
  process.exit(2);
}
const { openTypos, sealed, TYPO_FILES } = await importTypeScript("ts/proof/typos/files.ts");
const root = fileURLToPath(new URL("../../..", import.meta.url));

const numbersIn = (path) =>
  path.endsWith(".json")
    ? JSON.parse(readFileSync(path, "utf8")).map(({ work }) => String(work))
    : worksIn(path).map(numberOf);
const tuned = new Set(numbersIn(tuningFolder));
const scored = new Set([...revisedIn(clone), ...tuned, ...others.flatMap(numbersIn)]);

const works = worksIn(join(clone, "cards")).map(extractWork);
const tuning = works.filter(({ id }) => tuned.has(id));
if (tuning.length === 0) throw new Error(`No file in ${tuningFolder} has the number of a work.`);
const training = withoutHeldOut(works, scored);
console.log(`Learning from ${training.length} of ${works.length} works.`);

const files = { characters: buildCharacters(training), readings: sealed(buildReadings(training)) };
mkdirSync(join(root, "data"), { recursive: true });
for (const [name, bytes] of Object.entries(files)) {
  writeFileSync(join(root, "data", TYPO_FILES[name]), bytes);
  console.log(`${TYPO_FILES[name]}: ${bytes.length} bytes`);
}

const data = openTypos(files);
const unseen = works.filter(({ id }) => isSetAside(id) && !scored.has(id));
const weights = {
  scanning: fit(data, unseen, tuning, SCANNING),
  typing: fitTyping(data, unseen, tuning),
};
const path = join(root, "ts/proof/typos/weights.json");
writeFileSync(path, JSON.stringify(weights));
const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
execFileSync(process.execPath, [biome, "format", "--write", path], { cwd: root, stdio: "inherit" });
