import type { TextBuffer } from "../document/text-buffer.ts";
import { codePoints } from "../notation/gaiji.ts";
import type { Form, Term } from "../notation/style.ts";
import { readAnnotation, readGaiji } from "../reader/annotation.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Locale } from "../report/words.ts";
import { isAnnotation, type NodeType, type Range } from "../syntax/nodes.ts";
import { cursorAt, shifted } from "./cursor.ts";

type Words = Record<Locale, string>;

const FORMS: Record<Form, Words> = {
  forward: {
    en: "Applies to the quoted text before it.",
    ja: "引用した直前の文字列にかかります。",
  },
  open: { en: "Starts a range.", ja: "ここから範囲が始まります。" },
  close: { en: "Ends a range.", ja: "ここで範囲が終わります。" },
  "block-open": { en: "Starts a container.", ja: "ここからブロックが始まります。" },
  "block-close": { en: "Ends a container.", ja: "ここでブロックが終わります。" },
  line: { en: "Applies to this line.", ja: "この行にかかります。" },
  point: { en: "", ja: "" },
};

const OTHERS: Partial<Record<NodeType, Words>> = {
  note: { en: "A note. It is shown as it is typed.", ja: "入力者注。そのまま表示されます。" },
  accent_dot: {
    en: "A letter with a dot. It is shown as a note.",
    ja: "ドット付きの文字。注記として表示されます。",
  },
  image: {
    en: "An image, from a file beside the work.",
    ja: "画像。作品と同じ場所のファイルを表示します。",
  },
  okurigana: { en: "Okurigana of a Chinese text.", ja: "訓点送り仮名。" },
  web_emphasis: { en: "Emphasis, in the web dialect.", ja: "傍点（dialect が web のとき）。" },
  kunojiten: { en: "The long repeat mark.", ja: "くの字点。" },
  accent: { en: "An accent span: e' stands for é.", ja: "アクセント分解。e' は é を表します。" },
  gaiji: { en: "A gaiji with no character to show.", ja: "対応する文字のない外字です。" },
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

function explain(line: SourceLine, node: number, locale: Locale): string | undefined {
  const type = line.type(node);
  if (type === "gaiji" || type === "gaiji_note") {
    const { value, description } = readGaiji(line, node).gaiji;
    return `${value === undefined ? OTHERS.gaiji?.[locale] : `${value}  ${codePoints(value)}`}\n${description}`;
  }

  const annotation = isAnnotation(type) && !OTHERS[type] ? readAnnotation(line, node) : undefined;
  if (!annotation) return OTHERS[type]?.[locale];
  const { shape, meaning } = annotation;
  const amount =
    meaning && "amount" in meaning && shape.pattern.includes("N") ? `: ${meaning.amount}` : "";
  const name = locale === "ja" ? nameOf(shape.term) : `${shape.term.gloss} (${nameOf(shape.term)})`;
  return `${name}${amount}\n${FORMS[shape.form][locale]}`.trim();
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
export function gaijiHints(
  buffer: TextBuffer,
  { start, end }: Range,
): { at: number; value: string }[] {
  const hints: { at: number; value: string }[] = [];
  for (const line of buffer.lines.slice(buffer.indexAt(start), buffer.indexAt(end) + 1)) {
    for (const node of line.ofType("gaiji")) {
      const { value } = readGaiji(line, node).gaiji;
      const at = buffer.offsetOf(line) + line.end(node);
      if (value !== undefined && at >= start && at <= end) hints.push({ at, value });
    }
  }
  return hints;
}
