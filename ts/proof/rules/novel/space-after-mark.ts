import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";
import { pattern } from "../scripts.ts";

/** Before と or って the sentence goes on. */
const MARK = pattern`[！？!?‼⁇⁈⁉](?=[ぁ-ヿ一-鿿「『０-９Ａ-ｚ])(?!と|って)`;

export const spaceAfterMark: Rule = {
  code: "space-after-mark",
  set: "novel",
  safe: true,
  ...words("No space follows {subject}", "{subject} の後に空白がありません"),
  hint: words("Put a full-width space after it.", "後ろに全角スペースを入れてください。"),
  why: words(
    "A space separates a sentence that ends in ！ or ？ from the next.",
    "！ と ？ で終わる文の後は一字空けます。",
  ),
  wrong: "　走れ！今すぐに。",
  right: "　走れ！　今すぐに。",
  prose: (prose) =>
    prose.find(MARK).map(({ start, end, args: { subject } }) => {
      // The space belongs after the annotations that quote the mark.
      const at = prose.line
        .children()
        .reduce(
          (last, node) =>
            prose.line.start(node) === last && prose.line.child(node, "target")
              ? prose.line.end(node)
              : last,
          end,
        );
      const inRuby = prose.rubies.some(({ node }) => node.start < at && at < node.end);
      const edits = () => (inRuby ? [] : [{ start: at, end: at, text: "　" }]);
      return { start, end, args: { subject, better: `${subject}　` }, edits };
    }),
};
