// node scripts/generate/library-tables.mjs CARDS [ERRATA.json…]
//
// Computes two tables from aozorahack/aozorabunko_text, which Aozora Bunko's volunteers typed: what
// each gaiji is called, and which kanji its 底本では notes say were printed for which. Works that have
// a slip in one of the JSON files give no confusions, so that scores on those slips are fair.

import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { importTypeScript } from "../build/import-typescript.mjs";
import { argument, worksIn } from "../check/support/inputs.mjs";

const files = worksIn(argument("node scripts/generate/library-tables.mjs CARDS [ERRATA.json…]"));
const scored = new Set(
  process.argv
    .slice(3)
    .flatMap((file) => JSON.parse(readFileSync(file, "utf8")).map(({ work }) => work)),
);
const {
  bodyOf,
  descriptionKey,
  descriptionOf,
  inJisX0208,
  loadBackend,
  locateGaiji,
  parseLines,
  textOf,
} = await importTypeScript(
  "ts/reader/annotation.ts",
  "ts/notation/gaiji-descriptions.ts",
  "ts/encoding/jis.ts",
  "ts/encoding/input.ts",
  "ts/syntax/load.ts",
  "ts/document/text-buffer.ts",
);
const { engine } = await loadBackend(undefined, false);

/** A description is a character's if that has this many times the uses of all its rivals. */
const MAJORITY = 4;
/** These say nothing of a shape. */
const VAGUE = /※|〓|不[明可]|欠字|^.?$|[上前後]の|読み|底本|[0-9]-[0-9]/u;

const count = (map, key, inner) =>
  map.set(key, (map.get(key) ?? new Map()).set(inner, (map.get(key)?.get(inner) ?? 0) + 1));
const ranked = (counts) => [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));

const [characters, spellings, confusions] = [new Map(), new Map(), new Set()];
for (const file of files) {
  for (const line of parseLines(engine, textOf(readFileSync(file)))) {
    for (const node of line.ofType("gaiji")) {
      const [{ value }, description] = [locateGaiji(line, node), descriptionOf(line, node)];
      const key = descriptionKey(description);
      if (value === undefined || inJisX0208(value) || VAGUE.test(key) || description.includes("※"))
        continue;
      count(characters, key, value);
      count(spellings, value, description);
    }
    if (scored.has(basename(file).split("_")[0])) continue;
    for (const node of line.ofType("correction", "note")) {
      const [, right = "", printed = ""] =
        /^「(.+?)」は、?底本では、?「(.+?)」/.exec(bodyOf(line, node).replace(/《.*?》|｜/g, "")) ??
        [];
      const differences =
        right.length === printed.length
          ? [...right].flatMap((each, at) =>
              each === printed[at] ? [] : [[each, printed[at]].sort().join("")],
            )
          : [];
      // Two differences that are each other's are a transposition.
      if (differences.length <= 2 && differences[0] !== differences[1])
        for (const pair of differences) if (/^[一-鿿]{2}$/.test(pair)) confusions.add(pair);
    }
  }
}

function owner(description) {
  const [[character, uses], ...rivals] = ranked(characters.get(descriptionKey(description)));
  return uses >= MAJORITY * rivals.reduce((sum, [, count]) => sum + count, 0)
    ? character
    : undefined;
}

const rows = [...spellings].flatMap(([character, counts]) => {
  const own = ranked(counts)
    .map(([description]) => description)
    .filter((description) => owner(description) === character);
  return own
    .filter(
      (description, at) =>
        own.findIndex((each) => descriptionKey(each) === descriptionKey(description)) === at,
    )
    .map((description, at) => `${description}\t${character}${at > 0 ? "\t" : ""}`);
});
writeFileSync("ts/notation/gaiji-descriptions.json", `${JSON.stringify(rows.sort(), null, 2)}\n`);

const byFirst = new Map();
for (const [first, second] of [...confusions].sort())
  byFirst.set(first, (byFirst.get(first) ?? first) + second);
writeFileSync("ts/corpus/confusions.json", `${JSON.stringify([...byFirst.values()], null, 2)}\n`);
console.log(`${rows.length} descriptions, ${confusions.size} confusions`);
