import fc from "fast-check";
import { expect, test } from "vitest";
import { regress } from "../../scripts/generate/typos/regression.mjs";
import { bufferOf } from "../../ts/api/document.ts";
import { safeFixes } from "../../ts/assist/safe-fixes.ts";
import { locate } from "../../ts/proof/diagnostics.ts";
import { KINDS } from "../../ts/proof/typos/edits.ts";
import { FEATURES, OWN_FEATURES } from "../../ts/proof/typos/features.ts";
import { installedTypos } from "../../ts/proof/typos/installed.ts";
import WEIGHTS from "../../ts/proof/typos/weights.json" with { type: "json" };
import { wordAround } from "../../ts/proof/typos/word-around.ts";
import { applyEdits, shiftedEdits } from "../../ts/syntax/edit.ts";
import { holds, using } from "../helpers.js";

const ON = { rules: ["likely-typo"], typos: installedTypos() };
const SLIP = "　それは義埋にも言えることではなかった。";

/** Each finding's words, and the text after its fix. */
const found = (text, options) =>
  using(text, (doc) => {
    const buffer = bufferOf(doc);
    return locate(buffer, { ...ON, ...options }, { start: 0, end: text.length })
      .filter(({ code }) => code === "likely-typo")
      .map(({ args, fix, on }) => [
        args.subject,
        args.better,
        applyEdits(text, shiftedEdits(fix.edits(), buffer.offsetOf(on))),
      ]);
  });

// biome-ignore format: a table
test.each([
  ["a kanji of like shape", SLIP, "義埋", "義理"],
  ["a voicing mark", "　彼はしぱらく黙っていた。", "しぱらく", "しばらく"],
  ["two characters swapped", "　彼は上着のポッケトから手紙を出した。", "ポッケト", "ポケット"],
])("%s is named by its word, and repaired", (_, text, typed, meant) => {
  expect(found(text)).toEqual([[typed, meant, text.replace(typed, meant)]]);
  expect(found(text.replace(typed, meant))).toEqual([]);
});

test.each([
  "義埋《ぎり》",
  "義《ぎ》埋《り》",
  "義埋［＃「義埋」に傍点］",
  "義［＃太字］埋［＃太字終わり］",
])("notation hides no slip, and survives its repair: %s", (written) => {
  const text = SLIP.replace("義埋", written);
  expect(found(text)).toEqual([["義埋", "義理", text.replaceAll("埋", "理")]]);
});

test.each([
  "義埋［＃「義埋」はママ］",
  "義埋［＃「埋」はママ］",
  "義［＃「義」はママ］埋",
  "義埋［＃「義埋」に「ママ」の注記］",
  "義埋［＃「義埋」に「（ママ）」の注記］",
  "［＃注記付き］義埋［＃「ママ」の注記付き終わり］",
  "義埋《ママ》",
  "義埋（ママ）",
])("ママ vouches for the text: %s", (written) => {
  expect(found(SLIP.replace("義埋", written))).toEqual([]);
});

test("--fix never applies a guess", () => {
  expect(using(SLIP, (doc) => safeFixes(bufferOf(doc), ON))).toEqual([]);
});

test("a text in old kanji is offered the old form", () => {
  const text = "　それは經驗のある者には當然の結諭であつた。彼は學枝へ行つた。";
  expect(found(text).map(([, better]) => better)).toContain("學校");
});

const USES = ["義埋に", "その義埋に", "は義埋に", "の義埋を"].map((words) => `　${words}。\n`);

test("what a work has again and again, it means", () => {
  expect(found(`${USES.join("").repeat(8)}${SLIP}`)).toEqual([]);
});

test("with the set novel, an extra kana is found", () => {
  const text = "　そんなことは誰も知らなかたった。";
  expect(found(text, { rules: ["typos", "novel"] }).map(([, , fixed]) => fixed)).toEqual([
    "　そんなことは誰も知らなかった。",
  ]);
});

test("after any edits, the findings are those of a fresh open", () => {
  const piece = fc.constantFrom(SLIP, ...USES, "義理に", "しぱらく", "。", "\n", "《ぎり》", "𠮷");
  const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), text), { maxLength: 8, size: "max" });
  const options = { rules: ["typos"] };
  const property = fc.property(edits, (changes) =>
    using(`${SLIP}\n${USES.join("")}`, (doc) => {
      for (const [at, length, text] of changes) {
        doc.diagnostics(options);
        const start = at % (doc.text.length + 1);
        doc.edit({ start, end: Math.min(doc.text.length, start + length), text });
        expect(doc.diagnostics(options)).toEqual(
          using(doc.text, (fresh) => fresh.diagnostics(options)),
        );
      }
    }),
  );
  holds(property, 60);
});

test("a lone particle is shown with the word before it", () => {
  expect(wordAround("今日か休みだ", 2, 3, "が")).toEqual([0, 3]);
});

test.each([
  ["SEやPM", 2, "EやP"],
  ["😀や😀", 2, "😀や😀"],
  ["や、", 0, "や、"],
])("a letter too many in %s is shown with its neighbours", (line, at, shown) => {
  expect(line.slice(...wordAround(line, at, at + 1, ""))).toBe(shown);
});

test.each(Object.entries(WEIGHTS))("the weights for %s fit the features", (_, { kinds }) => {
  expect(Object.keys(kinds)).toEqual(KINDS);
  for (const weights of Object.values(kinds))
    expect(weights).toHaveLength(FEATURES.length + OWN_FEATURES.length);
});

test("the regression recovers the odds of its examples", () => {
  const example = (x, isSlip, weight) => ({ kind: 0, features: [1, x], isSlip, weight });
  const [[bias, slope]] = regress(
    [example(0, 1, 1e4), example(0, 0, 4e4), example(1, 1, 2e4), example(1, 0, 1e4)],
    1,
  );
  expect(bias).toBeCloseTo(Math.log(1 / 4), 2);
  expect(slope).toBeCloseTo(Math.log(8), 2);
});
