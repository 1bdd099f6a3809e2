// npm run bench -- NOVELS [WORKS]: each is a folder of Aozora Bunko text files.

import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { load } from "../dist/toolkit.js";
import { worksIn } from "../scripts/check/support/inputs.mjs";
import { commands } from "./commands.mjs";
import { diffs } from "./diff.mjs";
import { edits } from "./edits.mjs";
import { bundle, command } from "./footprint.mjs";
import { keystrokes } from "./keystroke.mjs";
import { books, queries } from "./library.mjs";
import { page } from "./page.mjs";
import { pdfs } from "./pdf.mjs";
import { startReference } from "./reference.mjs";
import { reparse } from "./reparse.mjs";
import { scaling } from "./scaling.mjs";
import { throughput } from "./throughput.mjs";
import { typos } from "./typos.mjs";

const given = process.argv.slice(2);
const [novelFolder, workFolder] =
  given.length > 0 ? given : ["../shared/novels", "../shared/works"];
if (!existsSync(novelFolder)) {
  console.error(
    "Usage: npm run bench -- NOVELS [WORKS]. See docs/performance.md for where to get them.",
  );
  process.exit(2);
}

const best = await load();
const runtimes = best.runtime === "native" ? [best, await load({ runtime: "wasm" })] : [best];

function read(file) {
  const doc = best.parse(readFileSync(file));
  doc.dispose();
  return doc.text;
}

const novels = worksIn(novelFolder)
  .map(read)
  .map((text) => ({ name: text.split(/[\r\n]/, 1)[0], texts: [text] }));
const works = workFolder ? worksIn(workFolder).map(read) : [];
const library = works.length > 0 ? [{ name: `${works.length} works`, texts: works }] : [];

const wanted = (part) => process.env.ONLY?.split(",").includes(part) ?? true;

console.log(`Node ${process.version} on ${cpus()[0].model}`);
const reference = await startReference();
if (wanted("keystroke")) await keystrokes(novels, reference);
if (wanted("parse")) await throughput([...novels, ...library], runtimes, reference);
if (wanted("edits")) {
  await edits(novels, runtimes, reference);
  if (best.runtime === "native") reparse(novels, best);
}
reference.stop();
if (wanted("typos")) await typos(novels, best);
if (wanted("footprint")) {
  command([novelFolder, workFolder].filter(Boolean).flatMap(worksIn));
  await bundle();
}
const byLength = novels.toSorted((a, b) => b.texts[0].length - a.texts[0].length);
const [longest] = byLength;
if (wanted("books") && workFolder) books(workFolder);
if (wanted("pdf")) pdfs(novels);
if (wanted("queries") && workFolder) queries(workFolder);
if (wanted("page")) await page(best, longest);
if (wanted("scaling")) scaling(longest);
if (wanted("commands")) await commands();
if (wanted("diff")) await diffs(byLength);
