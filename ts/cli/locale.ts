import type { Locale } from "../reader/problems.ts";
import { localeOf } from "../reader/problems.ts";

export function systemLocale(): Locale {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const name = LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  return localeOf(name);
}
