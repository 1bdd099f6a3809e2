// Kakuyomu: a base has at most 20 characters and a reading 50, and a bar before 《 makes it text.

import { emphasis, rubyOrDots, text } from "../model/nodes.ts";
import { type LineFormat, overLimits, runOf, whole } from "./line-format.ts";

export const kakuyomu: LineFormat = {
  pattern: new RegExp(
    `[|｜](?<literal>《)|《《(?<dotted>[^《》]+)》》|(?:[|｜](?<base>${whole(String.raw`[^|｜《》\p{M}]`)}{1,20})|(?<kanji>${runOf(String.raw`\p{sc=Han}`, 20)}))《(?<reading>[^《》]{1,50})》`,
    "gu",
  ),
  node: ({ literal, dotted, base, kanji, reading }) =>
    literal ? text(literal) : dotted ? emphasis(dotted) : rubyOrDots(base ?? kanji, reading),
  text: (value) => value.replaceAll("《", "｜《"),
  ruby: (base, reading) => `｜${base}《${reading}》`,
  emphasis: (value) => `《《${value}》》`,
  flaws: (content) => overLimits(content, 20, 50),
};
