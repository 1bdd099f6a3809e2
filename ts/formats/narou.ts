// 小説家になろう: base and reading have at most 10 characters each. Kana in brackets after kanji is
// ruby, unless a bar stands before the bracket. It has no emphasis, so writers use a dot as ruby.

import { emphasis, ruby, text } from "../model/nodes.ts";
import type { LineFormat } from "./line-format.ts";

const KANA = "[ぁ-ゖァ-ヺーゝゞヽヾ・ 　]";
const BASE = "[|｜](?<base>[^|｜《》]{1,10}?)";
const KANJI = String.raw`(?<!\p{sc=Han})(?<kanji>\p{sc=Han}{1,10})`;
const READING = `[(（《](?<kana>${KANA}{1,10})[)）》]`;

/** A bracket that the site could take for ruby, or that a bar of the text stands before. */
const RISKY = new RegExp(
  String.raw`《|(?<=[|｜])[(（]|(?<=\p{sc=Han}|[|｜][^|｜《》]{1,10})[(（](?=${KANA}+[)）》])`,
  "gu",
);

export const narou: LineFormat = {
  pattern: new RegExp(
    `[|｜](?<literal>[(（《])|[|｜](?<barred>[^|｜《》]{1,10})《(?<reading>[^《》]{1,10})》|(?:${BASE}|${KANJI})${READING}`,
    "gu",
  ),
  node({ literal, barred, reading, base, kanji, kana }) {
    if (literal) return text(literal);
    const [under, over] = [barred ?? base ?? kanji, reading ?? kana];
    return over === "・".repeat([...under].length) ? emphasis(under) : ruby(under, over);
  },
  text: (value) => value.replace(RISKY, "｜$&"),
  ruby: (base, reading) => `｜${base}《${reading}》`,
  emphasis: (value) => value.replace(/./gu, "｜$&《・》"),
};
