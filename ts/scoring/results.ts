// The file that `conformance --out` writes; docs/conformance.md has its shape.

import { existsSync, readFileSync } from "node:fs";
import { UsageError } from "../files/errors.ts";
import { json } from "../files/json.ts";
import { writeAtomically } from "../files/outputs.ts";
import { message } from "../report/words.ts";
import type { CaseResult } from "./score.ts";

export interface Run {
  implementation: string;
  passed: number;
  total: number;
  cases: CaseResult[];
}

interface Results {
  version: 1;
  runs: Run[];
}

export function readResults(path: string): Results {
  const text = existsSync(path) ? readFileSync(path, "utf8").trim() : "";
  if (text === "") return { version: 1, runs: [] };
  try {
    const results = JSON.parse(text) as Results;
    if (results.version === 1 && results.runs.every((run) => "implementation" in run))
      return results;
  } catch {
    // Reported below.
  }
  throw new UsageError(
    message(
      "{path} is not a results file of version 1, so it is left as it is.",
      "{path} はバージョン 1 の結果ファイルではないため、変更しません。",
      { path },
    ),
  );
}

/** Replaces the same implementation's earlier run, and keeps all others. */
export function addRun(path: string, run: Run): void {
  const results = readResults(path);
  const index = results.runs.findIndex(
    ({ implementation }) => implementation === run.implementation,
  );
  results.runs[index < 0 ? results.runs.length : index] = run;
  writeAtomically(path, json(results));
}
