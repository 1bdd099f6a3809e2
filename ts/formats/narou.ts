// 小説家になろう: base and reading have at most 10 characters each. Kana in brackets after kanji or
// Latin letters is ruby, unless a bar stands before the bracket. It has no emphasis, so writers use
// a dot as ruby.

import { graphemes } from "../encoding/slice.ts";
import { NOWHERE, rubyOrDots, text } from "../model/nodes.ts";
import { JOINER, type LineFormat, overLimits, runOf, whole } from "./line-format.ts";
import { conversionReport } from "./reports.ts";

const KANA = "[ぁ-ゖァ-ヺーゝゞヽヾ・ 　]";
const LETTER = String.raw`[\p{sc=Han}A-Za-zＡ-Ｚａ-ｚ]`;
const BASE = `${whole(String.raw`[^|｜《》\p{M}]`)}{1,10}`;
const READING = `[(（《](?<kana>${KANA}{1,10})[)）》]`;
const IMAGE = String.raw`i\d+\|\d+`;

const NOTATION = [
  `<(?<image>${IMAGE})>`,
  `(?<literal><)${JOINER}(?=${JOINER}*${IMAGE}>)`,
  "[|｜](?<bracket>[(（《])",
  `(?:[|｜](?<base>${BASE}?)|(?<run>${runOf(LETTER, 10)}))${READING}`,
  // After the above, since a bar belongs to the first reading that follows it.
  `[|｜](?<barred>${BASE})《(?<reading>[^《》]{1,10})》`,
];

/** A bracket that the site could take for ruby, or that a bar of the text stands before. */
const RISKY = new RegExp(
  `《|(?<=[|｜])[(（]|(?<=${whole(LETTER)}|[|｜]${BASE})[(（](?=${KANA}+[)）》])`,
  "gu",
);
/** A bar that a reading in round brackets has used up. */
const SPENT_BAR = new RegExp(`[|｜](?=${BASE}[(（]${KANA}{1,10}[)）])`, "gu");
const BEFORE_IMAGE = new RegExp(`<(?=${JOINER}*${IMAGE}>)`, "g");

export const narou: LineFormat = {
  pattern: new RegExp(NOTATION.join("|"), "gu"),
  node({ image, literal, bracket, barred, reading, base, run, kana }) {
    if (image) return { type: "narou_image", id: image.slice(1), ...NOWHERE };
    return literal || bracket
      ? text(literal ?? bracket)
      : rubyOrDots(barred ?? base ?? run, reading ?? kana);
  },
  text: (value) => value.replace(RISKY, "｜$&").replace(BEFORE_IMAGE, `<${JOINER}`),
  ruby: (base, reading) => `｜${base}《${reading}》`,
  emphasis: (value) =>
    graphemes(value)
      .map((each) => `｜${each}《・》`)
      .join(""),
  native: (node) => (node.type === "narou_image" ? `<i${node.id}>` : undefined),
  flaws(line) {
    const content = line.replace(SPENT_BAR, "《");
    return [
      ...overLimits(content, 10, 10),
      ...[...content.matchAll(/[|｜][^|｜《》]{1,10}《[^《》]{1,10}》/g)]
        .filter(([typed]) => /[&"<>]/.test(typed))
        .map(([typed]) => conversionReport("ruby-unsafe-character", { typed })),
    ];
  },
};
