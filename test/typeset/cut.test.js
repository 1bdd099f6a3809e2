import fc from "fast-check";
import { expect, test } from "vitest";
import { cut } from "../../ts/typeset/pages/cut.ts";
import { holds } from "../helpers.js";

const line = (id, more) => ({
  type: "strip",
  breadth: 1,
  pieces: [{ type: "anchor", id, along: 0, across: 0.5 }],
  ...more,
});
const lines = (ids) => [...ids].map((id) => line(id));
const heading = (id) => line(id, { keepWithNext: true, headings: [{ level: 2, text: id, id }] });
const figure = (id, breadth) => line(id, { type: "figure", breadth });
const columns = (items) => ({ type: "columns", count: 2, start: 0, length: 9, step: 10, items });
const BLANK = { type: "strip", breadth: 1, pieces: [] };
const BREAK = { type: "column_break" };

const idOf = ({ strip }) => strip.pieces[0]?.id ?? "_";
const pages = (items, divided) =>
  cut(items, 4, 1, divided).map(({ slots }) => slots.map(idOf).join(""));
const places = (items) =>
  cut(items, 4, 1).map(({ slots }) =>
    slots.map((slot) => `${idOf(slot)}${slot.along / 10}${slot.across}`).join(" "),
  );

test("a heading moves to the page of its first line, past blank lines too", () => {
  expect(pages([...lines("abc"), heading("H"), ...lines("de")])).toEqual(["abc", "Hde"]);
  expect(pages([...lines("ab"), heading("H"), BLANK, line("c")])).toEqual(["ab", "H_c"]);
  expect(pages([...lines("ab"), heading("H"), ...lines("cd")])).toEqual(["abHc", "d"]);
  expect(pages([...lines("ab"), heading("H"), figure("F", 2)])).toEqual(["ab", "HF"]);
  expect(pages([...lines("ab"), heading("H"), columns([heading("I"), line("c")])])).toEqual([
    "ab",
    "HIc",
  ]);
});

test("a heading that is too long to keep with its text starts a page", () => {
  const long = [heading("H"), heading("I"), BLANK, BLANK];
  expect(pages([...lines("abc"), ...long, line("d")])[0]).toBe("abc");
});

test("spacing is dropped at the top of a page, and a writer's blank line is not", () => {
  expect(pages([...lines("abcd"), { ...BLANK, spacing: true }, line("e")])).toEqual(["abcd", "e"]);
  expect(pages([...lines("abcd"), BLANK, line("e")])).toEqual(["abcd", "_e"]);
  expect(pages([...lines("abcd"), BLANK])).toEqual(["abcd"]);
});

test("a picture that does not fit moves on, and the text fills its page", () => {
  expect(pages([...lines("ab"), figure("F", 3), ...lines("cde")])).toEqual(["abcd", "Fe"]);
  expect(pages([...lines("ab"), figure("F", 3), figure("G", 1), line("c")])).toEqual(["abc", "FG"]);
  expect(pages([...lines("ab"), figure("F", 3), heading("H"), line("c")])).toEqual([
    "ab",
    "F",
    "Hc",
  ]);
});

test("改段 leads to the next column, or leaves a line where there is none", () => {
  expect(pages([line("a"), BREAK, line("b")], true)).toEqual(["a", "b"]);
  expect(places([line("a"), BREAK, line("b")])).toEqual(["a00 b02"]);
});

test("段組み fills its page, and its last columns end together", () => {
  expect(places([...lines("ab"), columns(lines("cdefghi")), line("j")])).toEqual([
    "a00 b01 c02 d03 e12 f13",
    "g00 h01 i10 j02",
  ]);
});

test("every strip is placed once, within its page, and lines keep their order", () => {
  const leaf = fc.record({
    type: fc.constantFrom("strip", "strip", "strip", "figure", "column_break"),
    breadth: fc.integer({ min: 0, max: 6 }),
    keepWithNext: fc.boolean(),
  });
  const { flow } = fc.letrec((tie) => ({
    flow: fc.array(fc.oneof({ maxDepth: 2 }, leaf, leaf, tie("flow").map(columns))),
  }));
  const property = fc.property(flow, fc.boolean(), (shapes, divided) => {
    const all = [];
    const numbered = (item) => {
      if (item.items) return { ...item, items: item.items.map(numbered) };
      return item.type === "column_break" ? item : line(all.push(item.type) - 1, item);
    };
    const slots = cut(shapes.map(numbered), 4, 1, divided).flatMap((column) => column.slots);
    const ids = slots.map(idOf);
    expect(ids.toSorted((a, b) => a - b)).toEqual([...all.keys()]);
    const isLine = (id) => all[id] === "strip";
    expect(ids.filter(isLine)).toEqual([...all.keys()].filter(isLine));
    for (const { across, strip } of slots) expect(across + strip.breadth).toBeLessThanOrEqual(4);
  });
  holds(property, 300);
});
