// In the PDF of each work, nothing is missing or off its page, no font is Type 3, and a character
// that the fonts lack has been reported. It needs PyPI's pymupdf.

import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { worksIn } from "./support/inputs.mjs";
import { faultsOf, measure } from "./support/pdfs.mjs";

const USAGE = `Usage: node scripts/check/pdf-works.mjs TOOL [WORK | FOLDER | -]... [--every N] [--out FOLDER]
TOOL is tools/pdf of the outside data, and - reads a list of works from stdin.`;

const {
  positionals: [tool, ...named],
  values: { every, out },
} = parseArgs({
  allowPositionals: true,
  options: { every: { type: "string", default: "1" }, out: { type: "string", default: "out" } },
});
if (named.length === 0 || !/^[1-9]\d*$/.test(every)) {
  console.error(USAGE);
  process.exit(2);
}

const works = named
  .flatMap((path) => (path === "-" ? readFileSync(0, "utf8").split(/\r?\n/).filter(Boolean) : path))
  .flatMap((path) => (statSync(path).isDirectory() ? worksIn(path) : path))
  .filter((_, index) => index % Number(every) === 0);

// Numbered copies, since works from several folders may share a name.
const folder = join(out, "pdf-works");
rmSync(folder, { recursive: true, force: true });
mkdirSync(join(folder, "texts"), { recursive: true });
const books = works.map((work, index) => {
  const name = `${index}-${basename(work, ".txt")}`;
  const copy = join(folder, "texts", `${name}.txt`);
  copyFileSync(work, copy);
  return { work, copy, pdf: join(folder, `${name}.pdf`) };
});

const { stderr } = spawnSync(
  process.execPath,
  ["dist/cli.js", "book", "--each", join(folder, "texts"), "--to", "pdf", "-o", folder],
  { encoding: "utf8", maxBuffer: 2 ** 28, env: { ...process.env, LC_ALL: "C" } },
);
const saidOf = ({ copy }) => stderr.split("\n").filter((line) => line.includes(`${copy}:`));

let [failed, pages, lacking] = [0, 0, 0];

function judge({ work, pdf }, faults) {
  if (faults.length === 0) return;
  failed++;
  console.error(`${work} (${pdf}): ${faults.join(", ")}`);
}

const isMade = ({ pdf }) => existsSync(pdf);
for (const book of books) if (!isMade(book)) judge(book, [saidOf(book).at(-1) ?? stderr]);
for await (const [book, score] of measure(tool, books.filter(isMade))) {
  const unreported = score.no_glyph && !saidOf(book).some((line) => line.includes("no font has"));
  judge(book, [...faultsOf(score), ...(unreported ? [`no_glyph: ${score.no_glyph}`] : [])]);
  pages += score.pages ?? 0;
  lacking += score.no_glyph ?? 0;
}

console.log(`${pages} pages, with ${lacking} characters that no font has`);
console.log(`${books.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || books.length === 0 ? 1 : 0;
