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

const made = books.filter(({ pdf }) => existsSync(pdf));
const scores = await measure(tool, made);
const failed = books.filter((book) => {
  const score = scores[made.indexOf(book)] ?? { error: saidOf(book).at(-1) ?? stderr };
  const faults = faultsOf(score);
  if (score.no_glyph && !saidOf(book).some((line) => /no font has/.test(line)))
    faults.push(`no_glyph, unreported: ${score.no_glyph}`);
  if (faults.length > 0) console.error(`${book.work} (${book.pdf}): ${faults.join(", ")}`);
  return faults.length > 0;
});

const total = (name) => scores.reduce((sum, score) => sum + (score[name] ?? 0), 0);
console.log(`${total("pages")} pages, with ${total("no_glyph")} characters that no font has`);
console.log(`${books.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 || books.length === 0 ? 1 : 0;
