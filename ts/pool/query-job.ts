import { PlainView, sourceView, type View } from "../assist/plain-view.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { type InputOptions, readSource } from "../files/inputs.ts";
import { withSource } from "../formats/source-buffer.ts";
import { holdsProse } from "../query/masked.ts";
import { capturesIn, matchesIn, spanOf } from "../query/search.ts";
import type { Report } from "../report/report.ts";
import type { Range } from "../syntax/nodes.ts";
import type { Capture } from "../syntax/query.ts";
import { namesOf } from "../work/metadata.ts";

export interface QueryTask extends InputOptions {
  file: string;
  pattern: string;
  context: number;
  plain?: boolean;
}

export interface Hit extends Range {
  line: number;
  column: number;
  /** What is around it, within its lines. */
  before: string;
  after: string;
}

export interface CaptureHit extends Hit, Capture {}

export interface MatchHit extends Hit {
  title: string;
  author: string;
  captures: Record<string, string>;
}

async function search<T>(
  task: QueryTask,
  reports: Report[],
  find: (buffer: TextBuffer, view: View, settings: InputOptions) => T,
): Promise<T> {
  const source = await readSource(task.file, task);
  reports.push(...source.reports);
  return withSource(source, (buffer) =>
    find(buffer, task.plain ? new PlainView(buffer) : sourceView(buffer), source.settings),
  );
}

function placeOf(buffer: TextBuffer, offset: number): Pick<Hit, "line" | "column"> {
  const index = buffer.indexAt(offset);
  return { line: index + 1, column: offset - buffer.offsetAt(index) + 1 };
}

export const findCaptures = (task: QueryTask, reports: Report[]): Promise<CaptureHit[]> =>
  search(task, reports, (buffer, view) =>
    capturesIn(buffer, task.pattern)
      .filter((capture) => holdsProse(buffer, capture))
      .map((capture) => {
        const { name, type, start, end } = capture;
        const { line, column } = placeOf(buffer, start);
        const { before, after } = view.around([capture], task.context);
        return { line, column, name, type, text: view.text(capture), start, end, before, after };
      }),
  );

export const findMatches = (task: QueryTask, reports: Report[]): Promise<MatchHit[]> =>
  search(task, reports, (buffer, view, settings) => {
    const names = namesOf(buffer);
    const { title = names.title, author = names.author } = settings;
    const matches = [...matchesIn(buffer, task.pattern)];
    return matches
      .filter((match) => holdsProse(buffer, match))
      .map((match) => {
        const { start, end } = match;
        const { line, column } = placeOf(buffer, start);
        const { before, after } = view.around(match.all, task.context);
        const texts = Object.keys(match.captures).map((name) => [
          name,
          view.text(spanOf(match, name) as Range),
        ]);
        return {
          title,
          author,
          line,
          column,
          start,
          end,
          captures: Object.fromEntries(texts),
          before,
          after,
        };
      });
  });
