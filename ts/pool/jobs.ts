// The work that is done on each file, in a worker or, for a few files, in the main thread.

import { reasonOf } from "../files/errors.ts";
import type { Notice } from "../files/notices.ts";
import { takeNotices } from "../files/notices.ts";

const JOBS = {
  render: async () => (await import("./render-job.ts")).renderFile,
  check: async () => (await import("./check-job.ts")).checkFile,
  captures: async () => (await import("./query-job.ts")).findCaptures,
  matches: async () => (await import("./query-job.ts")).findMatches,
  book: async () => (await import("./book-job.ts")).bindBook,
  corpus: async () => (await import("../corpus/add-work.ts")).addWork,
};

export type JobName = keyof typeof JOBS;
type Job<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type Task<Name extends JobName> = Parameters<Job<Name>>[0];
export type Outcome<Name extends JobName> =
  { result: Awaited<ReturnType<Job<Name>>>; notices: Notice[] } | { error: string };

export default async function runJob<Name extends JobName>({
  name,
  tasks,
}: {
  name: Name;
  tasks: Task<Name>[];
}): Promise<Outcome<Name>[]> {
  const job = (await JOBS[name]()) as (task: Task<Name>) => Promise<Awaited<ReturnType<Job<Name>>>>;
  const outcomes: Outcome<Name>[] = [];
  for (const task of tasks)
    outcomes.push(
      await job(task).then(
        (result) => ({ result, notices: takeNotices() }),
        (error) => {
          takeNotices();
          return { error: reasonOf(error) };
        },
      ),
    );
  return outcomes;
}
