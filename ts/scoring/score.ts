// Judges one case, by the contract of the specification's RUNNER.md.

import { AXES, type Axis, type Projections } from "../conformance/projections.ts";
import { Failure } from "../report/report.ts";
import { filled, message, words } from "../report/words.ts";

// biome-ignore format: a table
const SAYS = {
  notJson: words("The reply is not JSON: {start}", "応答が JSON ではありません: {start}"),
  noAxis: message("The reply has none of the six axes.", "応答に 6 種類の出力のいずれも含まれていません。"),
  malformed: words("The reply's {axis} is malformed.", "応答の {axis} の形式が正しくありません。"),
};

export const LEVELS = ["must", "should", "may"] as const;
export type Level = (typeof LEVELS)[number];

export interface Case {
  name: string;
  feature: string;
  level: Level;
  source: string;
  expected: Partial<Projections>;
}

export type AxisResult =
  { status: "pass" | "skip" } | { status: "fail"; expected: unknown; actual: unknown };

export interface CaseResult {
  name: string;
  feature: string;
  level: Level;
  /** `warn` and `info` are failures that do not break conformance. */
  status: "pass" | "fail" | "warn" | "info";
  error?: string;
  axes: Partial<Record<Axis, AxisResult>>;
}

const MANDATORY: Axis[] = ["nodes", "pairs", "diagnostics"];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** Whatever `expected` pins is there. A case may leave out a diagnostic's span, for one. */
function satisfies(actual: unknown, expected: unknown): boolean {
  if (!isObject(expected) || !isObject(actual)) return actual === expected;
  if (Array.isArray(expected) && actual.length !== expected.length) return false;
  return Object.entries(expected).every(([key, value]) => satisfies(actual[key], value));
}

/** Throws if a parser's reply is not shaped like `inspect all`. It may leave out axes. */
export function readReply(reply: string): Partial<Projections> {
  let value: unknown;
  try {
    value = JSON.parse(reply);
  } catch {
    throw new Failure(filled(SAYS.notJson, { start: JSON.stringify(reply.slice(0, 60)) }));
  }
  if (!isObject(value) || !AXES.some((axis) => axis in value)) throw new Failure(SAYS.noAxis);
  const isSpan = (span: unknown): boolean =>
    isObject(span) && Number.isInteger(span.start) && Number.isInteger(span.end);
  for (const axis of AXES) {
    const data = value[axis];
    const isItem = (item: unknown): boolean =>
      isObject(item) &&
      typeof item[axis === "diagnostics" ? "code" : "kind"] === "string" &&
      (axis.endsWith("pairs")
        ? isSpan(item.open) && isSpan(item.close)
        : isSpan(item.span) || (axis === "diagnostics" && !item.span));
    const fits =
      axis === "html" || axis === "serialize"
        ? typeof data === "string"
        : Array.isArray(data) && data.every(isItem);
    if (data !== undefined && !fits) throw new Failure(filled(SAYS.malformed, { axis }));
  }
  return value;
}

export function score(
  { name, feature, level, expected }: Case,
  actual: Partial<Projections> | Error,
): CaseResult {
  const failure = ({ must: "fail", should: "warn", may: "info" } as const)[level];
  if (actual instanceof Error)
    return { name, feature, level, status: failure, error: actual.message, axes: {} };

  const axes: CaseResult["axes"] = {};
  for (const axis of AXES) {
    if (expected[axis] === undefined) continue;
    if (actual[axis] === undefined && !(level === "must" && MANDATORY.includes(axis)))
      axes[axis] = { status: "skip" };
    else if (satisfies(actual[axis], expected[axis])) axes[axis] = { status: "pass" };
    else axes[axis] = { status: "fail", expected: expected[axis], actual: actual[axis] ?? null };
  }
  const failed = AXES.filter((axis) => axes[axis]?.status === "fail");
  // HTML is informative, so by itself it never fails a `must`.
  const lenient = failure === "fail" && failed.every((axis) => axis === "html");
  return {
    name,
    feature,
    level,
    status: failed.length === 0 ? "pass" : lenient ? "warn" : failure,
    axes,
  };
}
