// node scripts/check/fonts.mjs FONT…: sets a word in each variable font, and weighs its ink.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { toPdf } from "../../dist/book.js";

const PDF = "out/variable.pdf";
const run = (command, ...args) => execFileSync(command, [...args, PDF], { maxBuffer: 2 ** 26 });

async function inkOf(font, mark) {
  const text = `${mark}${"Hamburg ".repeat(100).trim()}${mark}`;
  const { bytes, pages } = await toPdf(text, { font, from: "markdown", title: "題" });
  writeFileSync(PDF, bytes);
  const pixels = run("pdftoppm", "-gray", "-r", "200", "-f", String(pages));
  return pixels.reduce((ink, pixel) => ink + 255 - pixel, 0);
}

for (const font of process.argv.slice(2))
  test(`${font} gives a regular and a true bold`, async () => {
    const regular = await inkOf(font, "");
    assert.match(String(run("pdffonts")), /-W400 +CID (TrueType|Type 0C) .* yes +yes +yes/);
    const bold = await inkOf(font, "**");
    assert.match(String(run("pdffonts")), /-W700 +CID (TrueType|Type 0C) .* yes +yes +yes/);
    assert.ok(bold > 1.3 * regular, `${bold} against ${regular}`);
  });
