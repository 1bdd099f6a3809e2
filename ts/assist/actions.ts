// Fixes for diagnostics, and what can be done to a selection.

import { factsOf } from "../document/analysis.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import type { Gaiji } from "../model/nodes.ts";
import { asGaiji, gaijiAnnotation, NAMED_GAIJI } from "../notation/gaiji.ts";
import { MARKS } from "../notation/marks.js";
import { readGaiji } from "../reader/annotation.ts";
import type { LineReport } from "../reader/problems.ts";
import { filled, type Locale, say, words } from "../report/words.ts";
import { type Edit, shiftedEdits } from "../syntax/edit.ts";
import type { Range } from "../syntax/nodes.ts";
import { inLegendOrColophon } from "../work/parts.ts";
import { quotable } from "./completion.ts";
import { type Cursor, cursorAt, lineBreakOf, shifted } from "./cursor.ts";
import { textIn } from "./links.ts";

export interface Action {
  title: string;
  /** What it does, by which a key can be bound to it. */
  kind: keyof typeof TITLES;
  edits: Edit[];
}

// biome-ignore format: a table
const TITLES = {
  add: words("Add {subject}", "{subject} を補う"),
  remove: words("Remove {subject}", "{subject} を消す"),
  write: words("Write {subject}", "{subject} と書く"),
  mend: words("Fix it ({subject})", "修正する（{subject}）"),
  text: words("Keep the brackets as text", "括弧を本文として残す"),
  standard: words("Rewrite every 《《…》》 and | in Aozora Bunko notation", "すべての 《《…》》 と | を青空文庫の記法に直す"),
  ruby: words("Add ruby", "ルビを付ける"),
  emphasis: words("Add emphasis: {subject}", "{subject}を付ける"),
};

function action(locale: Locale, kind: Action["kind"], subject: string, ...edits: Edit[]): Action {
  return { title: say(filled<"subject">(TITLES[kind], { subject }), locale), kind, edits };
}

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The last line of the paragraph that follows an opener, within its container. */
function paragraphEnd(buffer: TextBuffer, { index }: Cursor): number {
  const depth = factsOf(buffer.lines[index]).after.top?.depth ?? 0;
  let last = index;
  for (; last + 1 < buffer.parts.colophonStart; last++) {
    const next = buffer.lines[last + 1];
    const inner = (factsOf(buffer.lines[last]).after.top?.depth ?? 0) > depth;
    if (
      (factsOf(next).after.top?.depth ?? 0) < depth ||
      (last > index && !inner && next.length === 0)
    )
      break;
  }
  return buffer.offsetAt(last) + buffer.lines[last].length;
}

function inGuideNotation(buffer: TextBuffer): Edit[] {
  return [...buffer.analysis.troubled].flatMap((line) =>
    factsOf(line).problems.flatMap((problem): Edit[] => {
      if (problem.code !== "web-dialect" || inLegendOrColophon(buffer.parts, buffer.indexOf(line)))
        return [];
      const { start, end } = shifted(problem, buffer.offsetOf(line));
      if (problem.args.subject === "|") return [{ start, end, text: "｜" }];
      return [
        { start, end: start + 2, text: "［＃傍点］" },
        { start: end - 2, end, text: "［＃傍点終わり］" },
      ];
    }),
  );
}

