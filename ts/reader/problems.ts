// The mistakes that the reader finds as it goes.

import type { Kind, Report } from "../report/report.ts";
import { type Args, type Words, words } from "../report/words.ts";
import type { Range } from "../syntax/nodes.ts";
import type { SourceLine } from "./source-line.ts";

/** It holds its line rather than the line's number, which an edit above it would change. */
export type LineReport = Report & Range & { on: SourceLine };

/** What `explain`, the docs and the tests have of a kind. */
export interface Illustrated<Slot extends string = string> extends Kind<Slot> {
  hint: Words<Slot>;
  why: Words<never>;
  /** Empty for a mistake that depends on bytes or on size. */
  wrong: string;
  right: string;
}

// biome-ignore format: a table
export const PROBLEMS = {
  "unclosed-bracket": { severity: "error", wrong: "字《じ", right: "字《じ》",
    ...words("{subject} is not closed on the same line", "{subject} が行内で閉じられていません"),
    hint: words("Close it, or write the bracket as a gaiji annotation.", "閉じ括弧を補うか、括弧を外字注記で書いてください。"),
    why: words("Ruby and annotations end on their line; an open one is shown as text.", "ルビと注記は行内で閉じます。閉じていないと、そのまま表示されます。") },
  "unmatched-bracket": { severity: "error", wrong: "字じ》", right: "字《じ》",
    ...words("》 has no matching 《", "》 に対応する 《 がありません"),
    hint: words("Add 《, or write ※［＃終わり二重山括弧、1-1-53］.", "《 を補うか、※［＃終わり二重山括弧、1-1-53］と書いてください。"),
    why: words("》 is notation, so on its own it is most likely part of a mistyped ruby.", "》 は記法の記号なので、単独ならルビの書き損じです。") },
  "missing-base": { severity: "error", wrong: "《じ》", right: "字《じ》",
    ...words("The reading {subject} has no text before it to attach to", "ルビ {subject} の親文字がありません"),
    hint: words("Put it right after its text, and ｜ where that text starts.", "親文字の直後に置き、親文字の前に ｜ を入れてください。"),
    why: words("A reading is attached to the text just before it.", "ルビには直前の親文字が必要です。") },
  "unused-bar": { severity: "warning", wrong: "｜字", right: "｜字《じ》",
    ...words("No reading follows this ｜", "｜ の後にルビがありません"),
    hint: words("Add 《…》, remove the bar, or write ※［＃縦線、1-1-35］.", "《…》 を補うか、｜ を消すか、※［＃縦線、1-1-35］と書いてください。"),
    why: words("A bar marks where a base starts, and is shown if no reading follows.", "｜ は親文字の始まりの印で、ルビが続かないと表示されてしまいます。") },
  "empty-reading": { severity: "error", wrong: "字《》", right: "字《じ》",
    ...words("The reading is empty", "ルビが空です"),
    hint: words("Write the reading between 《 and 》, or remove them.", "《》 の間に読みを書くか、《》 を消してください。"),
    why: words("An empty reading is shown as its brackets.", "空のルビは括弧のまま表示されます。") },
  "nested-reading": { severity: "error", wrong: "字《あ《い》う》", right: "字《あいう》",
    ...words("This reading contains another reading", "ルビの中にルビがあります"),
    hint: words("Close the first reading before the next 《.", "次の 《 の前でルビを閉じてください。"),
    why: words("A reading cannot have a reading.", "ルビにルビは付けられません。") },
  "half-width-notation": { severity: "warning", wrong: "[#改ページ]", right: "［＃改ページ］",
    ...words("Half-width characters are not notation", "半角の記号は記法になりません"),
    hint: words("Write {subject}. (In the web dialect, | also marks the start of a ruby.)", "{subject} と書いてください（dialect が web なら | も使えます）。"),
    why: words("The notation's characters are full-width.", "記法の記号は全角です。") },
  "web-dialect": { severity: "warning", wrong: "彼《《だけ》》が", right: "彼だけ［＃「だけ」に傍点］が",
    ...words("The novel sites' 《《…》》 and | are read as plain text ({subject} in all)", "小説投稿サイトの 《《…》》 と | は記法になりません（{subject} か所）"),
    hint: words('Add --dialect web, or dialect = "web" in aozora.toml.', '--dialect web を付けるか、aozora.toml に dialect = "web" と書いてください。'),
    why: words("The novel sites' notation is read only in the web dialect.", "投稿サイトの記法は、dialect が web のときだけ読み取ります。") },
  "ruby-on-punctuation": { severity: "warning", wrong: "頷いた。《今行く》", right: "頷いた。「今行く」",
    ...words("{subject} becomes ruby on the punctuation before it", "{subject} が直前の約物のルビになります"),
    hint: words("If it is text, write its brackets as gaiji annotations; if it is ruby, add ｜.", "本文なら括弧を外字注記で書き、ルビなら ｜ を入れてください。"),
    why: words("Speech in 《》 is read as ruby, and plain text leaves it out.", "《》 で囲んだ会話はルビとして読まれ、テキスト出力に含まれません。") },
  "ruby-on-kana": { severity: "warning", wrong: "町の《記憶》が", right: "町の「記憶」が",
    ...words("{subject} becomes ruby on the hiragana before it", "{subject} が直前のひらがなのルビになります"),
    hint: words("If it is text, use --dialect web, or write its brackets as gaiji annotations; if it is ruby, add ｜.", "本文なら --dialect web を付けるか括弧を外字注記で書き、ルビなら ｜ を入れてください。"),
    why: words("A term in 《》 is read as ruby, and plain text leaves it out.", "《》 で囲んだ語句はルビとして読まれ、テキスト出力に含まれません。") },
  "doubtful-accent": { severity: "warning", wrong: "〔Auto/Manual〕", right: "（Auto/Manual）",
    ...words("{subject} is read as accent notation, so its letters change", "{subject} がアクセント分解として読まれ、字が変わります"),
    hint: words("If it is text, write its brackets as gaiji annotations.", "本文なら括弧を外字注記で書いてください。"),
    why: words("In 〔〕 a letter and a mark become one accented letter.", "〔〕 の中では、英字と記号がアクセント付きの一字になります。") },
  "doubtful-header": { severity: "warning", wrong: "題\n某\n　朝。\n\n底本：「某集」", right: "題\n某\n\n　朝。\n\n底本：「某集」",
    ...words("The header is taken to be {subject}", "{subject}を表題部とみなしました"),
    hint: words("Put a blank line after the title and the author, or pass --header or --no-header.", "題名と著者名の後に空行を入れるか、--header か --no-header を指定してください。"),
    why: words("A blank line separates the header from the body.", "表題部と本文は空行で区切ります。") },
  "doubtful-colophon": { severity: "warning", wrong: "題\n某\n\n　朝。\n底本：そう書いてあった。\n　彼は本を閉じた。", right: "題\n某\n\n　朝。\n　底本：そう書いてあった。\n　彼は本を閉じた。",
    ...words("The colophon is taken to be {subject}", "{subject}を底本などの記載事項とみなしました"),
    hint: words("If this is the body, indent the line; otherwise put ［＃本文終わり］ before it.", "本文なら行頭を字下げし、そうでなければ前の行に ［＃本文終わり］ を置いてください。"),
    why: words("A line that starts with 底本： begins the colophon, which runs to the end of the file.", "底本： で始まる行から後は記載事項になります。") },
  "guessed-encoding": { severity: "warning", wrong: "", right: "",
    ...words("The encoding could be either of {subject}; the first was used", "文字コードは {subject} のどちらとも読めます。前者として読みました"),
    hint: words("Name the encoding, with --encoding or in aozora.toml.", "--encoding か aozora.toml で文字コードを指定してください。"),
    why: words("A short file may be valid in two encodings, and the wrong one garbles it.", "短いファイルは二つの文字コードで読めることがあり、誤ると文字化けします。") },
  "target-not-found": { severity: "error", wrong: "空［＃「海」に傍点］", right: "空［＃「空」に傍点］",
    ...words("「{subject}」 is not found before this annotation", "注記の前に「{subject}」がありません"),
    hint: words("Quote the text just before it, without ruby.", "直前の文字列を、ルビを除いて引用してください。"),
    why: words("An annotation acts on the text that it quotes, which must come before it.", "注記は、直前の本文から引用した文字列にかかります。") },
  "bad-gaiji-address": { severity: "error", wrong: "※［＃「木＋世」、第3水準1-95-1］", right: "※［＃「木＋世」、第3水準1-85-56］",
    ...words("There is no character at {subject}", "{subject} に当たる文字がありません"),
    hint: words("Give an address such as 第3水準1-85-54 or U+6798.", "第3水準1-85-54 や U+6798 の形で指定してください。"),
    why: words("Only an address that has a character can be shown.", "文字のない面区点は表示できません。") },
  "bad-amount": { severity: "error", wrong: "［＃○字下げ］字", right: "［＃２字下げ］字",
    ...words("The number in {subject} is not valid", "{subject} の数が読めません"),
    hint: words("Give a whole number up to 200, as in ［＃２字下げ］.", "［＃２字下げ］のように、200 までの整数で書いてください。"),
    why: words("An amount is a whole number up to 200.", "字数は 200 までの整数で書きます。") },
  "bad-image-path": { severity: "warning", wrong: "［＃図（../a.png）入る］", right: "［＃図（a.png）入る］",
    ...words("The image is not a file in the work's folder", "画像が作品のフォルダー内のファイルではありません"),
    hint: words("Give a relative path, such as fig1.png.", "fig1.png のような相対パスで書いてください。"),
    why: words("A page loads images only from its work's folder.", "画像は作品と同じフォルダーからだけ読み込みます。") },
  "unclosed-range": { severity: "error", wrong: "［＃傍点］字", right: "［＃傍点］字［＃傍点終わり］",
    ...words("This range is not closed on the same line", "範囲が行内で閉じられていません"),
    hint: words("Add {subject}.", "{subject} を補ってください。"),
    why: words("Without a closing annotation, a range runs to the end of the line.", "終了の注記がないと、範囲は行末まで続きます。") },
  "unclosed-container": { severity: "error", wrong: "［＃ここから太字］\n字", right: "［＃ここから太字］\n字\n［＃ここで太字終わり］",
    ...words("This block is not closed", "ブロックが閉じられていません"),
    hint: words("Add {subject} on a line of its own.", "{subject} の行を補ってください。"),
    why: words("Without a closing annotation, a block runs to the end of the work.", "終了の注記がないと、ブロックは作品の終わりまで続きます。") },
  "unmatched-closer": { severity: "error", wrong: "字［＃傍点終わり］", right: "［＃傍点］字［＃傍点終わり］",
    ...words("{subject} has no opening annotation", "{subject} に対応する開始の注記がありません"),
    hint: words("Add the opening annotation, or remove this one.", "開始の注記を補うか、この注記を消してください。"),
    why: words("A closing annotation without an opening one does nothing.", "開始の注記のない終了の注記は働きません。") },
  "mismatched-closer": { severity: "error", wrong: "［＃傍点］字［＃傍線終わり］", right: "［＃傍点］字［＃傍点終わり］",
    ...words("This closing annotation does not match the opening one", "終了の注記が開始の注記と合っていません"),
    hint: words("Write {subject}.", "{subject} と書いてください。"),
    why: words("Either the opening or the closing annotation names the wrong style.", "開始と終了のどちらかが誤っています。") },
  "too-deep": { severity: "error", wrong: "", right: "",
    ...words("Annotations are nested more than 100 deep", "注記の入れ子が 100 段を超えています"),
    hint: words("Close some of the ranges or blocks.", "範囲やブロックを閉じてください。"),
    why: words("Nesting over 100 deep is refused, so that no text can hang or crash a program.", "処理が止まらないよう、100 段を超える入れ子は扱いません。") },
} satisfies Record<string, Omit<Illustrated<"subject">, "code">>;

export type ProblemCode = keyof typeof PROBLEMS;

export function problem(
  code: ProblemCode,
  on: SourceLine,
  { start, end }: Range,
  subject: Args[string] = "",
): LineReport {
  const { severity, en, ja, hint } = PROBLEMS[code];
  return { code, severity, en, ja, hint, args: { subject }, on, start, end };
}
