import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";

/** Kana that no particle is, and that start no common word here. */
const OKURIGANA =
  /^(?:[りるれびみむめちぎぐげえひふらろ]|[きけ](?![るれりこつっ])|く(?![らるれだ])|しい)/;

export const repeatedOkurigana: Rule<"subject"> = {
  code: "repeated-okurigana",
  set: "transcriber",
  ...words(
    "The reading ends in {subject}, which also follows it",
    "ルビの末尾の {subject} が送り仮名と重なっています",
  ),
  hint: words(
    "Take it out of the reading or out of the text.",
    "ルビか本文のどちらかから消してください。",
  ),
  why: words(
    "A reading covers only its kanji, and not the kana after them.",
    "ルビは漢字の部分だけに付け、送り仮名は含めません。",
  ),
  wrong: "　隣《となり》りの家。",
  right: "　隣《とな》りの家。",
  prose: (prose) =>
    prose.rubies.flatMap(({ to, base, reading }) => {
      const kana = prose.text[to];
      if (kana !== reading[reading.length - 1] || reading.length < 2 || !/[一-鿿]$/.test(base))
        return [];
      return OKURIGANA.test(prose.text.slice(to, to + 3))
        ? [{ ...prose.report(to, to + 1, ""), args: { subject: kana } }]
        : [];
    }),
};
