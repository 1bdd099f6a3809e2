import type { Finding } from "./containers.ts";
import type { SourceLine } from "./source-line.ts";

/** A manuscript in the web dialect has one mistake, however often it shows. A lone | is a slip. */
export function oneForDialect(found: Finding[], indexOf: (line: SourceLine) => number): Finding[] {
  const signs = found.filter(({ problem }) => problem.code === "web-dialect");
  if (signs.length === 0) return found;
  const { line, problem } = signs.reduce((a, b) =>
    (indexOf(a.line) - indexOf(b.line) || a.problem.start - b.problem.start) <= 0 ? a : b,
  );
  const slip = signs.length === 1 && problem.subject === "|";
  const one = slip
    ? ({ code: "half-width-notation", subject: "｜" } as const)
    : { subject: String(signs.length) };
  return [
    ...found.filter((each) => each.problem.code !== "web-dialect"),
    { line, problem: { ...problem, ...one } },
  ];
}
