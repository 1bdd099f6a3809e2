// A text in which @name, or @{name}, stands for a capture, and @@ for the sign itself.

import { filled, words } from "../report/words.ts";
import { queryFailure } from "./query-failure.ts";

/** `next` is the capture that follows this one at once, if any does. */
type Template = (textOf: (capture: string, next?: string) => string) => string;

const SLOT = /@(?:@|\{([^{}]*)\}|([\w.-]*\w))|\$\{?(\w+)/g;

/** In braces, each of these stands for itself. */
const SIGNS = ["＠", "$", "＄", "\\"];

/** A capture as it is typed in full width, or as regular expressions number theirs. */
const MISTYPED =
  /@@|@\{[^{}]*\}|(＠[{｛]?[\w０-ｚ]+[}｝]?|@[｛Ａ-Ｚａ-ｚ][Ａ-Ｚａ-ｚ\w]*｝?|[$＄](?:\{\d+\}|[\d０-９]+|&)|\\\d(?!\d))/g;

// biome-ignore format: a table
const FAULTS = {
  unknown: words("The query has no capture {slot}; it has {known}.", "クエリに {slot} というキャプチャはありません。使えるのは {known} です。"),
  foreign: words("A capture is written @{foreign}, not {slot}.", "キャプチャは {slot} ではなく @{foreign} と書きます。"),
  mistyped: words("{slot} is not a capture. Write a half-width @ and a name: {known}. For the text itself, write {literal}.", "{slot} はキャプチャになりません。半角の @ と名前で書いてください（{known}）。文字のまま入れるには {literal} と書きます。"),
};

const listed = (names: string[]): string => names.map((each) => `@${each}`).join(", ");

/** A message may hold such text, but a rewrite would put it in the place of the user's words. */
export function refuseMistyped(source: string, names: string[]): void {
  for (const [, slot] of source.matchAll(MISTYPED)) {
    if (!slot) continue;
    const literal = (slot[0] === "@" ? "@@" : `@{${slot[0]}}`) + slot.slice(1);
    throw queryFailure(filled(FAULTS.mistyped, { slot, known: listed(names), literal }));
  }
}

export function templateOf(source: string, names: string[]): Template {
  const captures = new Map<number, string>();
  for (const { 0: slot, 1: braced, 2: bare, 3: foreign, index } of source.matchAll(SLOT)) {
    const name = braced ?? bare;
    if (names.includes(name)) captures.set(index, name);
    else if (name !== undefined && !SIGNS.includes(name))
      throw queryFailure(filled(FAULTS.unknown, { slot, known: listed(names) }));
    // As other tools write a capture. It would go into the text as it stands.
    if (names.includes(foreign)) throw queryFailure(filled(FAULTS.foreign, { slot, foreign }));
  }
  return (textOf) =>
    source.replace(SLOT, (slot, sign: string | undefined, _bare, _foreign, at: number) => {
      const name = captures.get(at);
      if (name !== undefined) return textOf(name, captures.get(at + slot.length));
      return sign ?? (slot === "@@" ? "@" : slot);
    });
}
