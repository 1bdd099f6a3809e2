import type { TextBuffer } from "../document/text-buffer.ts";
import { codePoints } from "../notation/gaiji.ts";
import type { Form, Term } from "../notation/style.ts";
import { readAnnotation, readGaiji } from "../reader/annotation.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { type Locale, type Message, message, say } from "../report/words.ts";
import { isAnnotation, type NodeType, type Range } from "../syntax/nodes.ts";
import { cursorAt, shifted } from "./cursor.ts";

// biome-ignore format: a table
const FORMS: Partial<Record<Form, Message>> = {
  forward: message("Applies to the quoted text before it.", "直前にある、「」内と同じ文字列に適用されます。"),
  open: message("Applies from here to its closing annotation.", "ここから終了の注記まで適用されます。"),
  close: message("Ends what an earlier annotation started.", "ここで範囲が終わります。"),
  "block-open": message("Starts a block of lines.", "ここからブロックが始まります。"),
  "block-close": message("Ends a block of lines.", "ここでブロックが終わります。"),
  line: message("Applies to this line.", "この行に適用されます。"),
};

// biome-ignore format: a table
const OTHERS: Partial<Record<NodeType, Message>> = {
  note: message("A note. It is shown as it is typed.", "入力者注。そのまま表示されます。"),
  accent_dot: message("A letter with a dot. It is shown as a note.", "ドット付きの文字。注記として表示されます。"),
  image: message("An image, from a file beside the work.", "画像。作品と同じ場所のファイルを表示します。"),
  okurigana: message("Okurigana: kana that help to read classical Chinese in Japanese.", "訓点送り仮名。"),
  web_emphasis: message("Emphasis dots, as web novel sites write them.", "傍点（投稿サイトの記法）。"),
  kunojiten: message("The long repeat mark.", "くの字点。"),
  accent: message("Accented letters: e' stands for é.", "アクセント分解。e' は é を表します。"),
  gaiji: message("A gaiji for which no Unicode character is known.", "対応する文字のない外字です。"),
};

/** What a term is called in Japanese. */
export function nameOf({ forms, meaning }: Term): string {
  const names: Partial<Record<NodeType, string>> = {
    kaeriten: "返り点",
    correction: "訂正注記",
    sic: "ママ注記",
    gaiji_note: "外字注記",
  };
  const [pattern] = forms.open ??
    forms.line ??
    forms.point ??
    forms["block-open"] ??
    forms.forward ?? [""];
  return names[meaning.type] ?? pattern.replace(/^ここから|^X[には]|Y(の)?|N(段階)?/g, "");
}

/** The vocabulary has a term's name in both languages. English may add a `remark`. */
export const glossOf = (term: Term, remark = ""): Message => ({
  en: term.gloss + remark,
  ja: nameOf(term),
  args: {},
});

function explain(line: SourceLine, node: number, locale: Locale): string {
  const type = line.type(node);
  const said = (words?: Message): string => (words ? say(words, locale) : "");
  if (type === "gaiji" || type === "gaiji_note") {
    const { value, description } = readGaiji(line, node).gaiji;
    return `${value === undefined ? said(OTHERS.gaiji) : `${value}  ${codePoints(value)}`}\n${description}`;
  }

  const annotation = isAnnotation(type) && !OTHERS[type] ? readAnnotation(line, node) : undefined;
  if (!annotation) return said(OTHERS[type]);
  const { shape, meaning } = annotation;
  const amount =
    meaning && "amount" in meaning && shape.pattern.includes("N") ? `: ${meaning.amount}` : "";
  const name = said(glossOf(shape.term, ` (${nameOf(shape.term)})`));
  return `${name}${amount}\n${said(FORMS[shape.form])}`.trim();
}

/** Plain text about the innermost notation at an offset. */
export function hover(
  buffer: TextBuffer,
  at: number,
  locale: Locale,
): (Range & { text: string }) | undefined {
  const cursor = cursorAt(buffer, at);
  if (!cursor) return undefined;
  for (const node of cursor.nodes.toReversed()) {
    const text = explain(cursor.line, node, locale);
    if (text) return { text, ...shifted(cursor.line.range(node), cursor.offset) };
  }
  return undefined;
}

/** Each gaiji that ends within a range, with its character. */
export function gaijiHints(buffer: TextBuffer, { start, end }: Range): [number, string][] {
  const hints: [at: number, character: string][] = [];
  for (const line of buffer.lines.slice(buffer.indexAt(start), buffer.indexAt(end) + 1)) {
    for (const node of line.ofType("gaiji")) {
      const { value } = readGaiji(line, node).gaiji;
      const at = buffer.offsetOf(line) + line.end(node);
      if (value !== undefined && at >= start && at <= end) hints.push([at, value]);
    }
  }
  return hints;
}
