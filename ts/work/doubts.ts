// Where the parts of a work could be otherwise than they were taken to be.

import { isProse } from "./header-lines.ts";
import { headerText, isBlankLine, type ParsedWork, type Parts } from "./parts.ts";

export interface Doubt {
  part: "header" | "colophon";
  /** Indices of its first and last line. */
  first: number;
  last: number;
}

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
export function doubtsOf(work: ParsedWork, header: boolean | undefined): Doubt[] {
  const { lines } = work;
  const { headerEnd, legendStart, legendEnd, colophonStart }: Parts = work.parts;
  const doubts: Doubt[] = [];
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
      doubts.push({ part: "header", first: headerEnd - own.length, last: headerEnd - 1 });
  }

  const [start, ...rest] = lines.slice(colophonStart, colophonStart + CREDITS_REACH);
  if (start && !published && start.ofType("body_end").length === 0) {
    const labelled = /^[^「]*[：:]/.test(start.content);
    if (!labelled || rest.some(({ content }) => /^(　?[^　※].*。|「.*」)$/.test(content)))
      doubts.push({ part: "colophon", first: colophonStart, last: lines.length - 1 });
  }
  return doubts;
}
