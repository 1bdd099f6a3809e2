import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";
import { JAPANESE, pattern } from "../scripts.ts";

/** Beside Latin text a space belongs. */
const STRAY = pattern`[ \t](?<=(?:^|${JAPANESE}|　).)[ \t]*(?=$|${JAPANESE}|　)`;

export const straySpace: Rule = {
  code: "stray-space",
  set: "transcriber",
  inReadings: /^ | $/,
  ...words("There is a half-width space in Japanese text", "和文の中に半角スペースがあります"),
  hint: words("Remove it, or make it full-width.", "消すか、全角にしてください。"),
  why: words(
    "Such spaces cannot be seen, and the library's checklist for text files asks to clear them.",
    "目に見えないため、「テキスト版に仕上げるために」が点検を求めています。",
  ),
  wrong: "　朝が 来た。",
  right: "　朝が来た。",
  prose: (prose) =>
    prose.find(STRAY, (spaces, at) => (at === 0 ? "　".repeat(Math.ceil(spaces.length / 2)) : "")),
};
