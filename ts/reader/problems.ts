import type { Severity } from "../report/report.ts";
import type { Locale } from "../report/words.ts";
import type { Range } from "../syntax/nodes.ts";

type Wording = [message: string, hint: string];

/** In a message or a hint, `{}` stands for the problem's subject. */
// biome-ignore format: one language per line
export const PROBLEMS = {
  "unclosed-bracket": {
    severity: "error",
    en: ["{} is not closed on its line", "Close it, or write the bracket as a gaiji annotation."],
    ja: ["{} が行内で閉じられていません", "閉じ括弧を補うか、括弧を外字注記で書いてください。"],
  },
  "unmatched-bracket": {
    severity: "error",
    en: ["》 closes no reading", "Add 《, or write ※［＃終わり二重山括弧、1-1-53］."],
    ja: ["》 に対応する 《 がありません", "《 を補うか、※［＃終わり二重山括弧、1-1-53］と書いてください。"],
  },
  "missing-base": {
    severity: "error",
    en: ["The reading {} has no base", "Put it right after its text, and ｜ where that text starts."],
    ja: ["ルビ {} の親文字がありません", "親文字の直後に置き、親文字の前に ｜ を入れてください。"],
  },
  "unused-bar": {
    severity: "warning",
    en: ["No reading follows this ｜", "Add 《…》, remove the bar, or write ※［＃縦線、1-1-35］."],
    ja: ["｜ の後にルビがありません", "《…》 を補うか、｜ を消すか、※［＃縦線、1-1-35］と書いてください。"],
  },
  "empty-reading": {
    severity: "error",
    en: ["The reading is empty", "Write the reading between 《 and 》, or remove them."],
    ja: ["ルビが空です", "《》 の間に読みを書くか、《》 を消してください。"],
  },
  "nested-reading": {
    severity: "error",
    en: ["A reading holds another", "Close the first reading before the next 《."],
    ja: ["ルビの中にルビがあります", "次の 《 の前でルビを閉じてください。"],
  },
  "half-width-notation": {
    severity: "warning",
    en: ["Half-width characters are not notation", "Write {}. (A | is a bar with --dialect web.)"],
    ja: ["半角の記号は記法になりません", "{} と書いてください（--dialect web なら | も使えます）。"],
  },
  "web-dialect": {
    severity: "warning",
    en: ["The novel sites' 《《…》》 and | are text here ({} in all)", 'Add --dialect web, or dialect = "web" in aozora.toml.'],
    ja: ["小説投稿サイトの 《《…》》 と | は記法になりません（{} か所）", '--dialect web を付けるか、aozora.toml に dialect = "web" と書いてください。'],
  },
  "ruby-on-punctuation": {
    severity: "warning",
    en: ["{} becomes ruby on the punctuation before it", "If it is text, write its brackets as gaiji annotations; if it is ruby, add ｜."],
    ja: ["{} が直前の約物のルビになります", "本文なら括弧を外字注記で書き、ルビなら ｜ を入れてください。"],
  },
  "doubtful-accent": {
    severity: "warning",
    en: ["{} is read as accent notation, and changes", "If it is text, write its brackets as gaiji annotations."],
    ja: ["{} がアクセント分解として読まれ、字が変わります", "本文なら括弧を外字注記で書いてください。"],
  },
  "doubtful-header": {
    severity: "warning",
    en: ["The header is taken to be {}", "Put a blank line after the title and the author, or say --header or --no-header."],
    ja: ["{}を表題部とみなしました", "題名と著者名の後に空行を入れるか、--header か --no-header を指定してください。"],
  },
  "doubtful-colophon": {
    severity: "warning",
    en: ["The colophon is taken to be {}", "If this is the body, indent the line; otherwise put ［＃本文終わり］ before it."],
    ja: ["{}を底本などの記載事項とみなしました", "本文なら行頭を字下げし、そうでなければ前の行に ［＃本文終わり］ を置いてください。"],
  },
  "guessed-encoding": {
    severity: "warning",
    en: ["The bytes could be either of {}; they are read as the first", "Name the encoding, with --encoding or in aozora.toml."],
    ja: ["文字コードは {} のどちらとも読めます。前者として読みました", "--encoding か aozora.toml で文字コードを指定してください。"],
  },
  "target-not-found": {
    severity: "error",
    en: ["「{}」 does not stand before this annotation", "Quote the text just before it, without ruby."],
    ja: ["注記の前に「{}」がありません", "直前の文字列を、ルビを除いて引用してください。"],
  },
  "bad-gaiji-address": {
    severity: "error",
    en: ["There is no character at {}", "Give an address such as 第3水準1-85-54 or U+6798."],
    ja: ["{} に当たる文字がありません", "第3水準1-85-54 や U+6798 の形で指定してください。"],
  },
  "bad-amount": {
    severity: "error",
    en: ["{} has no usable amount", "Give a whole number up to 200, as in ［＃２字下げ］."],
    ja: ["{} の数が読めません", "［＃２字下げ］のように、200 までの整数で書いてください。"],
  },
  "bad-image-path": {
    severity: "warning",
    en: ["The image is not a file beside the work", "Give a relative path, such as fig1.png."],
    ja: ["画像が作品と同じ場所のファイルではありません", "fig1.png のような相対パスで書いてください。"],
  },
  "unclosed-range": {
    severity: "error",
    en: ["This range is not closed on its line", "Add {}."],
    ja: ["範囲が行内で閉じられていません", "{} を補ってください。"],
  },
  "unclosed-container": {
    severity: "error",
    en: ["This container is not closed", "Add {} on a line of its own."],
    ja: ["ブロックが閉じられていません", "{} の行を補ってください。"],
  },
  "unmatched-closer": {
    severity: "error",
    en: ["{} closes nothing", "Add its opener, or remove it."],
    ja: ["{} に対応する開始の注記がありません", "開始の注記を補うか、この注記を消してください。"],
  },
  "mismatched-closer": {
    severity: "error",
    en: ["This closer does not match its opener", "Write {}."],
    ja: ["終了の注記が開始の注記と合っていません", "{} と書いてください。"],
  },
  "too-deep": {
    severity: "error",
    en: ["Annotations are nested more than 100 deep", "Close some of the ranges or containers."],
    ja: ["注記の入れ子が 100 段を超えています", "範囲やブロックを閉じてください。"],
  },
} satisfies Record<string, { severity: Severity; en: Wording; ja: Wording }>;

export type DiagnosticCode = keyof typeof PROBLEMS;

/** A mistake, at offsets within its line. */
export interface Problem extends Range {
  code: DiagnosticCode;
  subject: string;
}

const brief = (text: string): string =>
  text.length > 60 ? `${[...text.slice(0, 61)].slice(0, -2).join("")}…` : text;

export const fill = (words: string, subject = "", better = ""): string =>
  words.replace(/\{\+?\}/g, (slot) => brief(slot === "{}" ? subject : better));

export function describe(
  { code, subject }: Pick<Problem, "code" | "subject">,
  locale: Locale,
): { severity: Severity; message: string; hint: string } {
  const { severity, [locale]: words } = PROBLEMS[code];
  return { severity, message: fill(words[0], subject), hint: fill(words[1], subject) };
}
