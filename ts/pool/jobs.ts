// The work that is done on each file, in a worker or, for a few files, in the main thread.

import { messageOf } from "../files/errors.ts";
import type { Report } from "../report/report.ts";
import type { Message } from "../report/words.ts";

/** A job adds what the user should know about its file to its second argument. */
const JOBS = {
  render: async () => (await import("./render-job.ts")).renderFile,
  check: async () => (await import("./check-job.ts")).checkFile,
  count: async () => (await import("./count-job.ts")).countFile,
  captures: async () => (await import("./query-job.ts")).findCaptures,
  matches: async () => (await import("./query-job.ts")).findMatches,
  book: async () => (await import("./book-job.ts")).bindBook,
  corpus: async () => (await import("../corpus/add-work.ts")).addWork,
};

export type JobName = keyof typeof JOBS;
type Job<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type Task<Name extends JobName> = Parameters<Job<Name>>[0];
export type Outcome<Name extends JobName> =
  { result: Awaited<ReturnType<Job<Name>>>; reports: Report[] } | { error: Message };

export default async function runJob<Name extends JobName>({
  name,
  tasks,
}: {
  name: Name;
  tasks: Task<Name>[];
}): Promise<Outcome<Name>[]> {
  const job = (await JOBS[name]()) as (
    task: Task<Name>,
    reports: Report[],
  ) => Promise<Awaited<ReturnType<Job<Name>>>>;
  const outcomes: Outcome<Name>[] = [];
  for (const task of tasks) {
    const reports: Report[] = [];
    outcomes.push(
      await job(task, reports).then(
        (result) => ({ result, reports }),
        (error) => ({ error: messageOf(error) }),
      ),
    );
  }
  return outcomes;
}
