import { ERAS } from "../../../notation/dates.ts";
import type { SourceLine } from "../../../reader/source-line.ts";
import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";

const LONGEST = 100;

const NEEDED: [name: string, line: RegExp][] = [
  ["底本：「…」", /底本(?:・初出)?：.*[「『]/],
  ["発行年", /\d{4}[（年]/],
  ["入力：", /^入力[^：]{0,4}：\S/],
  ["校正：", /^(?:入力・?)?校正[^：]{0,2}：\S/],
];

const YEAR = /(\d{4})（(明治|大正|昭和|平成|令和)(\d+|元)）/g;

const isWrongYear = ([, western, era, year]: string[]): boolean =>
  Number(western) !== (ERAS.get(era) ?? 0) + (year === "元" ? 1 : Number(year));

export const colophon: Rule<"subject"> = {
  code: "colophon",
  set: "transcriber",
  ...words(
    "The colophon lacks {subject}, or has it wrong",
    "記載事項の {subject} がないか、誤っています",
  ),
  hint: words(
    "It needs the lines 底本：「題」出版社, a date such as 1950（昭和25）年1月2日初版発行, 入力： and 校正：.",
    "底本：「題」出版社、1950（昭和25）年1月2日初版発行の形の日付、入力：、校正： の行が必要です。",
  ),
  why: words(
    "Readers and programs find a work's source and its makers by these lines (work manual, 3-2).",
    "底本と作業者は、この行の形で読み取られます（作業マニュアル 3-2）。",
  ),
  wrong:
    "題\n某\n\n　朝。\n\n底本：「某集」某書房\n　　　1950（昭和35）年1月2日初版発行\n入力：某\n校正：某\n",
  right:
    "題\n某\n\n　朝。\n\n底本：「某集」某書房\n　　　1950（昭和25）年1月2日初版発行\n入力：某\n校正：某\n",
  work({ work: { lines, parts } }) {
    const whole = (on: SourceLine, subject: string) => ({
      on,
      start: 0,
      end: on.length,
      args: { subject },
    });
    const first = parts.colophonStart;
    if (first === lines.length) return [whole(lines[first - 1], "底本：")];
    const texts = lines.slice(first, first + LONGEST).map(({ content }) => content);
    const missing =
      first + LONGEST < lines.length
        ? []
        : NEEDED.filter(([, line]) => !texts.some((text) => line.test(text)));
    return [
      ...missing.map(([name]) => whole(lines[first], name)),
      ...texts.flatMap((text, at) =>
        [...text.matchAll(YEAR)].filter(isWrongYear).map(({ 0: subject, index: start }) => ({
          on: lines[first + at],
          start,
          end: start + subject.length,
          args: { subject },
        })),
      ),
    ];
  },
};
