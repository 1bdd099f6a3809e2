import type { Rule, WorkSlip } from "../rule.ts";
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

export const unpairedBracket: Rule = {
  code: "unpaired-bracket",
  set: "novel",
  en: {
    message: "{} has no partner",
    hint: "Add the bracket that is missing, or remove this one.",
    why: "A bracket that is left open makes all that follows speech.",
  },
  ja: {
    message: "{} に対応する括弧がありません",
    hint: "足りない括弧を補うか、この括弧を消してください。",
    why: "閉じ忘れると、続く地の文まで会話に見えます。",
  },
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
      const opener = left.findLastIndex(
        (at, depth) => depth >= left.length - 3 && CLOSERS[prose.text[at]] === bracket,
      );
      if (opener >= 0) left.splice(opener, 1);
      else if (!isNumber) left.push(index);
    }
    return left.map((at) => ({ ...prose.slip(at, at + 1), group: "left", variant: "" }));
  },
  work({ work, marked }) {
    const left: WorkSlip[] = [];
    for (const [line, marks] of marked("left")) {
      const index = work.indexOf(line);
      for (const { start, end, subject } of marks) {
        const opener = left.findLastIndex(
          (each, depth) =>
            depth >= left.length - 3 &&
            CLOSERS[each.subject ?? ""] === subject &&
            index - each.index <= LONGEST_SPEECH,
        );
        if (opener >= 0) left.splice(opener, 1);
        else left.push({ index, start, end, subject });
      }
    }
    return left;
  },
};
