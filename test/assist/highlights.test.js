import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { flatten } from "../../ts/assist/highlights.ts";
import { holds, notation, SAMPLE, using } from "../helpers.js";

const scm = (name) => readFileSync(`queries/${name}.scm`, "utf8");
const spans = (list) => list.map(({ name, start, end }) => `${start}-${end} ${name}`).sort();

test("highlights are the captures of highlights.scm", () => {
  const agree = (text) =>
    using(text, (doc) => {
      // A later pattern takes back the errors in a legend or colophon.
      const captures = doc.query(scm("highlights"));
      const excused = captures.filter(
        ({ name, type }) => name === "markup.raw.block" && /stray|look/.test(type),
      );
      const kept = captures.filter(
        ({ start, type }) => !excused.some((each) => each.start === start && each.type === type),
      );
      expect(spans(doc.highlights())).toEqual(spans(kept));
    });
  agree(SAMPLE);
  holds(fc.property(notation(120), agree), 30);
});

test("a range gives the captures that overlap it", () => {
  using(SAMPLE, (doc) => {
    const range = { start: 300, end: 380 };
    const expected = doc
      .highlights()
      .filter(({ start, end }) => start < range.end && end > range.start);
    expect(expected.length).toBeGreaterThan(5);
    expect(doc.highlights(range)).toEqual(expected);
  });
});

test("flattening lets the innermost capture win", () => {
  const flat = using("空［＃「空」に傍点］", (doc) => flatten(doc.highlights()));
  expect(spans(flat)).toEqual(["1-4 attribute", "4-5 markup.quote", "5-10 attribute"]);
});

test("folds are the captures of folds.scm that span lines", () => {
  using(SAMPLE, (doc) => {
    const captured = doc.query(scm("folds")).filter(({ text }) => text.slice(0, -1).includes("\n"));
    expect(doc.folds().map(({ kind, start, end }) => [kind, start, end])).toEqual(
      captured.map(({ type, start, end }) => [type, start, end]),
    );
    expect(doc.folds()[0]).toMatchObject({ kind: "legend", startLine: 5, endLine: 16 });
  });
});
