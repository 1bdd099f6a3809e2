import { factsOf } from "../document/analysis.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { type Inline, isKunten, isParent } from "../model/nodes.ts";
import type { Form, Term } from "../notation/style.ts";
import { TERMS } from "../notation/vocabulary.js";
import type { Library } from "../proof/rules/library/library.ts";
import { closerFor } from "../reader/delimiter.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { message } from "../report/words.ts";
import type { Range } from "../syntax/nodes.ts";
import { completeGaiji, completeReading } from "./complete-words.ts";
import { type Cursor, cursorAt, isInsideNotation, lineBreakOf, textBefore } from "./cursor.ts";
import { glossOf } from "./hover.ts";
import { type Completion, type Offer, type Piece, textOfPieces } from "./offer.ts";

const CLOSER = message("closing annotation", "終了の注記");

/** With the words by which it is found. */
type Named = Completion & { names: string[] };

/** The text before an offset as a target quotes it: without readings and annotations. */
export function quotable(
  line: SourceLine,
  { start, end }: Range,
  nodes: Inline[] = readMeaning(line).children,
): string {
  const text = (node: Inline): string => {
    if (node.start >= end || node.end <= start || isKunten(node)) return "";
    if (isParent(node)) return quotable(line, { start, end }, node.children);
    if (node.type === "text")
      return line.source.slice(Math.max(start, node.start), Math.min(end, node.end));
    return ["gaiji", "kunojiten", "accent"].includes(node.type)
      ? line.source.slice(node.start, node.end)
      : "";
  };
  return nodes.map(text).join("");
}

function lastWord(text: string): string {
  if (text.endsWith("］")) return text.slice(Math.max(0, text.lastIndexOf("※［＃")));
  return (
    [...new Intl.Segmenter("ja", { granularity: "word" }).segment(text.slice(-40))].at(-1)
      ?.segment ?? ""
  );
}

function piecesOf(pattern: string, target: string): Piece[] {
  const slots: Record<string, Piece[]> = {
    X: ["「", { fill: target }, "」"],
    Y: ["「", { fill: "" }, "」"],
    N: [{ fill: pattern.includes("段階") ? "１" : "２" }],
    H: [{ fill: "３" }],
    "…": ["「", { fill: "" }, "」"],
  };
  return ["［＃", ...pattern.split(/([XYNH…])/).flatMap((part) => slots[part] ?? part), "］"];
}

function completionsOf(term: Term, before: string, lineBreak: string): Named[] {
  const [{ type }, gloss] = [term.meaning, glossOf(term)];
  const target = type === "heading" ? before.trim() : lastWord(before);
  const forms: Form[] =
    before.trim() === ""
      ? ["line", "point", "block-open", "open"]
      : ["forward", "point", "open", "line"];
  return forms.flatMap((form) => {
    const all = type === "gaiji_note" ? [] : (term.forms[form] ?? []);
    const several = type === "kaeriten" && form === "point" ? 8 : 1;
    const patterns = [
      ...all.slice(0, several),
      ...all.filter((each) => each.startsWith("ここから") && each.includes("H")).slice(0, 2),
    ];
    return patterns.map((pattern): Named => {
      const pieces = piecesOf(pattern, target);
      const label = textOfPieces(pieces);
      const closer = closerFor({ pattern, form: form === "open" ? form : "block-open", term });
      if (form === "open") pieces.push({ cursor: true }, closer);
      if (form === "block-open") pieces.push(lineBreak, { cursor: true }, lineBreak, closer);
      const shown = form.endsWith("open") ? `${label}…${closer}` : label;
      return { label: shown, names: [label.slice(2, -1), gloss.ja, gloss.en], gloss, pieces };
    });
  });
}

function completeAnnotation(buffer: TextBuffer, cursor: Cursor, at: number): Offer | undefined {
  const { line, offset } = cursor;
  const column = at - offset;
  // Half-typed and half-width openers have no node yet.
  const typed = /(?<!※)[［[][＃#][^［[］\]]*$/.exec(textBefore(cursor, at, 40))?.[0];
  if (typed === undefined) return undefined;
  const start = column - typed.length;
  const before = quotable(line, { start: 0, end: start });

  void buffer.analysis;
  const { problems, before: state } = factsOf(line);
  let container = state?.top;
  while (container?.joined) container = container.parent;
  const closers = [
    ...problems
      .filter(({ code, end }) => code === "unclosed-range" && end <= start)
      .map(({ args }) => String(args.subject)),
    ...(container?.opener.shape ? [closerFor(container.opener.shape)] : []),
  ].map((label): Named => ({ label, names: [label.slice(2, -1)], gloss: CLOSER, pieces: [label] }));

  const items = [
    ...closers,
    ...TERMS.flatMap((term) => completionsOf(term, before, lineBreakOf(buffer))),
  ].filter(({ names }) =>
    names.some((name) => name.normalize("NFKC").includes(typed.slice(2).normalize("NFKC"))),
  );
  const end = at + ("］]".includes(line.source[column] ?? "x") ? 1 : 0);
  // An editor completes the part that all labels share, so an opener that is right stays out of them.
  const kept = typed.startsWith("［＃") ? 2 : 0;
  const rest = ({ label, gloss, pieces: [first, ...pieces] }: Named): Completion => ({
    label: label.slice(2),
    gloss,
    pieces: [(first as string).slice(kept), ...pieces],
  });
  return { start: offset + start + kept, end, typed: typed.slice(kept), items: items.map(rest) };
}

/** What could finish the notation being typed at an offset. */
export function complete(buffer: TextBuffer, at: number, library?: Library): Offer | undefined {
  const cursor = cursorAt(buffer, at);
  if (!cursor || isInsideNotation(cursor, at)) return undefined;
  return (
    completeGaiji(cursor, at) ??
    completeAnnotation(buffer, cursor, at) ??
    completeReading(buffer, cursor, at, library)
  );
}
