// Scores suspects by logistic regression, and chooses the findings among them.

import type { Kind, Limits } from "./edits.ts";
import { FEATURES, ownFeatures, type Spellings, type Suspect } from "./features.ts";
import type { Count } from "./own-counts.ts";

/** What `scripts/generate/typos/fit.mjs` gives. */
export interface Weights {
  /** A finding scores more. */
  threshold: number;
  /** Beyond them, hardly any slip would score enough, so it is not looked for. */
  limits: Limits;
  /** Of `FEATURES`, and then of `OWN_FEATURES`. */
  kinds: Record<Kind, number[]>;
}

/** A suspect at offsets of its line, with the part of its score that the sentence decides. */
export interface Hopeful extends Pick<Suspect, "kind" | "from" | "to" | "text"> {
  score: number;
  spellings: Spellings;
}

/** The work's own counts seldom add more to a score, so a suspect that needs more is dropped early. */
export const MOST_FROM_WORK = 3;
/** A finding silences weaker ones within so many characters. */
const NEAR = 3;

function weighed(weights: number[], first: number, features: number[]): number {
  let sum = 0;
  for (let at = 0; at < features.length; at++) sum += weights[first + at] * features[at];
  return sum;
}

export const sentenceScore = ({ kinds }: Weights, { kind, features }: Suspect): number =>
  weighed(kinds[kind], 0, features);

/** The findings among a line's suspects, which are in the order of the text, with their whole scores. */
export function chosen({ threshold, kinds }: Weights, all: Hopeful[], count: Count): Hopeful[] {
  const found: Hopeful[] = [];
  for (const each of all) {
    const own = ownFeatures(each.spellings, count);
    const score = each.score + weighed(kinds[each.kind], FEATURES.length, own);
    if (score <= threshold) continue;
    const last = found.at(-1);
    if (!last || each.from - last.from > NEAR) found.push({ ...each, score });
    else if (score > last.score) found[found.length - 1] = { ...each, score };
  }
  return found;
}
