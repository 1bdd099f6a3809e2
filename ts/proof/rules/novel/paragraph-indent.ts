import type { Rule } from "../rule.ts";

export const paragraphIndent: Rule = {
  code: "paragraph-indent",
  set: "novel",
  bare: true,
  en: {
    message: "The paragraph has no indent",
    hint: "Start it with a full-width space.",
    why: "A paragraph starts one character down, unless it starts with a bracket.",
  },
  ja: {
    message: "段落の字下げがありません",
    hint: "行頭に全角スペースを入れてください。",
    why: "段落は一字下げて始めます。括弧で始まる行は下げません。",
  },
  wrong: "船が出た。",
  right: "　船が出た。",
  prose(prose) {
    const { text, line } = prose;
    // Titles, verse and the marks between scenes do not end as sentences do.
    if (
      /^[　\p{Ps}\p{Pi}―…\uFFFC]/u.test(text) ||
      !/。|[！？…―][」』）]?$/.test(text) ||
      prose.isSetApart
    )
      return [];
    const spaces = /^[ \t]*/.exec(line.source)?.[0].length ?? 0;
    return [
      {
        ...prose.range(0, (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1),
        better: "　",
        edits: [{ start: 0, end: spaces, text: "　" }],
      },
    ];
  },
};
