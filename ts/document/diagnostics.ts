import type { Range } from "../syntax/nodes.ts";
import { type Finding, NO_CONTAINERS, step, unclosed } from "./containers.ts";
import { readMeaning } from "./meaning.ts";
import { type DiagnosticCode, describe, type Locale, type Severity } from "./problems.ts";
import type { Source } from "./source.ts";

export interface Diagnostic extends Range {
  code: DiagnosticCode;
  severity: Severity;
  message: string;
  hint: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
}

/** Legend and colophon talk about notation, so their mistakes are none. */
function findings(source: Source): Finding[] {
  const { legendStart, legendEnd, colophonStart } = source.parts;
  const found: Finding[] = [];
  let state = NO_CONTAINERS;
  for (const [index, line] of source.lines.slice(0, colophonStart).entries()) {
    if (index >= legendStart && index < legendEnd) continue;
    const { problems, edges } = readMeaning(line);
    for (const problem of problems) found.push({ line, problem });
    if (edges.length === 0 || index < legendEnd) continue;
    const stepped = step(state, line, edges);
    for (const finding of stepped.findings) found.push(finding);
    state = stepped.after;
  }
  for (let open = state.top; open; open = open.parent) found.push(...unclosed(open));
  return found;
}

export function diagnose(source: Source, locale: Locale): Diagnostic[] {
  return findings(source)
    .map(({ line, problem }): Diagnostic => {
      const offset = source.offsetOf(line);
      return {
        code: problem.code,
        ...describe(problem, locale),
        start: offset + problem.start,
        end: offset + problem.end,
        line: source.indexOf(line) + 1,
        column: problem.start + 1,
      };
    })
    .sort((a, b) => a.start - b.start || a.end - b.end || a.code.localeCompare(b.code));
}
