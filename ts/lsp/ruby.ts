import { readingsFor } from "../assist/complete-words.ts";
import { rubyAt } from "../assist/ruby.ts";
import { say } from "../report/words.ts";
import type { Client } from "./client.ts";
import type { OpenDocument } from "./open-document.ts";
import type { ParamsOf, Ruby } from "./protocol.ts";

const MOST_READINGS = 30;

export function rubyFor(
  document: OpenDocument,
  params: ParamsOf<"aozora/ruby">,
  { locale, encoding }: Client,
): Ruby | undefined {
  const { buffer, proofing } = document;
  const given = "range" in params ? params.range : { start: params.position, end: params.position };
  const place = rubyAt(buffer, document.offsets(given));
  if (!place) return undefined;
  const { base, reading, before, after } = place;
  const range = document.range(place);
  const readings = readingsFor(buffer, base, before ? -1 : place.start, proofing.library)
    .slice(0, MOST_READINGS)
    .map((each) => ({ reading: each.reading, detail: say(each.gloss, locale) }));
  const answer = { base, reading, replace: { range, before, after }, readings };
  if (!before) return { ...answer, edits: [], selection: range };

  // Only the notation is inserted, so that the word stays as it was typed.
  const bar = before.startsWith("｜") ? "｜" : "";
  const edits = [
    ...(bar ? [{ range: { start: range.start, end: range.start }, newText: bar }] : []),
    { range: { start: range.end, end: range.end }, newText: "《》" },
  ];
  const added = (bar.length + 1) * (encoding === "utf-8" ? 3 : 1);
  const inside = { line: range.end.line, character: range.end.character + added };
  return { ...answer, edits, selection: { start: inside, end: inside } };
}
