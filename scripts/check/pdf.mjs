// Prints books through the installed browser, and reads them back with Poppler.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PDFDict, PDFDocument, PDFName } from "@cantoo/pdf-lib";

const run = (command, ...args) =>
  execFileSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 26 });

function print(text, ...flags) {
  execFileSync(process.execPath, ["dist/cli.js", "book", "-", "-o", "out/check.pdf", ...flags], {
    input: text,
    stdio: "pipe",
  });
  const pages = run("pdftotext", "-raw", "out/check.pdf", "-").split("\f").slice(0, -1);
  return pages.map((page) => page.replace(/\s/g, ""));
}

test("a book has its pages on the proper sides, contents, heads and bookmarks", async () => {
  const pages = print(
    "霧の朝\n山田\n\n第一章\n　甲の文。\n［＃改丁］\n第二章\n　乙の文。\n［＃改見開き］\n　丙の文。\n［＃改見開き］\n　丁の文。\n",
  );
  const numberOf = (words) => pages.findIndex((page) => page.includes(words)) + 1;
  assert.deepEqual(
    ["山田", "目次", "甲の文", "乙の文", "丙の文", "丁の文"].map(numberOf),
    [1, 3, 5, 7, 8, 10],
  );
  assert.match(pages[2], /第一章第二章57$/);
  assert.match(pages[6], /7第二章/);
  assert.equal(pages[8], "");
  assert.match(
    run("pdfinfo", "out/check.pdf"),
    /Title: +霧の朝\nAuthor: +山田.*297\.6\d* x 419\.5/s,
  );
  assert.doesNotMatch(run("pdffonts", "out/check.pdf"), / no +(yes|no) +(yes|no) /);
  const { catalog } = await PDFDocument.load(readFileSync("out/check.pdf"));
  const bookmark = catalog
    .lookup(PDFName.of("Outlines"), PDFDict)
    .lookup(PDFName.of("Last"), PDFDict);
  assert.equal(bookmark.lookup(PDFName.of("Title")).decodeText(), "第二章");
  assert.equal(catalog.getViewerPreferences().getReadingDirection(), "R2L");
});

for (const flags of [[], ["--paper", "a4", "--landscape"], ["--paper", "b6", "--horizontal"]])
  test(`a page holds its grid, with ruby or without: ${flags.join(" ")}`, () => {
    const pages = print(
      `${"田《た》".repeat(1500)}${"田".repeat(2100)}`,
      "--grid",
      "40x30",
      "--title",
      "題",
      ...flags,
    );
    assert.deepEqual(
      pages.slice(2).map((page) => page.match(/田/g).length),
      [1200, 1200, 1200],
    );
  });
