import { displayName } from "../files/paths.ts";
import type { JobName, Outcome, Task } from "../pool/jobs.ts";
import { POOL_FROM, runAll } from "../pool/pool.ts";
import { Failure } from "../report/report.ts";
import { message } from "../report/words.ts";
import { fail, warn } from "./failure.ts";
import { say } from "./locale.ts";

type Result<Name extends JobName> = Extract<Outcome<Name>, { result: unknown }>["result"];

export interface BatchOptions<Name extends JobName> {
  /** The results go to stdout, where a bar on the same terminal would get in their way. */
  prints?: boolean;
  onFailure?(task: Task<Name>, reason: string): void;
}

/** The results in order, with a progress bar on a terminal. A file that fails is reported. */
export async function* batch<Name extends JobName>(
  name: Name,
  tasks: Task<Name>[],
  { prints, onFailure }: BatchOptions<Name> = {},
): AsyncGenerator<[Task<Name>, Result<Name>]> {
  const shown =
    process.stderr.isTTY && tasks.length >= POOL_FROM && !(prints && process.stdout.isTTY);
  const format = say(
    message(
      "{bar} {value}/{total} files, {left} left",
      "{bar} {value}/{total} ファイル、残り {left}",
      { bar: "{bar}", value: "{value}", total: "{total}", left: "{eta_formatted}" },
    ),
  );
  const bar =
    shown &&
    new (await import("cli-progress")).default.SingleBar({
      format,
      clearOnComplete: true,
      linewrap: true,
      etaBuffer: 2000,
      barCompleteChar: "█",
      barIncompleteChar: "░",
    });
  if (bar) bar.start(tasks.length, 0);
  try {
    for await (const [task, outcome] of runAll(name, tasks)) {
      if (bar) bar.increment();
      if (bar && !("result" in outcome && outcome.reports.length === 0))
        process.stderr.write("\r\x1b[K");
      if ("result" in outcome) {
        warn(outcome.reports, task.file);
        yield [task, outcome.result as Result<Name>];
        continue;
      }
      const failure = new Failure(outcome.error);
      fail(failure, displayName(task.file));
      onFailure?.(task, failure.message);
    }
  } finally {
    if (bar) bar.stop();
  }
}
