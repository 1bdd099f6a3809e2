// Fonts that shape with fallbacks. A face is loaded when a character first needs it.

import { loadHarfBuzz } from "#platform";
import { Failure } from "../../report/report.ts";
import { message } from "../../report/words.ts";
import {
  bestOfEach,
  type Choice,
  choicesFor,
  familiesOf,
  isRoman,
  kindOf,
  SEMIBOLD,
} from "./choose.ts";
import { coverageOf, type OpenFace, openFace } from "./face.ts";
import type { Fonts, Glyph, Variant } from "./font.ts";
import { startShaper, startSubsetter } from "./harfbuzz.ts";
import { fontError } from "./reports.ts";
import { type FontSource, facesIn, readerOf } from "./sfnt.ts";

export interface FontSources {
  /** The first sets the body. The others are its bold, a gothic and fallbacks, the best first. */
  faces: FontSource[];
  /** Asked for only when none of those has a character. */
  others?(): FontSource[];
}

const SELECTOR = /^\p{sc=Han}[\ufe00-\ufe0d\u{e0100}-\u{e01ef}]/u;
/** HarfBuzz sets these with any font. */
const UNDRAWN = /[\s\p{Default_Ignorable_Code_Point}]/gu;
const QUOTE = /[‘’“”]/;
const HIRAGANA_A = 0x3042;
const FAMILIES = { mincho: 0, gothic: 8, monospace: 16 };

const codesOf = (text: string): number[] => Array.from(text, (char) => char.codePointAt(0) ?? 0);

function cached<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, make(key));
    return values.get(key) as Value;
  };
}

const once = <Value>(make: () => Value): (() => Value) => cached<void, Value>(make);

/** The faces of a file that the user chose, which must be usable. */
export function usable(faces: FontSource[], font: string): FontSource[] {
  if (!faces.length) throw new Failure(fontError("font-damaged", { font }));
  const allowed = faces.filter(({ embedding }) => embedding !== "none");
  if (!allowed.length) throw new Failure(fontError("font-not-embeddable", { font }));
  return allowed;
}

/** A box in place of a combining mark would hide its base. */
function withoutMissingMarks(glyphs: Glyph[]): Glyph[] {
  let base = glyphs[0];
  return glyphs.filter((glyph) => {
    if (glyph.text) base = glyph;
    else if (glyph.id === 0) base.simplified = true;
    return glyph.text !== "" || glyph.id !== 0;
  });
}

const sourcesOf = (files: Uint8Array[]): FontSources => ({
  faces: files.flatMap((bytes, index) => usable(facesIn(readerOf(bytes)), `fonts[${index}]`)),
});

export async function loadFonts(given: FontSources | Uint8Array[]): Promise<Fonts> {
  const { faces, others } = Array.isArray(given) ? sourcesOf(given) : given;
  if (!faces.length) {
    const advice = message(
      "Give the bytes of a font file.",
      "フォントファイルの内容を渡してください。",
    );
    throw new Failure(fontError("no-japanese-font", { advice }));
  }
  const wasm = await loadHarfBuzz();
  const [hb, subsetter] = await Promise.all([
    startShaper(wasm.shaper),
    startSubsetter(wasm.subsetter),
  ]);
  const clusters = new Intl.Segmenter("ja");
  const coverage = cached((source: FontSource) => coverageOf(hb, source));
  const opened = cached((source: FontSource) =>
    cached((weight: number) => openFace(hb, subsetter, source, weight)),
  );
  const open = ({ source, weight }: Choice): OpenFace => opened(source)(weight);
  const otherFamilies = once(() => familiesOf(others?.() ?? []));
  const hasVariant = ({ source }: Choice, cluster: string) => {
    const [base, selector] = codesOf(cluster);
    return coverage(source)(base, selector);
  };

  function shaperOf(variant: Variant, vertical: boolean): (text: string) => Glyph[] {
    const choices = choicesFor(faces, variant);
    const plain = choices.find(({ source }) => coverage(source)(HIRAGANA_A)) ?? choices[0];
    // Latin fonts have no vertical forms, and their dashes and marks do not fill a cell.
    const japaneseFirst = [...new Set([plain, ...choices])];
    const romans = choices.filter(({ source }) => isRoman(source));
    const latinFirst = [
      ...new Set([...choices.slice(0, choices.indexOf(plain) + 1), ...romans, ...choices]),
    ];
    const lastResorts = once(() => bestOfEach(otherFamilies(), variant));

    const has = (choice: Choice, text: string) => {
      const codes = codesOf(text);
      return codes.every((code) => coverage(choice.source)(code)) && open(choice).draws(codes[0]);
    };

    const choose = cached((cluster: string): Choice => {
      const order = vertical || cluster >= "\u2010" ? japaneseFirst : latinFirst;
      const drawn = cluster.replace(UNDRAWN, "");
      if (!drawn) return order[0];
      const [base] = codesOf(drawn);
      const composed = codesOf(drawn).length > 1 ? drawn.normalize() : drawn;
      const best = (fits: (choice: Choice) => boolean) =>
        order.find(fits) ?? lastResorts().find(fits);
      return (
        (SELECTOR.test(cluster) && best((choice) => hasVariant(choice, cluster))) ||
        best((choice) => has(choice, composed) || has(choice, drawn)) ||
        best((choice) => has(choice, String.fromCodePoint(base))) ||
        plain
      );
    });

    /** Many Japanese fonts give a whole cell even to the apostrophe of “don’t”. */
    const chooseNarrow = cached((quote: string): Choice => {
      const isNarrow = (choice: Choice) =>
        has(choice, quote) && open(choice).shape(`l${quote}`, false)[1]?.advance < 1;
      return latinFirst.find(isNarrow) ?? choose(quote);
    });

    function shapeRun(text: string, choice: Choice): Glyph[] {
      const glyphs = withoutMissingMarks(open(choice).shape(text, vertical));
      // With no gothic at all, weight is what can set the words apart.
      const heavy =
        variant.bold || (variant.family === "gothic" && kindOf(plain.source) !== "gothic");
      for (const glyph of glyphs) {
        if (SELECTOR.test(glyph.text) && !hasVariant(choice, glyph.text)) glyph.simplified = true;
        if (heavy && choice.weight < SEMIBOLD) glyph.embolden = true;
        if (variant.italic && !choice.source.italic) glyph.slant = true;
      }
      return glyphs;
    }

    return cached((text: string) => {
      if (text.length === 1) return shapeRun(text, choose(text));
      const runs: { text: string; choice: Choice }[] = [];
      const isLatin = !vertical && /[a-z]/i.test(text);
      for (const { segment } of clusters.segment(text)) {
        const choice = isLatin && QUOTE.test(segment) ? chooseNarrow(segment) : choose(segment);
        const last = runs.at(-1);
        if (!vertical && last?.choice === choice) last.text += segment;
        else runs.push({ text: segment, choice });
      }
      return runs.flatMap((run) => shapeRun(run.text, run.choice));
    });
  }

  const shapers: ((text: string) => Glyph[])[] = [];
  return {
    shape(text, variant, vertical) {
      const key = FAMILIES[variant.family] + 4 * +variant.bold + 2 * +variant.italic + +vertical;
      shapers[key] ??= shaperOf({ ...variant }, vertical);
      return shapers[key](text);
    },
  };
}
