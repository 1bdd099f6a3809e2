// The character classes of JLReq's appendix A, as far as they are set differently.

export type CharacterClass =
  | "opening" // cl-01
  | "closing" // cl-02
  | "hyphen" // cl-03
  | "dividing" // cl-04
  | "middle-dot" // cl-05
  | "full-stop" // cl-06
  | "comma" // cl-07
  | "inseparable" // cl-08
  | "iteration" // cl-09
  | "prolonged" // cl-10
  | "small-kana" // cl-11
  | "prefix" // cl-12
  | "postfix" // cl-13
  | "ideographic-space" // cl-14
  | "kana" // cl-15 and cl-16
  | "ideograph" // cl-19, and whatever else fills a cell, such as 縦中横 (cl-30)
  | "space" // cl-26
  | "western" // cl-27
  /** It belongs to the character before it, as kaeriten or a note's mark does (cl-20). */
  | "attached"
  /** It ends its line. */
  | "break";

const MEMBERS: [CharacterClass, string][] = [
  ["opening", "‘“（〔［｛〈《「『【｟〘〖〝"],
  ["closing", "’”）〕］｝〉》」』】｠〙〗〟〞"],
  ["hyphen", "‐〜～゠–"],
  ["dividing", "！？‼⁇⁈⁉"],
  ["middle-dot", "・：；"],
  ["full-stop", "。．"],
  ["comma", "、，"],
  ["inseparable", "—―─…‥⋯〳〴〵"],
  ["iteration", "ヽヾゝゞ々〻゛゜"],
  ["prolonged", "ー"],
  [
    "small-kana",
    "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰㇱㇲㇳㇴㇵㇶㇷㇸㇹㇺㇻㇼㇽㇾㇿ",
  ],
  ["prefix", "￥＄￡＃№"],
  ["postfix", "°′″℃￠％‰"],
  ["ideographic-space", "\u3000"],
  ["space", " \t"],
];

const LISTED = new Map(
  MEMBERS.flatMap(([name, members]) => [...members].map((one) => [one.charCodeAt(0), name])),
);

/** Letters of alphabets, which make words, and the signs that go with them. */
const isWestern = (code: number): boolean =>
  code < 0x1100
    ? !"§©®±×÷¼½¾".includes(String.fromCharCode(code))
    : (code >= 0x1d00 && code < 0x2000) || (code >= 0xfb00 && code < 0xfb07);

export function classOf(code: number): CharacterClass {
  if (code >= 0x3400 && code < 0xa000) return "ideograph";
  const listed = LISTED.get(code);
  if (listed) return listed;
  if (code > 0x3040 && code < 0x3100) return "kana";
  return isWestern(code) ? "western" : "ideograph";
}
