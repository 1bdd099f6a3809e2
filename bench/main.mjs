// npm run bench -- NOVELS [WORKS [CARDS]]: each is a folder of Aozora Bunko text files.
// It prints the tables of docs/performance.md. ONLY names other parts, or fewer.

import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { load } from "../dist/toolkit.js";
import { worksIn } from "../scripts/check/support/inputs.mjs";
import { commands } from "./commands.mjs";
import { diffs } from "./diff.mjs";
import { edits } from "./edits.mjs";
import { bundle, command } from "./footprint.mjs";
import { keystrokes } from "./keystroke.mjs";
import { books, queries, wholeLibrary } from "./library.mjs";
import { page } from "./page.mjs";
import { pdfs } from "./pdf.mjs";
import { startReference } from "./reference.mjs";
import { reparse } from "./reparse.mjs";
import { limits, scaling } from "./scaling.mjs";
import { throughput } from "./throughput.mjs";
import { typos } from "./typos.mjs";

const given = process.argv.slice(2);
const [novelFolder, workFolder, cardFolder] =
  given.length > 0 ? given : ["../shared/novels", "../shared/works"];
if (!existsSync(novelFolder)) {
  console.error(
    "Usage: npm run bench -- NOVELS [WORKS [CARDS]]. See docs/performance.md for where to get them.",
  );
  process.exit(2);
}

/** The sample of the library is one work in so many. */
const SAMPLE_STEP = 50;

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
const byLength = novels.toSorted((a, b) => b.texts[0].length - a.texts[0].length);
const [longest] = byLength;
const [works, cards] = [workFolder, cardFolder].map((folder) => (folder ? worksIn(folder) : []));

function collections() {
  const sample = cards.filter((_, index) => index % SAMPLE_STEP === 0);
  return [
    [`${works.length} short works`, works],
    [`the sample, ${sample.length} works`, sample],
  ]
    .filter(([, files]) => files.length > 0)
    .map(([name, files]) => ({ name, texts: files.map(read) }));
}

async function withReference(part) {
  const reference = await startReference();
  await part(reference);
  await reference.stop();
}

const lacks = (part, folder) => console.log(`\nThe part ${part} is left out: it needs ${folder}.`);

const DOCUMENTED = {
  parse: () =>
    withReference((reference) => throughput([...byLength, ...collections()], runtimes, reference)),
  keystroke: () => withReference((reference) => keystrokes(byLength, reference)),
  typos: () => typos(byLength, best),
  diff: () => diffs(byLength),
  pdf: () => pdfs(byLength),
  library: () => (cardFolder ? wholeLibrary(cardFolder, cards.length) : lacks("library", "CARDS")),
  download: bundle,
  limits: () => limits(longest),
};

const PARTS = {
  ...DOCUMENTED,
  async edits() {
    await withReference((reference) => edits(byLength, runtimes, reference));
    if (best.runtime === "native") reparse(byLength, best);
  },
  footprint: () => command([...worksIn(novelFolder), ...works]),
  books: () => (workFolder ? books(workFolder) : lacks("books", "WORKS")),
  queries: () => (workFolder ? queries(workFolder) : lacks("queries", "WORKS")),
  page: () => page(best, longest),
  scaling,
  commands,
};

const wanted = process.env.ONLY?.split(",") ?? Object.keys(DOCUMENTED);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(
    `There is no part named "${unknown}". There are: ${Object.keys(PARTS).join(", ")}.`,
  );
  process.exit(2);
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const name of wanted) await PARTS[name]();
