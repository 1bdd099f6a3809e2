// The order in which faces are tried for each kind of type.

import type { Variant } from "./font.ts";
import type { FontSource } from "./sfnt.ts";

export interface Choice {
  source: FontSource;
  weight: number;
}

export const REGULAR = 400;
export const BOLD = 700;
/** A face that is lighter than this does not read as bold. */
export const SEMIBOLD = 600;

export function kindOf({ families, japanese }: FontSource): Variant["family"] {
  const name = families.join(" ");
  if (!japanese && /mono\b|consolas|courier|menlo/i.test(name)) return "monospace";
  return /gothic|sans|meiryo|ゴシック|角ゴ|丸ゴ/i.test(name) ? "gothic" : "mincho";
}

/** A Latin face that goes with a Mincho. */
export const isRoman = ({ families, japanese }: FontSource): boolean =>
  !japanese && /times|(?<!sans )serif/i.test(families.join(" "));

const weightOf = ({ weight, weights }: FontSource, wanted: number): number =>
  weights ? Math.min(Math.max(wanted, weights[0]), weights[1]) : weight;

/** The face of a family that is nearest to a weight. Of two as near, the first wins. */
export function nearest(family: FontSource[], wanted: number, italic: boolean): Choice {
  const distance = (source: FontSource) =>
    Math.abs(weightOf(source, wanted) - wanted) +
    (source.italic === italic ? 0 : 1000) +
    (source.condensed ? 500 : 0);
  const source = family.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  return { source, weight: weightOf(source, wanted) };
}

export function familiesOf(sources: FontSource[]): FontSource[][] {
  const families = new Map<string, FontSource[]>();
  for (const source of sources) {
    const name = source.families[0] ?? source.postScriptName;
    families.set(name, [...(families.get(name) ?? []), source]);
  }
  return [...families.values()];
}

export const bestOfEach = (families: FontSource[][], { bold, italic }: Variant): Choice[] =>
  families.map((family) => nearest(family, bold ? BOLD : REGULAR, italic));

/** The first source sets the body, whatever its weight and kind. */
export function choicesFor(sources: FontSource[], variant: Variant): Choice[] {
  const [main, ...others] = familiesOf(sources);
  const body = variant.bold || variant.italic ? main : [main[0]];
  const ofKind = (kind: Variant["family"], japanese: boolean) =>
    others.filter(([face]) => kindOf(face) === kind && face.japanese === japanese);
  const gothics = kindOf(main[0]) === "gothic" ? [] : ofKind("gothic", true);
  const preferred = {
    // A Mincho has no italic, and a true one reads better than a slanted roman.
    mincho: variant.italic
      ? others.filter((family) => family.some((face) => face.italic && isRoman(face)))
      : [],
    gothic: gothics,
    monospace: [...ofKind("monospace", false), ...gothics],
  }[variant.family];
  return bestOfEach([...new Set([...preferred, body, ...others])], variant);
}
