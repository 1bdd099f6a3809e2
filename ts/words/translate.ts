// Messages are written in English where they arise, also in workers and in the API, and put into
// Japanese where they are shown.
//
// In an English message `{}` is a part that varies. The Japanese has those parts as `{1}`, `{2}`;
// or as `{*1}` if the part is a message itself. So a user's words are never translated.

import type { Locale } from "../report/words.ts";
import { ERRORS } from "./errors.ts";
import { HELP } from "./help.ts";
import { INTERFACE } from "./interface.ts";
import { REPORTS } from "./reports.ts";

export const japanese = (): Map<string, string> =>
  new Map(
    Object.entries({
      ...HELP,
      ...ERRORS,
      ...REPORTS,
      ...INTERFACE,
    }),
  );

let catalog: { exact: Map<string, string>; patterns: [RegExp, string][] } | undefined;

function compile(): NonNullable<typeof catalog> {
  const exact = japanese();
  const fixedLength = (english: string): number => english.replaceAll("{}", "").length;
  const patterns = [...exact]
    .filter(([english]) => english.includes("{}"))
    .sort(([a], [b]) => fixedLength(b) - fixedLength(a))
    .map(([english, words]): [RegExp, string] => [
      new RegExp(
        `^${english.replace(/[.*+?^$()|[\]\\]|\{(?!\})|(?<!\{)\}/g, "\\$&").replaceAll("{}", "(.*?)")}$`,
        "s",
      ),
      words,
    ]);
  return { exact, patterns };
}

/** Patterns with several parts could take long over a longer one. */
const LONGEST = 1000;

/** A message that is not known stays as it is. */
export function translate(message: string, locale: Locale): string {
  if (locale === "en" || message.length > LONGEST) return message;
  catalog ??= compile();
  const exact = catalog.exact.get(message);
  if (exact !== undefined) return exact;
  for (const [pattern, words] of catalog.patterns) {
    const parts = pattern.exec(message);
    if (parts)
      return words.replace(/\{(\*?)(\d)\}/g, (_, nested, at) =>
        nested ? translate(parts[at], locale) : parts[at],
      );
  }
  return message;
}
