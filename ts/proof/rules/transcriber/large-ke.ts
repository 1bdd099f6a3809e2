import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";
import { KANJI, pattern } from "../scripts.ts";

const COUNTER = pattern`ケ(?<=[0-9０-９一二三四五六七八九十百数數何幾]ケ)(?=[月年所国國条條村寺日])|ケ(?<=${KANJI}ケ)(?=[谷崎原岳嶽関關島浜濱浦丘岡峰淵])`;

export const largeKe: Rule = {
  code: "large-ke",
  set: "transcriber",
  ...words("This ケ is read か, が or こ", "この ケ は「か」「が」「こ」と読みます"),
  hint: words(
    "Write ヶ, and say in the colophon if the book has it large.",
    "ヶ と書き、底本が大振りならファイル末に注記してください。",
  ),
  why: words(
    "The library types it as ヶ, whatever its size in the book (work manual, 3-5).",
    "底本の大きさによらず ヶ で入力します（作業マニュアル 3-5）。",
  ),
  wrong: "　三ケ月の旅。",
  right: "　三ヶ月の旅。",
  prose: (prose) => prose.find(COUNTER, () => "ヶ"),
};
