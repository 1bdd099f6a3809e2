// The scheduling of slow rules, with one that doubts each letter that the work has only once.

import fc from "fast-check";
import { expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { GramCounts } from "../../ts/proof/gram-counts.ts";
import { paced, UNHURRIED } from "../../ts/proof/pace.ts";
import { Proofreader } from "../../ts/proof/proofreader.ts";
import { sentencesOf } from "../../ts/proof/typos/sentences.ts";
import { holds, using } from "../helpers.js";

function proofreaderOf(doc) {
  const computed = [];
  const rule = {
    code: "lone-letter",
    grams: ({ text }) => Int32Array.from(text, (letter) => letter.charCodeAt(0)),
    suspects(prose, _, recall) {
      for (const piece of prose.text.split("。")) recall(piece, () => computed.push(piece));
      return (count) =>
        prose.find(/[あ-お]/g, (letter) => (count(letter.charCodeAt(0)) === 1 ? undefined : null));
    },
  };
  const buffer = bufferOf(doc);
  const proofreader = new Proofreader(buffer, [], {});
  buffer.analysis.watcher = proofreader;
  proofreader.addSlow([rule], {});
  const found = () =>
    proofreader
      .report()
      .lines.flatMap(({ line, found }) => found.map(({ start }) => buffer.offsetOf(line) + start));
  const all = () => {
    proofreader.advance(UNHURRIED);
    return found();
  };
  return {
    proofreader,
    computed,
    found,
    all,
    step: (near = 0) => proofreader.advance(paced(buffer, near, 0)),
  };
}

test("a finding comes and goes with the counts of other lines, and ママ excuses it", () =>
  using("あい\nいう\nえ［＃「え」はママ］", (doc) => {
    const { all } = proofreaderOf(doc);
    expect(all()).toEqual([0, 4]);
    doc.edit({ start: 3, end: 4, text: "あ" });
    expect(all()).toEqual([1, 4]);
  }));

test("the lines near the cursor come first, and nothing before all is counted", () =>
  using("あ\nか\nい\nき\nう\nく\nか\nあ", (doc) => {
    const { proofreader, step, found } = proofreaderOf(doc);
    const seen = new Set();
    do {
      step(4);
      for (const offset of found()) seen.add(doc.text[offset]);
    } while (!proofreader.isDone);
    expect([...seen]).toEqual(["う", "い"]);
  }));

test("a long line is taken in pieces, and an edit computes only its own", () =>
  using("朝。昼。夜", (doc) => {
    const { computed, step, all } = proofreaderOf(doc);
    for (const _ of [1, 2, 3]) step();
    expect(computed).toEqual(["朝", "昼"]);
    all();
    doc.edit({ start: 2, end: 2, text: "真" });
    all();
    expect(computed).toEqual(["朝", "昼", "夜", "真昼"]);
  }));

test("edits between any steps end as a fresh check does", () => {
  const text = fc
    .array(
      fc.constantFrom(..."あいうえお。\n\n", "字《あ》", "\n底本：あ\n", "［＃ここから太字］"),
      { maxLength: 12 },
    )
    .map((pieces) => pieces.join(""));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), text, fc.nat(8)), { maxLength: 8 });
  holds(
    fc.property(text, edits, (first, changes) =>
      using(first, (doc) => {
        const { proofreader, step, found } = proofreaderOf(doc);
        for (const [at, length, typed, steps] of changes) {
          for (let count = 0; count < steps; count++) step();
          const start = at % (doc.text.length + 1);
          doc.edit({ start, end: Math.min(doc.text.length, start + length), text: typed });
        }
        do step();
        while (!proofreader.isDone);
        expect(found()).toEqual(using(doc.text, (fresh) => proofreaderOf(fresh).all()));
      }),
    ),
    100,
  );
});

test("counts outlast the growth of their table", () => {
  const counts = new GramCounts();
  const keys = Array.from({ length: 20_000 }, (_, index) => Math.imul(index, 0x01000193));
  for (const [index, key] of keys.entries()) {
    counts.add(key, 1 + (index % 3));
    counts.add(key, -1);
  }
  expect(keys.map((key) => counts.get(key))).toEqual(keys.map((_, index) => index % 3));
});

test("an edit in text without full stops leaves its later pieces as they were", () => {
  const kanji = (at) => String.fromCharCode(0x4e00 + ((at * 7919) % 5000));
  const line = Array.from({ length: 2000 }, (_, at) => `${kanji(at)}に`).join("");
  const [before, after] = [line, `あ${line}`].map((each) =>
    sentencesOf(each, []).map(({ text }) => text),
  );
  expect(before.join("")).toBe(line);
  expect(Math.max(...before.map(({ length }) => length))).toBeLessThanOrEqual(300);
  expect(after.slice(2)).toEqual(before.slice(2));
});
