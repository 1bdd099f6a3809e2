// Gaiji that their descriptions spell out: small and voiced kana, rows of marks, circled letters.
// Few fonts have Unicode's own characters for these, so each is a usual one and a way to set it.

export type GaijiForm = "small" | "upright" | "circled";

export interface Shown {
  value: string;
  form?: GaijiForm;
}

const KANA = "[ぁ-ゖァ-ヺ]";
const SMALL = new Map(
  [..."あいうえおつやゆよわアイウエオツヤユヨワカケ"].map((kana, at) => [
    kana,
    "ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ"[at],
  ]),
);
const COUNTS = "一二三四五";
const DIACRITICS: Record<string, string> = {
  上バー: "\u0304",
  マクロン: "\u0304",
  下ダイエレシス: "\u0324",
  上ドット: "\u0307",
  下ドット: "\u0323",
};

function kana([, traits, letter]: string[]): Shown {
  const small = traits.includes("小書き");
  const mark = traits.includes("半濁点") ? "\u309A" : traits.includes("濁点") ? "\u3099" : "";
  const own = small && !mark ? SMALL.get(letter) : undefined;
  return { value: own ?? (letter + mark).normalize(), form: small && !own ? "small" : undefined };
}

const letterOf = (letter: string, size = ""): string =>
  size === "小文字" ? letter.toLowerCase() : letter;

/** The patterns are for a description's key, which has no quotes. */
const FORMS: [RegExp, (found: string[]) => Shown][] = [
  [new RegExp(`^((?:小書き|半?濁点付き?)+)の?(?:[平片]仮名)?(${KANA}|井|子)$`), kana],
  [
    new RegExp(`^(${KANA}|井)[のに](小書き|半?濁点)$`),
    ([all, letter, trait]) => kana([all, trait, letter]),
  ],
  [
    /^(感嘆符|疑問符)([二三四五])つ$/,
    ([, name, count]) => ({
      value: (name === "感嘆符" ? "!" : "?").repeat(COUNTS.indexOf(count) + 1),
      form: "upright",
    }),
  ],
  [
    /^(?:感嘆符|疑問符){3,4}$/,
    ([all]) => ({
      value: all.replaceAll("感嘆符", "!").replaceAll("疑問符", "?"),
      form: "upright",
    }),
  ],
  [
    /^(二重)?(白)?ゴマ点?$/,
    ([, double, white]) => ({
      value: (white ? "﹆" : "﹅").repeat(double ? 2 : 1),
      form: double ? "upright" : undefined,
    }),
  ],
  [
    /^(?:丸(?:付き)?|[○◯]の中に)(\d{1,2}|[A-Za-z]|[ァ-ヺ]|\p{sc=Han})([大小]文字)?(?:、屋号を示す記号)?$/u,
    ([, letter, size]) => ({ value: letterOf(letter, size), form: "circled" }),
  ],
  [
    new RegExp(`^(${Object.keys(DIACRITICS).join("|")})付き([A-Z])([大小]文字)?$`),
    ([, name, letter, size]) => ({
      value: (letterOf(letter, size) + DIACRITICS[name]).normalize(),
    }),
  ],
  // Old forms of kana, and ligatures of several, read as the kana do.
  [
    new RegExp(`^(?:変体仮名(${KANA})|(${KANA}{2,8})の(?:合字|草書体(?:文字)?|くずし字|略記号))$`),
    ([, one, several]) => ({ value: one ?? several }),
  ],
  [/^(?:トキ|トモ|コト|シテ|こと|より|かしく|まいらせそ(?:ろ|うろう))$/, ([value]) => ({ value })],
];

export function spelledOut(key: string): Shown | undefined {
  for (const [pattern, show] of FORMS) {
    const found = pattern.exec(key);
    if (found) return show(found);
  }
  return undefined;
}
