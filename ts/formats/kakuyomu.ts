// Kakuyomu: a base has at most 20 characters and a reading 50, and a bar before 《 makes it text.

import { emphasis, ruby, text } from "../model/nodes.ts";
import type { LineFormat } from "./line-format.ts";

export const kakuyomu: LineFormat = {
  pattern:
    /[|｜](?<literal>《)|《《(?<dotted>[^《》]+)》》|(?:[|｜](?<base>[^|｜《》]{1,20})|(?<!\p{sc=Han})(?<kanji>\p{sc=Han}{1,20}))《(?<reading>[^《》]{1,50})》/gu,
  node: ({ literal, dotted, base, kanji, reading }) =>
    literal ? text(literal) : dotted ? emphasis(dotted) : ruby(base ?? kanji, reading),
  text: (value) => value.replaceAll("《", "｜《"),
  ruby: (base, reading) => `｜${base}《${reading}》`,
  emphasis: (value) => `《《${value}》》`,
};
