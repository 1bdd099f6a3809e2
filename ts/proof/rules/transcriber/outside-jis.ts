import { inJisX0208, unitInJisX0208 } from "../../../encoding/jis.ts";
import { sliceWhole } from "../../../encoding/slice.ts";
import { asGaiji, gaijiAnnotation } from "../../../notation/gaiji.ts";
import { words } from "../../../report/words.ts";
import type { RuleReport } from "../prose.ts";
import { type Rule, replacing } from "../rule.ts";

export const outsideJis: Rule = {
  code: "outside-jis",
  set: "transcriber",
  everywhere: true,
  ...words("{subject} is not in JIS X 0208", "{subject} は JIS X 0208 にありません"),
  hint: words(
    "Write {better}, or the JIS X 0208 character that it is unified with.",
    "{better} と書くか、包摂される JIS X 0208 の字にしてください。",
  ),
  why: words(
    "The library's files hold only JIS X 0208 and ASCII (work manual, 3-3).",
    "青空文庫のファイルは JIS X 0208 と半角英数だけで作ります（作業マニュアル 3-3）。",
  ),
  wrong: "　①の道。",
  right: "　※［＃丸1、1-13-1］の道。",
  source(line) {
    const reports: RuleReport[] = [];
    const { source } = line;
    for (let at = 0; at < source.length; at++) {
      const unit = source.charCodeAt(at);
      if (unit < 0x80 || unitInJisX0208(unit) || (unit > 0xff60 && unit < 0xffa0)) continue;
      // A mark belongs to the character before it.
      const start = /^\p{M}/u.test(source.slice(at, at + 2)) && at > 0 ? at - 1 : at;
      const subject = sliceWhole(source, start, at + 1);
      const unified = subject.normalize().replace(/\p{Variation_Selector}/gu, "");
      const better = inJisX0208(unified) ? unified : (gaijiAnnotation(subject) ?? asGaiji(subject));
      const range = { start, end: start + subject.length };
      reports.push(replacing(range, subject, better));
      at = Math.max(at, range.end - 1);
    }
    return reports;
  },
};
