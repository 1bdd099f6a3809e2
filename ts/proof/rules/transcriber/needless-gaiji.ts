import { inJisX0208 } from "../../../encoding/jis.ts";
import { locateGaiji } from "../../../reader/annotation.ts";
import { words } from "../../../report/words.ts";
import { type Rule, replacing, WRITE } from "../rule.ts";

/** Its fix is not safe, since it may be the address that is wrong. */
export const needlessGaiji: Rule = {
  code: "needless-gaiji",
  set: "transcriber",
  ...words("{better} needs no annotation", "{better} は外字注記にしなくても書けます"),
  hint: WRITE,
  why: words(
    "Only a character outside JIS X 0208, or one that is notation, is written as a gaiji.",
    "外字注記にするのは、JIS X 0208 にない字と、記法に使う記号だけです。",
  ),
  wrong: "　※［＃「さんずい＋毎」、1-19-04］へ行く。",
  right: "　海へ行く。",
  source: (line) =>
    line.ofType("gaiji").flatMap((node) => {
      const { value } = locateGaiji(line, node);
      if (!value || !inJisX0208(value) || "《》［］〔〕｜＃※／＼≪≫".includes(value)) return [];
      return [replacing(line.range(node), line.text(node), value)];
    }),
};
