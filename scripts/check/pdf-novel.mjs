// node scripts/check/pdf-novel.mjs TOOL NOVEL: a long novel's lines are solid, and its PDF is made
// quickly, in little memory, and in time that grows with its length. It needs PyPI's pymupdf.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { convert } from "../../dist/formats.js";
import { argument } from "./support/inputs.mjs";
import { faultsOf, measure } from "./support/pdfs.mjs";

const tool = argument("node scripts/check/pdf-novel.mjs TOOL NOVEL");
const work = process.argv[3];
const PROBES = ["usage", "peak-memory"].flatMap((name) => ["--import", `./bench/${name}.mjs`]);

/** CPU time depends less on what else the machine does than the clock's time. */
function cost(input, output) {
  const args = [...PROBES, "dist/cli.cjs", "book", input, "-o", output];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  assert.equal(status, 0, stderr);
  return { time: Number(stdout), memory: Number(stderr.trim().split("\n").at(-1)) };
}

const bestOfThree = (output) =>
  Array.from({ length: 3 }, () => cost(work, output)).sort((a, b) => a.time - b.time)[0];

const [pdf, epub] = ["out/novel.pdf", "out/novel.epub"].map(bestOfThree);

test("nothing is lost, and at least 85 % of the full lines are solid", async (t) => {
  for await (const [, score] of measure(tool, [{ work, pdf: "out/novel.pdf" }])) {
    t.diagnostic(JSON.stringify(score));
    assert.deepEqual(faultsOf(score), []);
    assert.ok(score.solid >= 0.85);
    assert.ok(score.hanging > 0);
  }
});

test("the PDF takes at most 5 times as long as the EPUB, in under 400 MB", (t) => {
  t.diagnostic(JSON.stringify({ pdf, epub }));
  assert.ok(pdf.time <= 5 * epub.time);
  assert.ok(pdf.memory < 400);
});

test("ten times the text takes at most twelve times as long", async (t) => {
  const { text } = await convert(readFileSync(work), { to: "aozora" });
  const [start, end] = [text.lastIndexOf("-----\n") + 6, text.lastIndexOf("\n底本：")];
  assert.ok(start < end && end - start > 0.9 * text.length);
  writeFileSync("out/tenfold.txt", text.slice(start, end).repeat(10));
  const tenfold = cost("out/tenfold.txt", "out/tenfold.pdf");
  t.diagnostic(JSON.stringify(tenfold));
  assert.ok(tenfold.time <= 12 * pdf.time);
});
