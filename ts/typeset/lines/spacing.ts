// What may happen between two units: the space there, its give, and whether a line may break.

import type { CharacterClass } from "./classes.ts";
import type { Unit } from "./unit.ts";

const ends = (kind: CharacterClass): boolean =>
  kind === "closing" || kind === "comma" || kind === "full-stop";

const isJapanese = (kind: CharacterClass): boolean =>
  kind === "kana" ||
  kind === "ideograph" ||
  kind === "small-kana" ||
  kind === "prolonged" ||
  kind === "iteration";

/** Latin text is a quarter em from Japanese (3.2.6). */
const meetsLatin = (first: CharacterClass, second: CharacterClass): boolean =>
  first === "western" ? isJapanese(second) : second === "western" && isJapanese(first);

/** The rest of a punctuation mark's cell, behind it (3.1.2). */
export const spaceAfter = ({ class: kind, size }: Unit): number =>
  ends(kind) ? size / 2 : kind === "middle-dot" ? size / 4 : 0;

export const spaceBefore = ({ class: kind, size }: Unit): number =>
  kind === "opening" ? size / 2 : kind === "middle-dot" ? size / 4 : 0;

/** Marks that follow each other share their spaces (3.1.4, and the table of appendix B). */
function gapBetween(first: Unit, second: Unit): number {
  const after = spaceAfter(first);
  const before = spaceBefore(second);
  if (after === 0 && before === 0)
    return meetsLatin(first.class, second.class) ? Math.min(first.size, second.size) / 4 : 0;
  if (second.class === "middle-dot") return first.class === "closing" ? before : after + before;
  if (first.class === "middle-dot") return after;
  if (first.class === "opening" || ends(second.class) || second.class === "break") return 0;
  return Math.max(after, before);
}

/** Verbatim text keeps every cell whole, and has no other spaces. */
export function setGaps(units: Unit[], verbatim: boolean): void {
  let previous = units[0];
  for (let index = 1; index < units.length; index++) {
    const unit = units[index];
    // A mark's space comes after what is attached to it.
    if (unit.class === "attached") continue;
    unit.gap = verbatim ? spaceAfter(previous) + spaceBefore(unit) : gapBetween(previous, unit);
    previous = unit;
  }
}

/** How far the space before `second` may be squeezed (3.8.3). That after a full stop never is. */
export function squeezeBetween(first: Unit, second: Unit): number {
  if (second.rigid) return 0;
  if (first.class === "space") return Math.max(0, first.length - first.size / 4);
  if (second.gap === 0 || first.class === "full-stop") return 0;
  return meetsLatin(first.class, second.class) ? second.gap / 2 : second.gap;
}

/** How far it may grow before Japanese characters are set apart: to half an em (3.8.4). */
export function easeBetween(first: Unit, second: Unit): number {
  if (second.rigid) return 0;
  if (first.class === "space") return Math.max(0, first.size / 2 - first.length);
  return meetsLatin(first.class, second.class) ? second.gap : 0;
}

const NEVER_SPREAD_BEFORE = new Set<CharacterClass>([
  "closing",
  "comma",
  "full-stop",
  "middle-dot",
  "dividing",
  "hyphen",
  "postfix",
  "ideographic-space",
  "space",
  "attached",
  "break",
]);

/** 3.1.11 */
export function spreadsBetween({ class: first }: Unit, { class: second, rigid }: Unit): boolean {
  if (rigid || NEVER_SPREAD_BEFORE.has(second)) return false;
  if (first === "opening" || first === "prefix" || first === "ideographic-space") return false;
  return first !== second || (first !== "western" && first !== "inseparable");
}

/** The costs of breaking where kinsoku forbids it. Each is paid only to avoid a still worse line. */
const WITHIN_A_ROW = 6;
const LENIENT = 120;
const FORBIDDEN = 2000;
const TIED = 4000;

/** What may not start a line (3.1.7). JLReq's looser levels allow the lenient ones (appendix C.3). */
const AT_START: Partial<Record<CharacterClass, number>> = {
  closing: FORBIDDEN,
  comma: FORBIDDEN,
  "full-stop": FORBIDDEN,
  "middle-dot": FORBIDDEN,
  dividing: FORBIDDEN,
  hyphen: FORBIDDEN,
  postfix: FORBIDDEN,
  space: FORBIDDEN,
  iteration: LENIENT,
  prolonged: LENIENT,
  "small-kana": LENIENT,
  attached: 2 * TIED,
  break: 2 * TIED,
};

/** The cost of starting a line with the unit at `index`. It is 0 where that is allowed. */
export function breakCost(units: Unit[], index: number): number {
  const first = units[index - 1];
  const second = units[index];
  const atStart = AT_START[second.class] ?? 0;
  if (second.tied) return Math.max(TIED, atStart);
  // 3.1.8
  if (first.class === "opening" || first.class === "prefix") return FORBIDDEN;
  if (isLoneSpace(units, index)) return FORBIDDEN;
  if (atStart === 0) return partsLatinPunctuation(first, second) ? FORBIDDEN : 0;
  const inRow = [1, 2, 3].every((back) => units[index - back]?.text === second.text);
  return inRow && atStart <= FORBIDDEN ? WITHIN_A_ROW : atStart;
}

/** Within Latin text, its own rules have been applied already. */
function partsLatinPunctuation(first: Unit, second: Unit): boolean {
  if (first.class === "western") return second.class !== "western" && /[([{“‘]$/.test(first.text);
  return (
    second.class === "western" && first.class !== "space" && /^[)\]},.:;!?”’]/.test(second.text)
  );
}

/**
 * The space after ？ or ！ is dropped at the end of a line (3.1.6). So is any other single one, which
 * would look like a paragraph's indent at the start of the next.
 */
export const isLoneSpace = (units: Unit[], index: number): boolean =>
  units[index].class === "ideographic-space" &&
  !units[index].rigid &&
  !units[index].beside &&
  units[index - 1]?.class !== "ideographic-space" &&
  units[index + 1]?.class !== "ideographic-space";
