// How long the slow rules may run at a time, and which lines they take first.

import type { SourceLine } from "../reader/source-line.ts";
import type { ParsedWork } from "../work/parts.ts";

export interface Pace {
  isLate(): boolean;
  order(lines: Set<SourceLine>): Iterable<SourceLine>;
}

export const UNHURRIED: Pace = { isLate: () => false, order: (lines) => lines };

/** So few are done in a moment, in any order. */
const FEW = 4;

function* outwards(all: readonly SourceLine[], from: number, wanted: Set<SourceLine>) {
  for (let step = 0; wanted.size > 0 && step <= all.length; step++) {
    if (wanted.has(all[from + step])) yield all[from + step];
    if (step < from && wanted.has(all[from - step - 1])) yield all[from - step - 1];
  }
}

/** For `milliseconds` from its first step, from the line of the index `near` outwards. */
export function paced(work: ParsedWork, near: number, milliseconds: number): Pace {
  let end: number | undefined;
  return {
    isLate() {
      const now = performance.now();
      end ??= now + milliseconds;
      return now >= end;
    },
    order: (lines) => (lines.size <= FEW ? lines : outwards(work.lines, near, lines)),
  };
}
