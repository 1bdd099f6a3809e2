import { expect, test } from "vitest";
import { drawRule } from "../../ts/pdf/rules.ts";
import { Space } from "../../ts/pdf/space.ts";
import { open, pageOf, write } from "./read.js";

const anchor = (id) => ({ type: "anchor", id, along: 0, across: 0 });
const link = (target) => ({ type: "link", target, along: 10, across: 20, length: 30, breadth: 5 });
const sourceOf = (pdf) => Buffer.from(pdf).toString("latin1");

test("a title and an author stay text", async () => {
  const [title, author] = ["𠮟る) /Title (\\", "山田\r\n>>"];
  const pdf = await open(await write([pageOf([])], { title, author }));
  expect((await pdf.getMetadata()).info).toMatchObject({ Title: title, Author: author });
});

test.each([
  [true, "R2L"],
  [false, "L2R"],
])("with vertical %s, pages turn %s", async (vertical, Direction) => {
  const pdf = await open(await write([pageOf([])], { vertical }));
  expect(await pdf.getViewerPreferences()).toMatchObject({ Direction });
});

test("an even first page still stands alone, since the binding goes by its place", async () => {
  const pdf = await open(await write([pageOf([], true, 4), pageOf([], true, 5)]));
  expect(await pdf.getPageLayout()).toBe("TwoPageRight");
});

test("a viewer shows the pages' own numbers", async () => {
  const pages = [0, 1, 2, 9, 10].map((number) => pageOf([], true, number));
  expect(await (await open(await write(pages))).getPageLabels()).toEqual([
    "i",
    "1",
    "2",
    "9",
    "10",
  ]);
});

test("bookmarks nest by level, and lead to their pages", async () => {
  const bookmarks = [1, 2, 3, 2, 1, 1].map((level, at) => ({
    level,
    text: `章${at}`,
    id: `${at}`,
  }));
  const pages = ["0", "1", "2", "3", "4"].map((id) => pageOf([anchor(id)]));
  const pdf = await open(await write(pages, { bookmarks }));
  const tree = (items) =>
    Promise.all(
      items.map(async ({ title, dest, items }) => [
        title,
        await pdf.getPageIndex(dest[0]),
        ...(await tree(items)),
      ]),
    );
  expect(await tree(await pdf.getOutline())).toEqual([
    ["章0", 0, ["章1", 1, ["章2", 2]], ["章3", 3]],
    ["章4", 4],
  ]);
});

test("links lead to anchors and the web, and to nothing that runs", async () => {
  const targets = ["#注", "https://example.com/(猫)", "#gone", "javascript:1", "file:///a", "b.md"];
  const pdf = await open(await write([pageOf(targets.map(link)), pageOf([anchor("注")])]));
  const [inner, outer, ...others] = await (await pdf.getPage(1)).getAnnotations();
  expect(inner.rect).toEqual([275, 360, 280, 390]);
  expect(await pdf.getPageIndex(inner.dest[0])).toBe(1);
  expect(outer.url).toBe("https://example.com/(%E7%8C%AB)");
  expect(others).toEqual([]);
});

test("for a printer, the sheet has a bleed around its TrimBox, and no links", async () => {
  const pdf = await write([pageOf([link("https://example.com/")])], { bleed: 9, grey: true });
  expect(sourceOf(pdf)).toContain(
    "/MediaBox [0 0 318 418]/BleedBox [0 0 318 418]/TrimBox [9 9 309 409]",
  );
  expect(sourceOf(pdf)).not.toContain("/Annots");
});

test("the same pages give the same bytes, and others get another identifier", async () => {
  const [one, again, other] = await Promise.all(
    ["一", "一", "二"].map((title) => write([pageOf([])], { title })),
  );
  expect(again).toEqual(one);
  const idOf = (pdf) => /\/ID \[<(\w{32})>/.exec(sourceOf(pdf))[1];
  expect(idOf(other)).not.toBe(idOf(one));
});

test("each row of the cross-reference table points at its object", async () => {
  const source = sourceOf(await write([pageOf([anchor("a"), link("#a")])]));
  const table = source.slice(Number(/startxref\n(\d+)/.exec(source)[1]));
  const offsets = Array.from(table.matchAll(/^(\d{10}) 00000 n $/gm), ([, at]) => Number(at));
  expect(offsets).toEqual(
    Array.from(source.matchAll(/^\d+ 0 obj$/gm))
      .sort((a, b) => Number.parseInt(a[0], 10) - Number.parseInt(b[0], 10))
      .map(({ index }) => index),
  );
});

test("a pattern is fitted to its rule, so that both ends are inked", () => {
  const space = new Space({ x: 0, y: 0, vertical: false }, { height: 100, bleed: 0 });
  const draw = (stroke) =>
    drawRule({ along: 0, across: 0, to: { along: 22, across: 0 }, width: 1, stroke }, space);
  // Three dashes and two gaps, and eight dots.
  expect(draw("dashed")).toContain("[5.5 2.75]0 d");
  expect(draw("dotted")).toContain("[0 3.142]0 d");
  expect(draw("wavy")).toMatch(/ 22 100 c S/);
});
