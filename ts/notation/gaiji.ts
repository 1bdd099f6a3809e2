import { inJisX0208, jisAddress, jisCharacter } from "../encoding/jis.ts";
import { allDescriptions, describedCharacter, descriptionKey } from "./gaiji-descriptions.ts";
import { type Shown, spelledOut } from "./gaiji-forms.ts";
import { readNumber, romanNumeral } from "./numerals.ts";

/** The characters that the notation keeps for itself, and a few that go by name alone. */
export const NAMED_GAIJI = new Map([
  ["始め二重山括弧", "《"],
  ["終わり二重山括弧", "》"],
  ["始め角括弧", "［"],
  ["終わり角括弧", "］"],
  ["始めきっこう（亀甲）括弧", "〔"],
  ["終わりきっこう（亀甲）括弧", "〕"],
  ["縦線", "｜"],
  ["井げた", "＃"],
  ["米印", "※"],
  ["二の字点", "〻"],
  ["二重かっこ開く", "｟"],
  ["二重かっこ閉じ", "｠"],
]);

/** The character at `第3水準1-85-54`, `1-2-22` or `U+6798`, if there is one. */
export function gaijiAt(address: string): string | undefined {
  const known = resolved.get(address);
  if (known !== undefined) return known;
  const character = characterAt(address);
  // The key is copied, since a slice would keep its whole document alive.
  if (character !== undefined && resolved.size < 10_000)
    resolved.set([...address].join(""), character);
  return character;
}

const resolved = new Map<string, string>();

function characterAt(address: string): string | undefined {
  const plain = address.normalize("NFKC");
  const hex = /^U(?:\+|CS-)([0-9A-F]{4,6})$/i.exec(plain);
  if (hex) {
    const code = Number.parseInt(hex[1], 16);
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : "\0";
    return /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u.test(character) ? undefined : character;
  }
  const jis = /(?:^|[^-\d])(\d+)[-‐−](\d+)[-‐−](\d+)$/.exec(plain);
  return jis ? jisCharacter(Number(jis[1]), Number(jis[2]), Number(jis[3])) : undefined;
}

export function gaijiNamed(description: string): string | undefined {
  const name = description.replace(/^「(.*)」$/, "$1");
  return name.startsWith("ローマ数字")
    ? romanNumeral(readNumber(name.slice(5)))
    : NAMED_GAIJI.get(name);
}

/** For a gaiji without an address. A character that few fonts have would say less than the description. */
export function gaijiDescribed(description: string): Shown | undefined {
  const value = describedCharacter(description);
  const common = value !== undefined && (value.length === 1 || jisAddress(value));
  return common ? { value } : spelledOut(descriptionKey(description));
}

/** As the guide writes it: `第3水準1-85-54`, `1-2-22`, or a code point where JIS X 0213 has none. */
export function addressOf(character: string): string {
  const address = jisAddress(character);
  const level = address?.[0] === 2 ? "第4水準" : address && address[1] >= 14 ? "第3水準" : "";
  return address ? level + address.join("-") : codePoints(character);
}

/** The annotation for a character outside JIS X 0208. 〓 stands for a description that the library lacks. */
export function gaijiAnnotation(character: string): string | undefined {
  if (character < "\u00a0" || inJisX0208(character)) return undefined;
  if (!jisAddress(character) && [...character].length > 1) return undefined;
  return `※［＃${allDescriptions().get(character)?.[0] ?? "「〓」"}、${addressOf(character)}］`;
}

export function codePoints(text: string): string {
  return [...text]
    .map((each) => `U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`)
    .join(" ");
}

// biome-ignore format: a table
const ESCAPES: Record<string, string> = {
  "《": "始め二重山括弧、1-1-52", "》": "終わり二重山括弧、1-1-53", "［": "始め角括弧、1-1-46", "］": "終わり角括弧、1-1-47",
  "〔": "始めきっこう（亀甲）括弧、1-1-44", "〕": "終わりきっこう（亀甲）括弧、1-1-45",
  "｜": "縦線、1-1-35", "＃": "井げた、1-1-84", "※": "米印、1-2-8", "＼": "逆斜線、1-1-32",
};

/** The annotation that keeps a character from being read as notation. */
export const asGaiji = (character: string): string =>
  `※［＃${ESCAPES[character] ?? `「${character}」、${codePoints(character)}`}］`;
