import { spawnSync } from "node:child_process";
import { median } from "./measure.mjs";

const PROBES = ["--import", "./bench/usage.mjs", "--import", "./bench/peak-memory.mjs"];

/** Runs `aozora-ts`, and gives its elapsed and CPU time in ms and its peak memory in MB. */
export function run(args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...PROBES, "dist/cli.cjs", ...args],
    { encoding: "utf8", maxBuffer: 2 ** 30 },
  );
  const elapsed = performance.now() - start;
  // 1 means findings or differences.
  if (status !== 0 && status !== 1) throw new Error(`${args[0]} exited with ${status}: ${stderr}`);
  const [cpu, memory] = [stdout, stderr].map((text) =>
    Number(text.slice(text.trimEnd().lastIndexOf("\n") + 1)),
  );
  return { elapsed, cpu, memory };
}

/** The median of each figure that `measure` gives. */
export function medians(count, measure) {
  const results = Array.from({ length: count }, measure);
  const keys = Object.keys(results[0]);
  return Object.fromEntries(keys.map((key) => [key, median(results.map((each) => each[key]))]));
}
