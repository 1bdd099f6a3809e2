// Makes books with the command and the installed fonts, and reads them back with Poppler and qpdf.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readPdf } from "./support/poppler.mjs";

const PDF = "out/check.pdf";

const run = (command, ...args) =>
  execFileSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 26 });

const book = (input, flags, env) =>
  spawnSync(process.execPath, ["dist/cli.js", "book", "-", "-o", PDF, ...flags], {
    input,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C", ...env },
  });

/** Every book must be a sound file, whose fonts are embedded subsets that map back to Unicode. */
function print(text, ...flags) {
  const { status, stderr } = book(text, flags);
  assert.equal(status, 0, stderr);
  run("qpdf", "--check", PDF);
  const read = readPdf(PDF);
  for (const font of read.fonts.trim().split("\n").slice(2))
    assert.match(font, / CID .* yes +yes +yes /);
  return { ...read, stderr };
}

const STORY =
  "霧の朝\n山田\n\n第一章\n　甲の文。\n［＃改丁］\n第二章\n　乙の文。\n［＃改見開き］\n　丙の文。\n［＃改見開き］\n　丁の文。\n";

test("a book has its pages on the proper sides, contents, heads and bookmarks", () => {
  const { pages, info } = print(STORY);
  const numberOf = (words) => pages.findIndex((page) => page.includes(words)) + 1;
  assert.deepEqual(
    ["山田", "目次", "甲の文", "乙の文", "丙の文", "丁の文"].map(numberOf),
    [1, 3, 5, 7, 8, 10],
  );
  assert.match(pages[2], /第一章.*第二章/);
  assert.match(pages[2], /5.*7/);
  assert.equal(pages[6], "第二章乙の文。7");
  assert.match(pages[7], /8霧の朝|霧の朝8/);
  assert.equal(pages[8], "");
  assert.match(info, /Title: +霧の朝\nAuthor: +山田.*297\.6\d* x 419\.5/s);
  const { outlines } = JSON.parse(run("qpdf", "--json", "--json-key=outlines", PDF));
  assert.deepEqual(
    outlines.map(({ title, destpageposfrom1 }) => `${title} ${destpageposfrom1}`),
    ["第一章 5", "第二章 7"],
  );
  assert.match(run("qpdf", "--json", "--json-key=qpdf", PDF), /"\/Direction": "\/R2L"/);
});

for (const [flags, counts] of [
  ["--paper bunko", [1200, 1200, 1200]],
  ["--paper a4 --landscape", [1200, 1200, 1200]],
  ["--paper b6 --horizontal", [1200, 1200, 1200]],
  ["--paper 182x257 --columns 2", [2400, 1200]],
])
  test(`a page holds its grid, with ruby or without: ${flags}`, () => {
    const text = `${"田《た》".repeat(1500)}${"田".repeat(2100)}`;
    const { pages } = print(text, "--grid", "40x30", "--title", "題", ...flags.split(" "));
    assert.deepEqual(
      pages.slice(2).map((page) => page.match(/田/g).length),
      counts,
    );
  });

test("a printer's body has bleed, whole sheets, a number on each page, and only opaque grey", () => {
  const flags = "--print --paper 128x182 --first-page 3 --cover docs/editor.png".split(" ");
  const { pages, info } = print(`${STORY}［＃図（docs/editor.png）入る］\n`, ...flags);
  assert.equal(pages.length % 4, 0);
  assert.match(pages[0], /霧の朝/);
  for (const [index, page] of pages.entries()) assert.ok(page.includes(index + 3), page);
  assert.match(info, /MediaBox: +0\.00 +0\.00 +379\.84 +532\.91/);
  assert.match(info, /TrimBox: +8\.50 +8\.50 +371\.34 +524\.41/);
  const images = run("pdfimages", "-list", PDF).trim().split("\n").slice(2);
  assert.equal(images.length, 1);
  assert.match(images[0], / image .* gray /);
});

test("a reading that is longer than a line costs no other line", () => {
  const lines = Array.from({ length: 64 }, (_, index) => `　行${index}番。`);
  const text = lines.toSpliced(20, 0, `　字《${"よ".repeat(200)}》`).join("\n");
  const shown = print(text, "--title", "題").pages.join("");
  assert.deepEqual(
    lines.filter((line) => !shown.includes(line.trim())),
    [],
  );
  assert.equal(shown.match(/よ/g).length, 200);
});

for (const [kind, font, embedded] of [
  ["a CFF collection", "Noto Serif CJK JP", /NotoSerifCJKjp\S* +CID Type 0C/],
  ["TrueType", "IPAexMincho", /IPAexMincho\S* +CID TrueType/],
  ["a Japanese name", "BIZ UD明朝", /BIZUDMincho\S* +CID TrueType/],
  [
    "a file",
    "node_modules/@expo-google-fonts/noto-serif-jp/400Regular/NotoSerifJP_400Regular.ttf",
    /NotoSerifJP\S* +CID TrueType/,
  ],
])
  test(`copied text is the source's, and the same bytes come again: ${kind}`, () => {
    const prose = "「“長い”――雨……」と、𠮟った（ｶﾅ）。";
    const flags = ["--font", font, "--title", "題"];
    const { pages, fonts } = print(prose, ...flags);
    assert.match(fonts, embedded);
    assert.ok(pages.join("").includes(prose), pages.join(""));
    const first = readFileSync(PDF);
    print(prose, ...flags);
    assert.ok(first.equals(readFileSync(PDF)));
  });

test("a character that no font has is reported with its line", () => {
  assert.match(print("　甲。\n　乙\u{10fffd}。\n").stderr, /:2: no font has .*U\+10FFFD/);
});

test("with no Japanese font, it says what to install", {
  skip: process.platform !== "linux",
}, () => {
  const none = "out/no-fonts";
  const env = { HOME: none, XDG_DATA_HOME: none, XDG_DATA_DIRS: none, WSL_DISTRO_NAME: "" };
  const { status, stderr } = book("　甲。", [], env);
  assert.equal(status, 1);
  assert.match(stderr, /No Japanese font was found.*noto/is);
});
