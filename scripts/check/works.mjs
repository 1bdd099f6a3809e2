// Every work parses without ERROR or MISSING, its leaves give back its text, it renders,
// and formatting it is idempotent and keeps its page.

import { readFileSync } from "node:fs";
import { load } from "../../dist/toolkit.js";
import { importTypeScript } from "../build/import-typescript.mjs";
import { argument, worksIn } from "./support/inputs.mjs";

const files = worksIn(argument("node scripts/check/works.mjs FOLDER"));
const aozora = await load({ runtime: "wasm" });
const { applyEdits, formatLines, loadBackend, TextBuffer } = await importTypeScript(
  "ts/assist/format.ts",
  "ts/syntax/edit.ts",
  "ts/syntax/load.ts",
  "ts/document/text-buffer.ts",
);
const { engine } = await loadBackend(undefined, false);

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

function format(text) {
  const buffer = new TextBuffer(engine, text);
  const changes = formatLines(buffer);
  buffer.dispose();
  return buffer.lines.map((line, i) => applyEdits(line.source, changes.get(i) ?? [])).join("");
}

function checkFormat(doc) {
  const page = doc.toHtml();
  const once = format(doc.text);
  if (once === doc.text) return;
  if (format(once) !== once) throw new Error("formatting it twice differs from once");
  const formatted = aozora.parse(once);
  if (formatted.toHtml() !== page) throw new Error("formatting changes its page");
  formatted.dispose();
}

let failed = 0;
for (const file of files) {
  try {
    const doc = aozora.parse(readFileSync(file));
    if (doc.tree.rootNode.hasError) throw new Error("its tree has an error");
    if (!leavesCover(doc.tree, doc.text.length)) throw new Error("its leaves leave a gap");
    checkFormat(doc);
    doc.dispose();
  } catch (error) {
    console.error(`${file}: ${error.message}`);
    failed++;
  }
}
console.log(`${files.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
