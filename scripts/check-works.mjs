// Every work parses without ERROR or MISSING, its leaves give back its text, and it renders.

import { readFileSync } from "node:fs";
import { load } from "../dist/toolkit.js";
import { argument, worksIn } from "./works.mjs";

const files = worksIn(argument("node scripts/check-works.mjs FOLDER"));
const aozora = await load({ runtime: "wasm" });

function leavesCover(tree, length) {
  const cursor = tree.walk();
  let covered = 0;
  for (let more = true; more; ) {
    if (cursor.gotoFirstChild()) continue;
    if (cursor.startIndex === covered) covered = cursor.endIndex;
    while (more && !cursor.gotoNextSibling()) more = cursor.gotoParent();
  }
  cursor.delete();
  return covered === length;
}

let failed = 0;
for (const file of files) {
  try {
    const doc = aozora.parse(readFileSync(file));
    if (doc.tree.rootNode.hasError) throw new Error("its tree has an error");
    if (!leavesCover(doc.tree, doc.text.length)) throw new Error("its leaves leave a gap");
    doc.toHtml();
    doc.dispose();
  } catch (error) {
    console.error(`${file}: ${error.message}`);
    failed++;
  }
}
console.log(`${files.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
