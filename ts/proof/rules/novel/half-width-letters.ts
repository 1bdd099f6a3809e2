import { words } from "../../../report/words.ts";
import { inUrlOrCode } from "../literals.ts";
import type { Rule } from "../rule.ts";
import { fullWidthOf } from "../scripts.ts";

const RUN = /[A-Za-z0-9\u00C0-\u024F](?:[ -~\u00C0-\u024F]*[A-Za-z0-9\u00C0-\u024F])?/g;

/** Two digits stand upright, and a phrase is meant to be read sideways. */
const SIDEWAYS_OR_UPRIGHT = /^\d{1,2}$|[a-z].* .*[a-z]|[^ -~]/;

/** A call, an assignment, an escape or a program's name for something: it would be wrong in full-width. */
const CODE =
  /[a-z]\([ -~]|[A-Za-z]{2}\.+[a-z]{2}|[A-Za-z][_=@\\][A-Za-z\d]|^[_\\]\w|^¥[a-z]|\b[a-z]{2,}[A-Z][A-Za-z]/;

/** A line for another tool, such as `//#include`: ASCII alone, after a sign. */
const COMMAND = /^[/<{%@\\][ -~]*$/;

export const halfWidthLetters: Rule = {
  code: "half-width-letters",
  set: "novel",
  bare: true,
  once: true,
  ...words(
    "{subject} will lie on its side in vertical text",
    "{subject} は縦書きでは横倒しになります",
  ),
  hint: words(
    "Write it full-width, mark it as 縦中横 or 横組み, or list it under allow. Only its first use is reported.",
    "全角にするか、縦中横か横組みの注記を付けるか、allow に追加してください。同じ語は最初の一か所だけを指摘します。",
  ),
  why: words(
    "On a page and in an EPUB, only one or two digits stand upright by themselves; a PDF also sets short words in capitals upright. A word is reported once; phrases, addresses and code are left alone. With vertical = false this rule is off.",
    "HTML と EPUB で自動で正立するのは、二桁までの数字だけです（PDF では大文字の短い語も正立します）。同じ語の指摘は一度だけで、欧文の句、URL、コードは対象外です。vertical = false ならこの規則は働きません。",
  ),
  wrong: "　SNSで知った。",
  right: "　ＳＮＳで知った。",
  prose(prose, { vertical }) {
    if (vertical === false) return [];
    const found = prose.find(RUN, (run, at) => {
      const isMeant =
        SIDEWAYS_OR_UPRIGHT.test(run) ||
        CODE.test(prose.text.slice(Math.max(0, at - 1), at + run.length + 2)) ||
        prose.isIn(at, "upright", "horizontal", "unrotated", "script", "fraction");
      return isMeant ? null : fullWidthOf(run);
    });
    if (found.length === 0) return found;
    if (COMMAND.test(prose.text)) return [];
    const isLiteral = inUrlOrCode(prose.line);
    return found.filter((each) => !isLiteral(each));
  },
};
