// Parse and render: the first round in a new process, and rounds after V8 has compiled the code.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { median, ms, rounds, table, times } from "./measure.mjs";
import { startReference } from "./reference.mjs";
import { parseAndRender } from "./round.mjs";

const PROCESSES = rounds(5);
/** On texts dense with annotations, each of the first several rounds is faster than the last. */
const WARM_UP = 8;
const WARM_ROUNDS = rounds(9);

async function inNewProcess(runtime, texts) {
  const child = spawn(process.execPath, ["bench/first-round.mjs", runtime], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  child.stdin.end(JSON.stringify(texts));
  const { value } = await createInterface({ input: child.stdout })[Symbol.asyncIterator]().next();
  // Node would stay for seconds, while V8 finishes optimising the wasm.
  child.kill("SIGKILL");
  await exited;
  if (value === undefined) throw new Error(`The first round failed on the runtime ${runtime}.`);
  return Number(value);
}

async function firstRound(texts, runtimes) {
  const reference = await startReference();
  const theirs = await reference.time(texts);
  await reference.stop();
  const ours = [];
  for (const { runtime } of runtimes) ours.push(await inNewProcess(runtime, texts));
  return [theirs, ...ours];
}

/** A round gives the reference's time and then each runtime's, so that all meet the same load. */
async function row(work, runtimes, count, round) {
  const results = [];
  while (results.length < count) results.push(await round());
  const [theirs, ...ours] = results[0].map((_, index) => median(results.map((of) => of[index])));
  return {
    work,
    reference: ms(theirs),
    ...Object.fromEntries(runtimes.map(({ runtime }, index) => [runtime, ms(ours[index])])),
    "speed-up": times(theirs / ours[0]),
  };
}

export async function throughput(sets, runtimes, reference) {
  const [first, warm] = [[], []];
  for (const { name, texts } of sets) {
    first.push(await row(name, runtimes, PROCESSES, () => firstRound(texts, runtimes)));
    const ours = () => runtimes.map((aozora) => parseAndRender(aozora, texts));
    for (let round = 0; round < WARM_UP; round++) ours();
    const round = async () => [await reference.time(texts), ...ours()];
    warm.push(await row(name, runtimes, WARM_ROUNDS, round));
  }
  table(
    `Parse and render: the first round in a new process, in ms (median of ${PROCESSES})`,
    first,
  );
  table(`Parse and render: warm rounds, in ms (median of ${WARM_ROUNDS})`, warm);
}
