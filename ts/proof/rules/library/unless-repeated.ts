import type { Rule } from "../rule.ts";

/** What a work has several times, it means. A variant is the likelier word. */
export const unlessRepeated: Rule["vote"] = (counts) =>
  new Map([...counts].flatMap(([better, count]) => (count < 3 ? [[better, better]] : [])));
