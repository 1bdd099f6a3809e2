// What a writer cannot express of the model.

import { markNamed } from "../notation/marks.js";
import { type Report, reporter } from "../report/report.ts";
import { filled, type Message, message, quoted, type Words, words } from "../report/words.ts";
import type { Block, Line } from "./blocks.ts";
import { type Inline, plainText } from "./nodes.ts";

// biome-ignore format: a table
export const lost = reporter("warning", {
  "text-dropped": { ...words("{what} is left out", "{what}は出力されません"),
    why: words("The output has no place for these words, such as a note or a colophon.", "注記や底本の記載など、出力に置き場所のない文字列は省かれます。") },
  "formatting-dropped": { ...words("{what} is not kept", "{what}は反映されません"),
    why: words("The output format cannot express this formatting, so the text is written without it.", "変換先の形式では表せない書式です。本文は書式なしで出力されます。") },
  "formatting-changed": { ...words("{what} becomes {result}", "{what}は{result}に置き換えられます"),
    why: words("The output format cannot express this formatting, so the nearest that it has is used.", "変換先の形式では表せない書式なので、近い書式で代用します。") },
  "image-dropped": { ...words("{what} is left out", "{what}は出力されません"),
    why: words("The output cannot show this image. Add it again where you publish the text.", "変換先では表示できない画像です。掲載先で入れ直してください。") },
  "link-dropped": { ...words("the link to {url} is not kept", "{url} へのリンクは解除されます"),
    why: words("The output has no links, or cannot safely have this one. The link's text stays.", "変換先にリンクの記法がないか、安全に使えないリンクです。リンクの文字列は残ります。") },
  "gaiji-replaced": { ...words("the gaiji ［＃{description}］ is written as ※", "外字 ［＃{description}］ は ※ として出力されます"),
    why: words("No Unicode character is known for this gaiji, and the output cannot hold its description.", "この外字に当たる Unicode の文字が見つからず、変換先には外字注記も書けません。") },
  "ambiguous-ruby": { ...words('《{reading}》 is read as ruby on "{base}", so one of the two is left out', "《{reading}》 は「{base}」のルビとして扱われるため、どちらか一方は出力されません"),
    why: words("《…》 after punctuation is ruby too, though it may be meant as speech. --ruby keep writes both.", "句読点の後の《…》は、台詞のつもりでもルビになります。--ruby keep を指定すると両方を出力します。") },
});

export const leftOut = (what: Message): Report => lost("text-dropped", { what });
export const notKept = (what: Message): Report => lost("formatting-dropped", { what });
export const becomes = (what: Message, result: Message): Report =>
  lost("formatting-changed", { what, result });

// biome-ignore format: a table
const NAMES: Record<string, Words<never>> = {
  header: words("the header (title and author)", "表題部（題名と著者名）"), colophon: words("the colophon", "底本などの記載事項"),
  legend: words("the explanation of symbols", "「テキスト中に現れる記号について」"), aside: words("the layout of a foreword, afterword or running head", "前書き・後書き・柱の体裁"),
  emphasis: words("emphasis", "傍点"), heading: words("heading style", "見出しの書式"), bold: words("bold", "太字"), italic: words("italic", "斜体"),
  size: words("text size", "文字の大きさ"), upright: words("upright text (縦中横)", "縦中横"), unrotated: words("unrotated text (正立)", "正立"),
  warichu: words("warichu", "割り注"), horizontal: words("horizontal text", "横組み"), box: words("a box around text", "罫囲み"),
  script: words("small raised or lowered text", "上付き・下付き・小書き"), caption: words("caption style", "キャプションの書式"), fraction: words("fraction style", "分数の書式"),
  strikethrough: words("strikethrough", "取り消し線"), indent: words("indent", "字下げ"), align_end: words("alignment to the line's end", "地付き・字上げ"),
  line_width: words("line width", "字詰め"), center: words("centring", "中央揃え"), columns: words("column layout", "段組み"), table: words("table layout", "表組み"),
  page_break: words("page break", "改ページ"), line_break: words("line break", "改行"), divider: words("divider", "区切り線"), space: words("spacing", "アキ"),
  side_note: words("the side note", "傍らの注記"), left_ruby: words("the left ruby", "左のルビ"), jump: words("a link to a page", "ページへのリンク"),
  kaeriten: words("kaeriten", "返り点"), okurigana: words("okurigana", "訓点送り仮名"),
};

export const nameOf = (type: string): Message => (NAMES[type] ? filled(NAMES[type]) : quoted(type));

function theMark(mark: string): Message {
  const ja = markNamed(mark)?.words[0];
  if (ja) return { en: `the ${mark} mark`, ja, args: {} };
  return message("the {mark} mark", "傍点の記号「{mark}」", { mark });
}
export const PLAIN_EMPHASIS = message("plain emphasis", "通常の傍点");
export const asPlainEmphasis = (mark: string): Report => becomes(theMark(mark), PLAIN_EMPHASIS);
export const markCut = (mark: string): Report =>
  becomes(theMark(mark), message("its first character", "先頭の 1 字"));
export const NO_EMPHASIS = notKept(nameOf("emphasis"));

// biome-ignore format: a table
function lossOf(node: Inline | Block): Report {
  if ("tag" in node) return notKept(message("<{tag}>", "<{tag}> の書式", { tag: node.tag }));
  switch (node.type) {
    case "note": return leftOut(message("the note ［＃{value}］", "注記［＃{value}］", { value: node.value }));
    case "gaiji": return lost("gaiji-replaced", { description: node.description });
    case "link": return lost("link-dropped", { url: node.url });
    case "image": return lost("image-dropped", { what: message("the image {path}", "画像 {path} ", { path: node.path }) });
    case "pixiv_image": case "narou_image": return lost("image-dropped", { what: message("the site's image {id}", "投稿サイトの画像 {id} ", { id: node.id }) });
    case "side_note": case "left_ruby": return leftOut(message("{name} 「{text}」", "{name}「{text}」", { name: nameOf(node.type), text: plainText(node.reading) }));
    case "header": case "legend": case "colophon": case "kaeriten": case "okurigana": return leftOut(nameOf(node.type));
    default: return notKept(nameOf(node.type === "container" ? node.style.type : node.type));
  }
}

/** Without a report, the node as a whole is lost. */
export type Lose = (node: Inline | Block, report?: Report, line?: Line) => void;

/** Reports the losses of nodes at the line that holds them. */
export const inLine =
  (lose: Lose, line: Line): Lose =>
  (node, report) =>
    lose(node, report, line);

export const loseInto =
  (reports: Report[]): Lose =>
  (node, report = lossOf(node), line) =>
    void reports.push({ ...report, line: (line ?? (node as Block)).position?.start.line });
