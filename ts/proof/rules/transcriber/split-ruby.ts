import { words } from "../../../report/words.ts";
import type { ProseRuby, RuleReport } from "../prose.ts";
import { type Rule, replacing } from "../rule.ts";

const isSingle = ({ base }: ProseRuby): boolean => base.length === 1;

/** Words also meet without a particle, as in 日《ひ》暮《く》れて. Within one, their sounds change. */
function isOneWord(run: ProseRuby[], next: string): boolean {
  if (
    run.length > 3 ||
    run.some(
      ({ reading }, at) =>
        (at > 0 && /^[ぱぴぷぺぽ]/.test(reading)) ||
        (at < run.length - 1 && reading.endsWith("っ")),
    )
  )
    return true;
  const isNoun = !/[ぁ-ゖ]/.test(next) || /[のをがはにへも]/.test(next);
  return (
    isNoun && (run.length > 2 || /^[がぎぐげござずぜぞだづでどばびぶべぼ]/.test(run[1].reading))
  );
}

export const splitRuby: Rule = {
  code: "split-ruby",
  set: "transcriber",
  ...words(
    "The ruby of {subject} is split character by character",
    "{subject} のルビが一字ずつに分かれています",
  ),
  hint: words("If it is one word, write {better}.", "一語なら {better} とまとめてください。"),
  why: words(
    "A compound takes one ruby, and the manual says to join where in doubt (work manual, 4-1).",
    "熟語のルビは一つにまとめ、迷ったときもまとめます（作業マニュアル 4-1）。",
  ),
  wrong: "　青《あお》空《ぞら》文《ぶん》庫《こ》",
  right: "　青空文庫《あおぞらぶんこ》",
  prose({ rubies, line, text }) {
    const reports: RuleReport[] = [];
    for (let first = 0, end = 1; first < rubies.length; first = end++) {
      while (
        end < rubies.length &&
        rubies[end].node.start === rubies[end - 1].node.end &&
        isSingle(rubies[end]) &&
        isSingle(rubies[first])
      )
        end++;
      if (end - first < 2) continue;
      const run = rubies.slice(first, end);
      if (!isOneWord(run, text[run[run.length - 1].to] ?? "")) continue;
      const range = { start: run[0].node.start, end: run[run.length - 1].node.end };
      const subject = run.map(({ base }) => base).join("");
      const better = `${line.source[range.start] === "｜" ? "｜" : ""}${subject}《${run.map(({ reading }) => reading).join("")}》`;
      const plain = !line.source.slice(range.start, range.end).includes("［");
      reports.push(
        plain ? replacing(range, subject, better) : { ...range, args: { subject, better } },
      );
    }
    return reports;
  },
};
