// Where the parts of a work could be otherwise than they were taken to be.

import { type LineReport, type ProblemCode, problem } from "../reader/problems.ts";
import { message } from "../report/words.ts";
import { isProse } from "./header-lines.ts";
import { headerText, isBlankLine, type ParsedWork, type Parts } from "./parts.ts";

/** Further down, a colophon's credits do not stand. */
const CREDITS_REACH = 200;

function hasCredits({ lines, parts }: ParsedWork): boolean {
  const some = [
    ...lines.slice(parts.colophonStart, parts.colophonStart + CREDITS_REACH),
    ...lines.slice(Math.max(parts.colophonStart, lines.length - CREDITS_REACH)),
  ];
  return some.some(({ source }) => /^(テキスト)?(入力|校正)[^。]{0,4}[：:]/.test(source));
}

/** `header` is what the user has said of it. */
export function doubtsOf(work: ParsedWork, header: boolean | undefined): LineReport[] {
  const { lines } = work;
  const { headerEnd, legendStart, legendEnd, colophonStart }: Parts = work.parts;
  const doubts: LineReport[] = [];
  /** `first` and `last` are the numbers of lines. */
  const doubt = (code: ProblemCode, first: number, last: number): void => {
    const on = lines[first - 1];
    const subject =
      first === last
        ? message("line {first}", "{first} 行目", { first })
        : message("lines {first}–{last}", "{first}–{last} 行目", { first, last });
    doubts.push(problem(code, on, { start: 0, end: on.length }, subject));
  };
  const published = legendStart < legendEnd || (colophonStart < lines.length && hasCredits(work));

  if (header === undefined && headerEnd > 0) {
    const own = lines.slice(0, headerEnd).filter((line) => !isBlankLine(line));
    const runsOn =
      headerEnd < lines.length &&
      headerText(lines[headerEnd]) !== undefined &&
      !(legendStart < legendEnd && headerEnd === legendStart);
    const odd =
      own.length === 1 || own.length > 4 || own.some((line) => isProse(headerText(line) ?? ""));
    if (runsOn || (odd && !published))
      doubt("doubtful-header", headerEnd - own.length + 1, headerEnd);
  }

  const [start, ...rest] = lines.slice(colophonStart, colophonStart + CREDITS_REACH);
  if (start && !published && start.ofType("body_end").length === 0) {
    const labelled = /^[^「]*[：:]/.test(start.content);
    if (!labelled || rest.some(({ content }) => /^(　?[^　※].*。|「.*」)$/.test(content)))
      doubt("doubtful-colophon", colophonStart + 1, lines.length);
  }
  return doubts;
}
