import { availableParallelism } from "node:os";
import { messageOf } from "../files/errors.ts";
import { packageFile } from "../files/paths.ts";
import runJob, { type JobName, type Outcome, type Task } from "./jobs.ts";

/** Fewer files are done sooner than workers start. */
export const POOL_FROM = 16;
const BATCH = 8;

/** Runs a job on every core, and gives the outcomes in the order of the tasks. */
export async function* runAll<Name extends JobName>(
  name: Name,
  tasks: Task<Name>[],
): AsyncGenerator<[Task<Name>, Outcome<Name>]> {
  if (tasks.length < POOL_FROM || tasks.some(({ file }) => file === "-")) {
    for (const task of tasks) yield [task, (await runJob({ name, tasks: [task] }))[0]];
    return;
  }
  const { Piscina } = await import("piscina");
  const threads = availableParallelism();
  const pool = new Piscina({
    filename: packageFile("dist/worker.js"),
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: 1,
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
  });
  // If a worker dies, its batch is tried file by file, so that only the culprit fails.
  const run = (batch: Task<Name>[]): Promise<Outcome<Name>[]> =>
    pool
      .run({ name, tasks: batch })
      .catch(async (error: unknown) =>
        batch.length === 1 || stopped
          ? batch.map(() => ({ error: messageOf(error) }))
          : (await Promise.all(batch.map((task) => run([task])))).flat(),
      );
  let stopped = false;

  // Only so many are under way, so that results do not pile up behind a slow one.
  const underWay: [Task<Name>[], Promise<Outcome<Name>[]>][] = [];
  try {
    for (let next = 0; next < tasks.length || underWay.length > 0; ) {
      for (; next < tasks.length && underWay.length < 8 * threads; next += BATCH) {
        const batch = tasks.slice(next, next + BATCH);
        underWay.push([batch, run(batch)]);
      }
      const [[batch, outcomes]] = underWay.splice(0, 1);
      for (const [index, outcome] of (await outcomes).entries()) yield [batch[index], outcome];
    }
  } finally {
    stopped = true;
    await pool.destroy();
  }
}
