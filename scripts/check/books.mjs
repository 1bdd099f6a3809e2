// node scripts/check/books.mjs WORKS BOOKS: every ruby, emphasis and heading of a work's page is in
// the book that `book --each` made of it, and no file in that is over 256 KB.

import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { parse } from "parse5";
import { load } from "../../dist/toolkit.js";
import { argument, worksIn } from "./support/inputs.mjs";

const works = argument("node scripts/check/books.mjs WORKS BOOKS");
const aozora = await load();

const classOf = (node) => node.attrs?.find(({ name }) => name === "class")?.value ?? "";
/** A book has its notes elsewhere, and a missing image's description in its place. */
const textOf = (node) =>
  node.nodeName === "rp" || /aozora-note/.test(classOf(node))
    ? ""
    : (node.value ??
      node.attrs?.find(({ name }) => name === "alt")?.value ??
      (node.childNodes ?? []).map(textOf).join(""));

function* facts(node) {
  const kind =
    node.nodeName === "ruby" ? "ruby" : /aozora-(bouten|heading)-\S+/.exec(classOf(node))?.[0];
  if (kind && textOf(node).trim()) yield `${kind} ${textOf(node).replace(/\s/g, "")}`;
  for (const child of node.childNodes ?? []) yield* facts(child);
}

function faultOf(work) {
  const book = join(process.argv[3], relative(works, work).replace(/\.txt$/, ".epub"));
  const files = Object.entries(unzipSync(readFileSync(book)));
  const large = files.find(([name, { length }]) => name.endsWith(".xhtml") && length > 256_000);
  if (large) return `${large[0]} is over 256 KB`;
  const counts = new Map();
  for (const [name, bytes] of files)
    if (name.endsWith(".xhtml"))
      for (const fact of facts(parse(strFromU8(bytes))))
        counts.set(fact, (counts.get(fact) ?? 0) + 1);
  const doc = aozora.parse(readFileSync(work));
  const page = parse(doc.toHtml({ fragment: true, vertical: true }));
  doc.dispose();
  for (const fact of facts(page))
    if (!(counts.set(fact, counts.get(fact) - 1).get(fact) >= 0)) return `lacks ${fact}`;
}

const files = worksIn(works);
const faults = files.flatMap((work) => {
  const fault = faultOf(work);
  return fault ? `${work}: ${fault.slice(0, 200)}` : [];
});
for (const fault of faults) console.error(fault);
console.log(`${files.length - faults.length} passed, ${faults.length} failed`);
process.exitCode = faults.length > 0 ? 1 : 0;
