// The scripts of Japanese text, as classes for the rules' patterns.

export const HIRAGANA = "[ぁ-ゖゝゞ]";
export const KATAKANA = "[ァ-ヴーヽヾ]";
export const KANJI = "[一-鿿々〆〻]";
export const JAPANESE = "[、-〿ぁ-ヿ一-鿿！-｠…―]";

export const pattern = (parts: TemplateStringsArray, ...classes: string[]): RegExp =>
  new RegExp(String.raw(parts, ...classes), "g");

export const fullWidthOf = (text: string): string =>
  text.replace(/[!-~]/g, (each) => String.fromCharCode(each.charCodeAt(0) + 0xfee0));

export const hiraganaOf = (text: string): string =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
