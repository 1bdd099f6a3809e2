import type { Rule } from "../rule.ts";
import { pattern } from "../scripts.ts";

/** Before と or って the sentence goes on. */
const MARK = pattern`[！？!?‼⁇⁈⁉](?=[ぁ-ヿ一-鿿「『０-９Ａ-ｚ])(?!と|って)`;

export const spaceAfterMark: Rule = {
  code: "space-after-mark",
  set: "novel",
  safe: true,
  en: {
    message: "No space follows {}",
    hint: "Put a full-width space after it.",
    why: "A sentence that ends in ！ or ？ is parted from the next by a space.",
  },
  ja: {
    message: "{} の後に空白がありません",
    hint: "後ろに全角スペースを入れてください。",
    why: "！ と ？ で終わる文の後は一字空けます。",
  },
  wrong: "　走れ！今すぐに。",
  right: "　走れ！　今すぐに。",
  prose: (prose) =>
    prose.find(MARK).map((slip) => {
      // The space belongs after the annotations that quote the mark.
      const at = prose.line
        .children()
        .reduce(
          (end, node) =>
            prose.line.start(node) === end && prose.line.child(node, "target")
              ? prose.line.end(node)
              : end,
          slip.end,
        );
      const inRuby = prose.rubies.some(({ node }) => node.start < at && at < node.end);
      return {
        ...slip,
        better: `${slip.subject}　`,
        edits: inRuby ? undefined : [{ start: at, end: at, text: "　" }],
      };
    }),
};
