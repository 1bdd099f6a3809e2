import { words } from "../../../report/words.ts";
import { type Rule, WRITE } from "../rule.ts";

export const oddLeaders: Rule = {
  code: "odd-leaders",
  set: "novel",
  ...words("{subject} is not a pair of leaders or dashes", "{subject} が二つ一組になっていません"),
  hint: WRITE,
  why: words(
    "Leaders and dashes are set two characters long, or a multiple of that.",
    "三点リーダーとダッシュは二つ一組で使います。",
  ),
  wrong: "　それは…違う。",
  right: "　それは……違う。",
  prose: (prose) =>
    prose.find(/…+|―+|—+|─+|・{3,}|(?<=[^!-~])\.{3,}/g, (run, at) => {
      if (run[0] === "・" || run[0] === ".") return "……";
      // Between numbers a dash is a range, and a line of nothing else is a rule.
      const isRange =
        run.length === 1 &&
        /^[0-9０-９][―—][0-9０-９]$/.test(prose.text.slice(Math.max(0, at - 1), at + 2));
      return run.length % 2 === 0 || isRange || run === prose.text.trim() ? null : run + run[0];
    }),
};
