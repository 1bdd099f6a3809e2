import { words } from "../../../report/words.ts";
import type { Rule, WorkReport } from "../rule.ts";
import { pattern } from "../scripts.ts";

const CLOSERS: Record<string, string> = {
  "「": "」",
  "『": "』",
  "（": "）",
  "【": "】",
  "〈": "〉",
  "“": "”",
  "〝": "〟",
};
const BRACKETS = pattern`[${Object.entries(CLOSERS).flat().join("")}]`;

/** In lines. Speech and letters may run over several paragraphs. */
const LONGEST_SPEECH = 50;

/** Of the last three only, since those before them have been left open. */
function lastOpen<Each>(left: Each[], matches: (each: Each) => boolean): number {
  const at = left.slice(-3).findLastIndex(matches);
  return at < 0 ? at : at + Math.max(0, left.length - 3);
}

export const unpairedBracket: Rule<"subject"> = {
  code: "unpaired-bracket",
  set: "novel",
  ...words("{subject} has no matching bracket", "{subject} に対応する括弧がありません"),
  hint: words(
    "Add the bracket that is missing, or remove this one.",
    "足りない括弧を補うか、この括弧を消してください。",
  ),
  why: words(
    "A bracket that is left open makes all that follows speech.",
    "閉じ忘れると、続く地の文まで会話に見えます。",
  ),
  wrong: "「行こう\n　彼は言った。",
  right: "「行こう」\n　彼は言った。",
  marks(prose) {
    const left: number[] = [];
    for (const { 0: bracket, index } of prose.text.matchAll(BRACKETS)) {
      // An item of a list may be numbered as 1）.
      const isNumber =
        bracket === "）" &&
        /^\s*[0-9０-９a-zａ-ｚ]+$/.test(prose.text.slice(0, Math.min(index, 6))) &&
        index < 6;
      const opener = lastOpen(left, (at) => CLOSERS[prose.text[at]] === bracket);
      if (opener >= 0) left.splice(opener, 1);
      else if (!isNumber) left.push(index);
    }
    return left.map((at) => ({
      ...prose.range(at, at + 1),
      subject: prose.text[at],
      group: "left",
      variant: "",
    }));
  },
  work({ work, marked }) {
    const left: WorkReport<"subject">[] = [];
    for (const [on, marks] of marked("left")) {
      for (const { start, end, subject = "" } of marks) {
        const opener = lastOpen(
          left,
          (each) =>
            CLOSERS[each.args.subject] === subject &&
            work.indexOf(on) - work.indexOf(each.on) <= LONGEST_SPEECH,
        );
        if (opener >= 0) left.splice(opener, 1);
        else left.push({ on, start, end, args: { subject } });
      }
    }
    return left;
  },
};
