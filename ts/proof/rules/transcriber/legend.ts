import { type Inline, isParent } from "../../../model/nodes.ts";
import type { SourceLine } from "../../../reader/source-line.ts";
import { words } from "../../../report/words.ts";
import { type Edit, shiftedEdits } from "../../../syntax/edit.ts";
import type { Rule, Survey } from "../rule.ts";
import { ENTRIES, legendLines, remarksIn, TITLE, usesIn } from "./legend-text.ts";

const LONGEST = 100;

const hasAccent = (nodes: Inline[]): boolean =>
  nodes.some((node) => node.type === "accent" || (isParent(node) && hasAccent(node.children)));

/** The legend's entries, each with the lines that belong to it, without its rules and its title. */
function entriesIn(own: SourceLine[]): string[][] {
  const entries: string[][] = [[]];
  for (const { content } of own) {
    if (/^-+$/.test(content.trim()) || content.trim() === TITLE) continue;
    if (content.trim() === "" || ENTRIES.some(([sign]) => content.startsWith(sign)))
      entries.push([]);
    if (content.trim() !== "") entries[entries.length - 1].push(content);
  }
  return entries.filter(({ length }) => length > 0);
}

/** The signs in the title, and in the note that ends the body. They may be listed, and need not be. */
function signsAround({ lines, parts }: Survey["work"]): string[] {
  return [
    ...lines.slice(0, Math.min(parts.headerEnd, LONGEST)),
    ...lines.slice(parts.colophonStart, parts.colophonStart + 1),
  ].flatMap((line) => usesIn(line, true).map(({ group }) => group));
}

/** Entries that are right stay as they are, and so do those about other signs, and remarks. */
function rewritten({ work, marked, has }: Survey, own: SourceLine[]): Edit[] {
  const { lines, parts } = work;
  if (parts.headerEnd === 0 || own.length >= LONGEST) return [];
  const around = signsAround(work);
  const kept = entriesIn(own)
    .map((entry) =>
      ENTRIES.some(([sign]) => entry[0].startsWith(sign) && !has(sign) && !around.includes(sign))
        ? remarksIn(entry)
        : entry,
    )
    .filter(({ length }) => length > 0);
  const example = (kind: string): string | undefined => {
    const [line, [mark] = []] = marked(kind)[0] ?? [];
    return mark && line.source.slice(mark.start, mark.end);
  };
  const lineBreak = lines[0].source.slice(lines[0].length);
  const text = legendLines(example, kept)
    .map((each) => each + lineBreak)
    .join("");
  const offset = (index: number): number =>
    work.offsetOf(lines[index - 1]) + lines[index - 1].source.length;
  if (text === own.map(({ content }) => content + lineBreak).join("")) return [];
  if (own.length > 0)
    return [{ start: offset(parts.legendStart), end: offset(parts.legendEnd), text }];
  return [{ start: offset(parts.headerEnd), end: offset(parts.headerEnd), text: lineBreak + text }];
}

export const legend: Rule<"subject"> = {
  code: "legend",
  set: "transcriber",
  safe: true,
  ...words(
    "The legend of symbols and the text disagree on whether {subject} is used",
    "「記号について」と本文とで {subject} の有無が合いません",
  ),
  hint: words(
    "List just the notation that the text uses; the fix writes it.",
    "本文で使う記号だけを挙げてください。自動で書き直せます。",
  ),
  why: words(
    "A legend explains each kind of notation in the work, and no other.",
    "「テキスト中に現れる記号について」には、使った記号だけを挙げます。",
  ),
  wrong:
    "題\n某\n\n　朝《あさ》。\n\n底本：「某集」某書房\n　　　1950（昭和25）年1月2日初版発行\n入力：某\n校正：某\n",
  right:
    "題\n某\n\n-------------------------------------------------------\n【テキスト中に現れる記号について】\n\n《》：ルビ\n（例）朝《あさ》\n-------------------------------------------------------\n\n　朝《あさ》。\n\n底本：「某集」某書房\n　　　1950（昭和25）年1月2日初版発行\n入力：某\n校正：某\n",
  marks: ({ line, nodes }) => usesIn(line, hasAccent(nodes)),
  work(survey) {
    const { lines, parts } = survey.work;
    const own = lines.slice(
      parts.legendStart,
      Math.min(parts.legendEnd, parts.legendStart + LONGEST),
    );
    const isListed = (sign: string): boolean => own.some(({ source }) => source.startsWith(sign));
    // The oldest legends are in prose.
    if (own.slice(0, 2).some(({ source }) => source.startsWith("［表記"))) return [];
    const differing = ENTRIES.map(([sign]) => sign).filter(
      (sign) =>
        isListed(sign) !== survey.has(sign) &&
        !(isListed(sign) && signsAround(survey.work).includes(sign)),
    );
    if (differing.length === 0) return [];
    const on = lines[own.length > 0 ? parts.legendStart + 1 : 0];
    const edits = (): Edit[] => shiftedEdits(rewritten(survey, own), -survey.work.offsetOf(on));
    return [{ on, start: 0, end: on.length, args: { subject: differing.join(" ") }, edits }];
  },
};
