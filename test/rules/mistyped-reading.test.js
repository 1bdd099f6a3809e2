import { expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { safeFixes } from "../../ts/assist/safe-fixes.ts";
import { locate } from "../../ts/proof/diagnostics.ts";
import { packLibrary } from "../../ts/proof/rules/library/library.ts";
import { installedTypos } from "../../ts/proof/typos/installed.ts";
import { applyEdits } from "../../ts/syntax/edit.ts";
import { using } from "../helpers.js";

const rules = ["mistyped-reading"];
const SLIP = "　提灯《ちょうさん》を消す。";
const hints = (doc, options) => doc.diagnostics({ rules, ...options }).map(({ hint }) => hint);

test("it names the likely reading", () =>
  expect(using(SLIP, hints)).toEqual(["Did you mean 《ちょうちん》?"]));

// biome-ignore format: a table
test.each([
  [SLIP, "　提灯《ちょうちん》を消す。"],
  ["　提灯《ちょうさん》［＃「提灯」に傍点］。", "　提灯《ちょうちん》［＃「提灯」に傍点］。"],
])("%s has a fix that is only offered", (text, fixed) =>
  using(text, (doc) => {
    const [buffer, proofing] = [bufferOf(doc), { rules, typos: installedTypos() }];
    const [{ fix }] = locate(buffer, proofing, { start: 0, end: text.length });
    expect(applyEdits(text, fix.edits())).toBe(fixed);
    expect(safeFixes(buffer, proofing)).toEqual([]);
  }),
);

test.each([
  "　提灯《ちょうさん》［＃「提灯《ちょうさん》」はママ］を消す。",
  "　提灯《ちょうさん》［＃ルビの「ちょうさん」はママ］を消す。",
  "　提灯《ちょうさん》［＃「ちょうさん」はママ］を消す。",
  "　提灯《ちょうさん》［＃「提灯」はママ］を消す。",
  "　桜《さぐら》［＃「桜」はママ］の花。",
  "　提灯《ママ》を消す。",
  "　魔物《オーク》と本気《まじ》で戦う強敵《とも》。",
])("it leaves %s alone", (text) => expect(using(text, hints)).toEqual([]));

test("a reading that the work has three times is meant, until one goes", () =>
  using(`${SLIP}\n`.repeat(3), (doc) => {
    expect(hints(doc)).toEqual([]);
    doc.edit({ start: 0, end: SLIP.length, text: "" });
    expect(hints(doc)).toHaveLength(2);
  }));

test.each([
  [["提灯\tちょうちん\t9"], "unlikely-reading"],
  [["学校\tがっこう\t9"], "mistyped-reading"],
])("with a library of %j, the one finding is %s", (readings, code) => {
  const empty = { stamp: 0, pairs: new Uint32Array(), counts: new Uint16Array(), confusions: [] };
  const library = packLibrary({ ...empty, readings });
  const found = using(SLIP, (doc) => doc.diagnostics({ rules, library }));
  expect(found.map((each) => each.code)).toEqual([code]);
});
