import { words } from "../../../report/words.ts";
import { inUrlOrCode } from "../literals.ts";
import type { Prose } from "../prose.ts";
import type { Rule } from "../rule.ts";
import { pattern } from "../scripts.ts";
import { quotedIn } from "./speech.ts";

/** Words that take what precedes them into their own sentence. */
const GOES_ON =
  "と|っ[てつぽ]|を|など|なん[てぞ]|なの[だでか]|みたい|ばかり|[くぐ]らい|らし[いくき]|的[なに]|" +
  "(?:[のがにはもでへやな]|から|まで|より|だの|には|にも)(?![ぁ-ゖー〜～…―、。！？!?」』])";

/** What follows a title, as in けいおん！第二期. */
const SEQUEL =
  "第[0-9０-９一二三四五六七八九十]+[期巻話部章作弾]|[0-9０-９一二三四五六七八九十]+[期巻]|劇場版|最終[回巻話]|総集編|続編";

/** After Latin letters a half-width mark is part of a name, as in Yahoo!ニュース. */
const MARK = pattern`(?:[！？‼⁇⁈⁉]|(?<![A-Za-z][!?]?)[!?])(?=[ぁ-ヿ一-鿿「『０-９Ａ-ｚ])(?!${GOES_ON}|${SEQUEL})`;

/**
 * A sentence ends in hiragana: after a noun the mark may doubt that word alone. What follows it is
 * not katakana, as in many a title, nor a kana that a particle or an auxiliary starts with.
 */
const BETWEEN_SENTENCES =
  /(?<=[ぁ-ゖ][ー〜～…―ッ]{0,4}[！？!?]{0,3})[！？‼⁇⁈⁉](?![的風系感等級状様])[一-鿿「あいうえおきけこすせそたちつてどひふほむめゆわ]/y;

/** Few sentences end in ん, and many a title in hiragana does. */
const NOUN_IN_N = /(?<![せめさゃくもうら])ん[！？!?]*$/;

/** Where a space goes that follows an offset: after the annotations that quote the mark. Not in a ruby. */
function placesIn({ line, rubies }: Prose): (end: number) => number | undefined {
  const quoting = new Map<number, number>();
  for (const node of line.children())
    if (line.child(node, "target")) quoting.set(line.start(node), line.end(node));
  const inRuby = new Uint8Array(line.length + 1);
  for (const { node } of rubies) inRuby.fill(1, node.start + 1, node.end);
  return (end) => {
    let at = end;
    while (quoting.has(at)) at = quoting.get(at) as number;
    return inRuby[at] ? undefined : at;
  };
}

export const spaceAfterMark: Rule = {
  code: "space-after-mark",
  set: "novel",
  safe: true,
  ...words("No space follows {subject}", "{subject} の後に空白がありません"),
  hint: words("Put a full-width space after it.", "後ろに全角スペースを入れてください。"),
  why: words(
    "A space separates a sentence that ends in ！ or ？ from the next.",
    "！ と ？ で終わる文の後は一字空けます。",
  ),
  wrong: "　走れ！今すぐに。",
  right: "　走れ！　今すぐに。",
  prose(prose) {
    const found = prose.find(MARK);
    if (found.length === 0) return found;
    const [isLiteral, placeAfter] = [inUrlOrCode(prose.line), placesIn(prose)];
    return found
      .filter((mark) => !isLiteral(mark))
      .map(({ start, end, args: { subject } }) => {
        const at = placeAfter(end);
        const edits = () => (at === undefined ? [] : [{ start: at, end: at, text: "　" }]);
        return { start, end, args: { subject, better: `${subject}　` }, edits };
      });
  },
  certain(prose) {
    // Titles do not end as sentences do.
    if (prose.isSetApart || !/[。！？…―」]/.test(prose.text.trimEnd().slice(-1)))
      return () => false;
    const quoted = quotedIn(prose.text);
    return ({ start }) => {
      const at = prose.indexOf(start);
      BETWEEN_SENTENCES.lastIndex = at;
      if (NOUN_IN_N.test(prose.text.slice(Math.max(0, at - 5), at))) return false;
      return !quoted[at] && BETWEEN_SENTENCES.test(prose.text);
    };
  },
};
