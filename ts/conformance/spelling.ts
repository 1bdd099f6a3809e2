// How §7.6 spells an annotation, and which spellings the specification knows.

import type { Style, Term } from "../notation/style.ts";
import type { Annotation } from "../reader/annotation.ts";

/** Our vocabulary reads these, but to the specification they are generic annotations. */
const LOOSE =
  /ゴチック|枠囲|横一列|横書き$|横組みで$|は小書き|右寄せ|イタリック|ゴシック$|[付下]き小書き|付き$(?<!地付き|ルビ付き|注記付き)|指数|活字|小さい文字|傍点[（◎]|黒丸傍点|Y注記|Yと注記|終り|おわり|見出終|割注|返り点|^Xは.*傍[点線]|^この行N|付きで|字(上がり|あき|アキ)/;

export function isLoose({ shape }: Annotation): boolean {
  return LOOSE.test(shape.pattern);
}

export const annotation = (body: string): string => `［＃${body}］`;

export const asciiDigits = (text: string): string =>
  text.replace(/[０-９]/g, (digit) => digit.normalize("NFKC"));

function fill(pattern: string, style: Style): string {
  return pattern.replace("N", "amount" in style ? String(style.amount) : "");
}

export function forward(term: Term, style: Style, target: string): string {
  const [pattern] = term.forms.forward as string[];
  return annotation(fill(pattern, style).replace("X", () => `「${target}」`));
}

export function lineLayout(style: Style & { amount: number }): string {
  if (style.type === "indent") return annotation(`${style.amount}字下げ`);
  return annotation(style.amount === 0 ? "地付き" : `地から${style.amount}字上げ`);
}

export function blockOpener({ shape, clauses }: Annotation, style: Style, source: string): string {
  if (style.type === "indent") {
    const hanging = style.hanging === undefined ? [] : [`折り返して${style.hanging}字下げ`];
    return annotation(
      [`ここから${style.amount}字下げ`, ...hanging, ...clauses.map(asciiDigits)].join("、"),
    );
  }
  if (style.type === "heading" || style.type === "box") return source;
  const [pattern] = shape.term.forms["block-open"] as string[];
  return shape.form === "open" ? annotation(fill(pattern, style)) : asciiDigits(source);
}

/** A closer that names the width of １行２０字組み keeps it. */
export function blockCloser({ shape, clauses }: Annotation, source: string): string {
  const { meaning, forms } = shape.term;
  if (meaning.type === "heading" || meaning.type === "box" || meaning.type === "size") {
    return meaning.type === "size" ? annotation((forms["block-close"] as string[])[0]) : source;
  }
  if (clauses.some((clause) => clause.includes("字組み"))) return asciiDigits(source);
  return annotation((forms["block-close"] as string[])[0]);
}
