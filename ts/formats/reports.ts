// What a conversion reports, besides what any writer may lose.

import { lost } from "../model/losses.ts";
import { type Kind, type Report, reporter } from "../report/report.ts";
import { say, words } from "../report/words.ts";

// biome-ignore format: a table
export const conversionReport = reporter("warning", {
  "ruby-dropped": { ...words("the ruby {base}《{reading}》 is left out: it is too long for the output format, or contains its delimiters", "ルビ {base}《{reading}》 は、変換先の形式には長すぎるか区切り記号を含むため、親文字だけを出力します"),
    why: words("The site would not read it as ruby, so only its base is written. Shorten it or split it.", "投稿サイトでルビとして認識されません。短くするか、分割してください。") },
  "ruby-over-limit": { ...words("{typed} is over the site's limit of {base} characters for a base and {reading} for a reading, so it is shown as typed", "{typed} は投稿サイトの上限（親文字 {base} 字、ルビ {reading} 字）を超えるため、ルビにならずそのまま表示されます"),
    why: words("Kakuyomu and Narou limit the length of ruby. Shorten it or split it.", "カクヨムと小説家になろうでは、ルビの長さに上限があります。短くするか、分割してください。") },
  "ruby-unsafe-character": { ...words('{typed} contains one of & " < >, so the site may not show it as ruby', '{typed} は & " < > のいずれかを含むため、投稿サイトでルビにならないことがあります'),
    why: words("Narou may not read ruby that contains these characters. Use their full-width forms.", "小説家になろうでは、これらの文字を含むルビが認識されないことがあります。全角の文字を使ってください。") },
  "characters-changed": { ...words("characters that the output format uses as notation are replaced", "変換先の形式で記法として使われる文字は置き換えられます"),
    why: words("The output format has no way to write these characters as plain text.", "変換先の形式には、これらの文字を本文として書く方法がありません。") },
  "link-as-note": { ...words("the link to {url} becomes a note", "{url} へのリンクは注記に置き換えられます"),
    why: words("Aozora notation has no links, so the address is kept in a note.", "青空文庫記法にはリンクがないため、アドレスを注記として残します。") },
  "formatting-html-only": { ...words("{what} is kept only if pandoc writes HTML or EPUB", "{what}は、pandoc で HTML か EPUB にする場合にだけ反映されます"),
    why: words("It is given to pandoc as CSS, which formats such as DOCX and LaTeX ignore.", "pandoc には CSS として渡すため、DOCX や LaTeX などでは無視されます。") },
  "html-as-text": { ...words("the HTML tag <{tag}> is not closed or not one that is read, so it is shown as typed", "HTML タグ <{tag}> は、閉じられていないか対応していないため、そのまま表示されます"),
    why: words("Of the HTML in Markdown, only comments, <br> and plain <ruby> are read. Use Markdown or Aozora notation instead.", "Markdown の中の HTML で解釈されるのは、コメント、<br>、単純な <ruby> だけです。Markdown か青空文庫記法で書いてください。") },
});

export const CONVERSION_KINDS: Kind[] = [...lost.kinds, ...conversionReport.kinds];

const DOUBTS = [
  "web-dialect",
  "ruby-on-kana",
  "ruby-on-punctuation",
  "doubtful-accent",
  "doubtful-header",
  "doubtful-colophon",
];

/** Where the reading itself may have changed what the writer meant, whatever the target. */
export const misreadings = (found: Report[]): Report[] =>
  found.filter(({ code }) => DOUBTS.includes(code)).map(withHint);

/** A conversion shows no hints of their own, so this one joins its message. */
function withHint({
  code,
  severity,
  line,
  en,
  ja,
  args,
  hint = { en: "", ja: "" },
}: Report): Report {
  return { code, severity, line, args, en: `${en}. ${hint.en}`, ja: `${ja}。${hint.ja}` };
}

/** Something that the target format cannot express. */
export interface Loss {
  /** `aozora-ts explain` knows each. */
  code: string;
  /** In the source, from 1; 0 for a node without a position. */
  line: number;
  message: string;
}

/** A report as the package's entry points give it. */
export const toLoss = (report: Report): Loss => ({
  code: report.code,
  line: report.line ?? 0,
  message: say(report, "en"),
});
