import { type LineReport, problem } from "./problems.ts";
import type { SourceLine } from "./source-line.ts";

/** A manuscript in the web dialect has one mistake, however often it shows. A lone | is a slip. */
export function oneForDialect(
  found: LineReport[],
  indexOf: (line: SourceLine) => number,
): LineReport[] {
  const signs = found.filter(({ code }) => code === "web-dialect");
  if (signs.length === 0) return found;
  const first = signs.reduce((a, b) =>
    (indexOf(a.on) - indexOf(b.on) || a.start - b.start) <= 0 ? a : b,
  );
  const one =
    signs.length === 1 && first.args.subject === "|"
      ? problem("half-width-notation", first.on, first, "｜")
      : problem("web-dialect", first.on, first, signs.length);
  return [...found.filter(({ code }) => code !== "web-dialect"), one];
}
