import { type Locale, localeOf, type Message, say as sayIn } from "../report/words.ts";

let locale: Locale = "en";

/** `--lang` is read here, since help and errors of usage come before the flags are parsed. */
export function chooseLocale(argv: string[]): void {
  const end = argv.indexOf("--");
  const flag = /(?:^|\0)--lang[\0=](\w+)/.exec(
    argv.slice(0, end < 0 ? undefined : end).join("\0"),
  )?.[1];
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  // Other systems may have their locale elsewhere, but asking Intl takes a while.
  locale = localeOf(
    flag ||
      LC_ALL ||
      LC_MESSAGES ||
      LANG ||
      (process.platform === "linux" ? "en" : Intl.DateTimeFormat().resolvedOptions().locale),
  );
}

export const systemLocale = (): Locale => locale;

/** A message in the user's language. */
export const say = (said: Message): string => sayIn(said, locale);
