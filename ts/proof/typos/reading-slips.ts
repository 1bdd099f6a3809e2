// How unlikely it is, in nats, that one reading was typed for another.

const setsOf = (groups: string): ((a: string, b: string) => boolean) => {
  const all = groups.split(" ");
  return (a, b) => all.some((group) => group.includes(a) && group.includes(b));
};

const looksLike = setsOf(
  "はほけ たな さきち ちらろ ろるそ われね めぬあ あおむ まもよ いりこ こにて くへしつ うらつ しも",
);
/** Old kana and new, or speech and writing, spell one word in these ways. */
const soundsLike = setsOf("わは いひゐえ うふむ えへゑ おをほふう じぢ ずづ むんう");

const unvoiced = (kana: string): string => kana.normalize("NFD")[0];
const isVoiced = (kana: string): boolean => unvoiced(kana) !== kana;

const COSTS = {
  /** ば for ぱ, which are hard to tell apart in small type. */
  mark: 2,
  /** Many words are said both ways. */
  voicing: 5,
  small: 5,
  shape: 5.5,
  other: 8,
  spelling: 11,
};

export const LEAST_COST = Math.min(...Object.values(COSTS));

function exchangeCost(was: string, now: string, next = ""): number {
  if (soundsLike(was, now)) return COSTS.spelling;
  if (unvoiced(was) === unvoiced(now))
    return isVoiced(was) && isVoiced(now) ? COSTS.mark : COSTS.voicing;
  if ("ぁぃぅぇぉ".includes(was) && now.charCodeAt(0) === was.charCodeAt(0) + 1) return COSTS.small;
  // Old kana spell a long vowel as it once sounded: かう for こう.
  if (next === "う" || next === "ふ") return COSTS.spelling;
  return looksLike(was, now) ? COSTS.shape : COSTS.other;
}

/** Infinite unless one kana is wrong, extra or missing, or two are swapped. */
export function slipCost(typed: string, meant: string): number {
  const growth = meant.length - typed.length;
  if (typed === meant || Math.abs(growth) > 1) return Infinity;
  let at = 0;
  while (typed[at] === meant[at]) at++;
  if (growth !== 0) {
    const [short, long] = growth > 0 ? [typed, meant] : [meant, typed];
    if (long.slice(at + 1) !== short.slice(at)) return Infinity;
    // More or fewer kana at the end are a matter of okurigana, and at the start of a prefix.
    const isDoubled = growth < 0 && long[at] === long[at - 1];
    return !isDoubled && (at === 0 || at === short.length) ? Infinity : COSTS.other;
  }
  if (typed.slice(at + 1) === meant.slice(at + 1))
    return exchangeCost(typed[at], meant[at], typed[at + 1]);
  const swapped = typed[at + 1] + typed[at] + typed.slice(at + 2);
  return swapped === meant.slice(at) ? COSTS.other : Infinity;
}
