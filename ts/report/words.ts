// The one way to say something in both languages.
//
// `{file}` is a slot for an argument. `{count:file}` is a number with its noun, which English puts
// into the plural. A message is plain data, so it passes between threads as it is.

export type Locale = "en" | "ja";

/** Of a tag such as `ja-JP` or `ja_JP.UTF-8`. */
export const localeOf = (tag = "en"): Locale => (/^ja(?![a-z])/i.test(tag) ? "ja" : "en");

type SlotsOf<Text extends string> = Text extends `${string}{${infer Slot}}${infer Rest}`
  ? Exclude<Slot extends `${infer Name}:${string}` ? Name : Slot, ""> | SlotsOf<Rest>
  : never;

/** Only literals can be checked, and both must have the same slots. */
type Translating<En extends string, Ja extends string> = string extends En | Ja
  ? never
  : [SlotsOf<En>, SlotsOf<Ja>] extends [SlotsOf<Ja>, SlotsOf<En>]
    ? unknown
    : { needsTheSlots: SlotsOf<En> };

/** A sentence whose arguments are still to come. */
export interface Words<Slot extends string = string> extends Record<Locale, string> {
  /** Never set: it carries the slots for the type checker. */
  slots?: Slot[];
}

/** A string is never translated, so a user's words stay as they are. */
export type Args<Slot extends string = string> = Record<Slot, string | number | Message>;

export interface Message extends Words {
  args: Args;
}

export const words = <En extends string, Ja extends string>(
  en: En,
  ja: Ja & Translating<En, Ja>,
): Words<SlotsOf<En>> => ({ en, ja });

export const filled = <Slot extends string>(
  { en, ja }: Words<Slot>,
  ...[args]: [Slot] extends [never] ? [] : [Args<NoInfer<Slot>>]
): Message => ({ en, ja, args: args ?? {} });

export const message = <En extends string, Ja extends string>(
  en: En,
  ja: Ja & Translating<En, Ja>,
  ...[args]: [SlotsOf<En>] extends [never] ? [] : [Args<SlotsOf<En>>]
): Message => ({ en, ja, args: args ?? {} });

/** Text that is not ours, such as a dependency's. */
export const quoted = (text: string): Message => message("{text}", "{text}", { text });

/** A slot without an argument stays, so that `explain` can show a sentence's form. */
export function say(said: Message, locale: Locale): string {
  return said[locale].replace(/\{(\w+)(?::([^{}]+))?\}/g, (slot, name: string, noun?: string) => {
    const value = said.args[name] ?? slot;
    if (typeof value === "object") return say(value, locale);
    if (!noun || typeof value === "string") return String(value);
    const plural = locale === "ja" || value === 1 ? "" : /(ch|s|x)$/.test(noun) ? "es" : "s";
    return `${String(value).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${plural}`;
  });
}
