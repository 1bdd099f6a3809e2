const KANJI_DIGITS = "〇一二三四五六七八九";

/** Reads digits of either width, or kanji up to 九十九. Anything else is NaN. */
export function readNumber(text: string): number {
  const digit = text.charCodeAt(0) - 0xff10;
  if (text.length === 1 && digit >= 0 && digit <= 9) return digit;
  const digits = text
    .normalize("NFKC")
    .replace(/[〇一二三四五六七八九]/g, (kanji) => String(KANJI_DIGITS.indexOf(kanji)));
  if (/^\d+$/.test(digits)) return Number(digits);
  const tens = /^(\d?)十(\d?)$/.exec(digits);
  return tens ? Number(tens[1] || 1) * 10 + Number(tens[2]) : Number.NaN;
}

/** Unicode has one character up to twelve; the rest are spelled with several. */
export function romanNumeral(value: number): string | undefined {
  if (!(value >= 1 && value < 40)) return undefined;
  if (value <= 12) return String.fromCharCode(0x215f + value);
  const units = ["", "Ⅰ", "ⅠⅠ", "ⅠⅠⅠ", "ⅠⅤ", "Ⅴ", "ⅤⅠ", "ⅤⅠⅠ", "ⅤⅠⅠⅠ", "ⅠⅩ"];
  return "Ⅹ".repeat(Math.floor(value / 10)) + units[value % 10];
}