export function fixes(buffer: TextBuffer, report: LineReport, locale: Locale): Action[] {
  const { code, args, fix, on } = report;
  const subject = String(args.subject ?? "");
  if (fix) {
    const edits = shiftedEdits(fix.edits(), buffer.offsetOf(on));
    if (edits.length === 0) return [];
    if (args.better === undefined) return [action(locale, "mend", code, ...edits)];
    return [
      action(locale, args.better ? "write" : "remove", String(args.better || subject), ...edits),
    ];
  }
  const { start, end } = shifted(report, buffer.offsetOf(on));
  const cursor = cursorAt(buffer, start) as Cursor;
  const { line, offset } = cursor;
  const own = textIn(buffer, { start, end });
  const write = (text: string, range: Range = { start, end }): Action =>
    action(locale, "write", text, { start: range.start, end: range.end, text });
  const remove = action(locale, "remove", own, { start, end, text: "" });
  const escaped = ["《", "》", "｜"].includes(own) ? [write(asGaiji(own))] : [];
  const brackets = [start, end - 1].filter((at) => "《》〔〕".includes(own[at - start]));
  const asText = action(
    locale,
    "text",
    "",
    ...brackets.map((at) => ({ start: at, end: at + 1, text: asGaiji(own[at - start]) })),
  );

  switch (code) {
    case "half-width-notation":
    case "mismatched-closer":
      return [write(subject)];
    case "unclosed-range":
      return [action(locale, "add", subject, insert(offset + line.length, subject)), remove];
    case "unclosed-container": {
      const edit = insert(paragraphEnd(buffer, cursor), lineBreakOf(buffer) + subject);
      return [action(locale, "add", subject, edit), remove];
    }
    case "unclosed-bracket": {
      const closer = own === "《" ? "》" : own === "〔" ? "〕" : "］";
      const rest = line.content.slice(end - offset);
      const length = closer === "》" ? (/^[ぁ-ヿ]*/.exec(rest)?.[0].length ?? 0) : rest.length;
      const wrong = closer === "］" ? rest.indexOf("]") : -1;
      const edit =
        wrong < 0
          ? insert(end + length, closer)
          : { start: end + wrong, end: end + wrong + 1, text: closer };
      return [action(locale, "add", closer, edit), ...escaped];
    }
    case "empty-reading": {
      const base = own.slice(own.startsWith("｜") ? 1 : 0, -2);
      return [action(locale, "remove", "《》", { start, end, text: base })];
    }
    case "target-not-found": {
      const annotation = cursor.nodes.findLast(
        (node) => line.start(node) === start - offset,
      ) as number;
      const target = line.child(annotation, "target");
      const before = [...quotable(line, { start: 0, end: start - offset })]
        .slice(-[...subject].length)
        .join("");
      if (target === undefined || before === "" || before.includes("］")) return [remove];
      return [write(before, shifted(line.range(target), offset)), remove];
    }
    case "ruby-on-kana":
    case "ruby-on-punctuation": {
      const ruby = cursor.nodes.findLast((node) => line.type(node) === "ruby") as number;
      return [asText, action(locale, "add", "｜", insert(offset + line.start(ruby), "｜"))];
    }
    case "doubtful-accent":
      return [asText];
    case "web-dialect":
      return [action(locale, "standard", "", ...inGuideNotation(buffer))];
    case "unused-bar":
    case "unmatched-bracket":
    case "unmatched-closer":
      return [remove, ...escaped];
    default:
      return [];
  }
}

function gaijiActions(
  buffer: TextBuffer,
  { line, offset, nodes }: Cursor,
  range: Range,
  locale: Locale,
): Action[] {
  const gaiji = nodes.find((node) => line.type(node) === "gaiji");
  const { value, form } =
    gaiji === undefined ? ({} as Partial<Gaiji>) : readGaiji(line, gaiji).gaiji;
  if (gaiji !== undefined) {
    // The notation's own characters must stay escaped.
    const reserved = [...NAMED_GAIJI.values()].some(
      (each) => each === value && !gaijiAnnotation(each),
    );
    if (value === undefined || form || reserved) return [];
    return [action(locale, "write", value, { ...shifted(line.range(gaiji), offset), text: value })];
  }
  const text = textIn(buffer, {
    start: range.start,
    end: range.start === range.end ? range.end + 4 : range.end,
  });
  const edits = [...new Intl.Segmenter().segment(text.slice(0, 10_000))]
    .slice(0, range.start === range.end ? 1 : undefined)
    .flatMap(({ segment, index }): Edit[] => {
      const annotation = gaijiAnnotation(segment);
      const start = range.start + index;
      return annotation ? [{ start, end: start + segment.length, text: annotation }] : [];
    });
  return edits.length > 0
    ? [action(locale, "write", edits[0].text + (edits.length > 1 ? "…" : ""), ...edits)]
    : [];
}

export function rewrites(buffer: TextBuffer, range: Range, locale: Locale): Action[] {
  const cursor = cursorAt(buffer, range.start);
  if (!cursor) return [];
  const { line, offset } = cursor;
  const actions = gaijiActions(buffer, cursor, range, locale);
  const { start, end } = shifted(range, -offset);
  const touched = line
    .children()
    .filter((node) => line.start(node) < end && line.end(node) > start);
  const whole = touched.every(
    (node) => line.type(node) === "text" || (line.start(node) >= start && line.end(node) <= end),
  );
  if (start === end || end > line.length || !whole) return actions;

  const target = quotable(line, { start, end });
  const marks =
    target === "" ? [] : MARKS.filter(({ name }) => name === "sesame" || name === "line");
  const emphasis = marks.map(({ words: [word] }) =>
    action(locale, "emphasis", word, insert(range.end, `［＃「${target}」に${word}］`)),
  );
  if (touched.some((node) => !["text", "gaiji", "kunojiten", "accent"].includes(line.type(node))))
    return [...emphasis, ...actions];
  return [
    action(locale, "ruby", "", insert(range.start, "｜"), insert(range.end, "《》")),
    ...emphasis,
    ...actions,
  ];
}
