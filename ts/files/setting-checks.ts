// What the values in an aozora.toml may be.

import { type Message, message } from "../report/words.ts";

/** Says what a value should be, if it is not. */
export type Check = (value: unknown) => Message | undefined;

export const check =
  (fits: (value: unknown) => unknown, wanted: Message): Check =>
  (value) =>
    fits(value) ? undefined : wanted;

export const text = check(
  (value) => typeof value === "string",
  message("a text in quotes", "引用符で囲んだ文字列"),
);
export const yesOrNo = check(
  (value) => typeof value === "boolean",
  message("true or false", " true または false "),
);

export function oneOf(choices: readonly string[]): Check {
  const all = choices.map((each) => `"${each}"`);
  const wanted = { en: all.join(" or "), ja: ` ${all.join("、")} のいずれか`, args: {} };
  return check((value) => choices.includes(value as string), wanted);
}

/** What is wrong with one entry of a table, if anything. */
export function faultOf(
  checks: Record<string, Check>,
  key: string,
  value: unknown,
): Message | undefined {
  if (!Object.hasOwn(checks, key))
    return message(
      '"{key}" is not a setting; expected one of {keys}.',
      "{key} という設定はありません。使用できる設定は {keys} です。",
      { key, keys: Object.keys(checks).join(", ") },
    );
  const wanted = checks[key](value);
  return (
    wanted &&
    message("{key} must be {wanted}.", "{key} には{wanted}を指定してください。", { key, wanted })
  );
}
