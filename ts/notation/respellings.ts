/** Spellings in the library that the guide has another for, as they stand in a keyword. */
const RESPELLINGS: [variant: RegExp, guide: string][] = [
  [/(終り|おわり)$/, "終わり"],
  [/見出(?=終)/, "見出し"],
  [/^改頁$/, "改ページ"],
  [/×傍点/, "ばつ傍点"],
  [/黒丸傍点/, "丸傍点"],
  [/傍点（白丸）/, "白丸傍点"],
  [/傍点◎/, "二重丸傍点"],
  [/割注/, "割り注"],
  [/段組(?!み)/, "段組み"],
  [/地より$/, "地から"],
  [/^字(上がり|あき|アキ)$/, "字上げ"],
];

export function respell(keyword: string): string {
  return RESPELLINGS.reduce((text, [variant, guide]) => text.replace(variant, guide), keyword);
}

/** The guide writes amounts in full-width digits. */
export function fullWidth(value: number): string {
  return String(value).replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)));
}
