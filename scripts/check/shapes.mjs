// How many uses of annotations are recognised as a family. The table has the columns uses, works,
// shape and example. Free remarks count as misses, though a note is all that they can be.

import { readFileSync } from "node:fs";
import { load } from "../../dist/toolkit.js";
import { argument } from "./support/inputs.mjs";

const rows = readFileSync(argument("node scripts/check/shapes.mjs TABLE.tsv"), "utf8")
  .trimEnd()
  .split("\n");
const aozora = await load();
const uses = new Map();
for (const row of rows.slice(1)) {
  const [count, , , example = ""] = row.split("\t");
  // ［＃］ and ［＃…］ are how legends name the notation itself.
  if (example === "" || example === "…") continue;
  const doc = aozora.parse(`［＃${example}］`);
  const { type } = doc.tree.rootNode.descendantsOfType("line")[0].namedChildren[0];
  uses.set(type, (uses.get(type) ?? 0) + Number(count));
  doc.dispose();
}

const total = [...uses.values()].reduce((sum, count) => sum + count);
const share = 100 * (1 - ((uses.get("note") ?? 0) + (uses.get("stray") ?? 0)) / total);
console.log([...uses].map(([type, count]) => `${type} ${count}`).join(", "));
console.log(`${share.toFixed(2)} % of ${total} uses are recognised`);
process.exitCode = share >= 99.5 ? 0 : 1;
