// What Commander itself says, which it can only say in English.

import type { Command, HelpConfiguration } from "commander";

// biome-ignore format: a table
const LABELS: Record<string, string> = {
  "Usage:": "使い方:", "Arguments:": "引数:", "Options:": "オプション:", "Commands:": "コマンド:",
  "choices:": "選択肢:", "default:": "既定:",
};

const label = (english: string): string => LABELS[english] ?? english;

export const JAPANESE_HELP: HelpConfiguration = {
  styleTitle: label,
  styleDescriptionText: (text) => text.replace(/(?<=\(|, )(choices|default):/g, label),
};

/** By Commander's code, of the names that its own message has in quotes. */
const ERRORS: Record<string, (...names: string[]) => string> = {
  "commander.unknownOption": (flag) => `オプション ${flag} はありません`,
  "commander.unknownCommand": (name) => `コマンド ${name} はありません`,
  "commander.missingArgument": (name) => `引数 ${name} が必要です`,
  "commander.missingMandatoryOptionValue": (flag) => `オプション ${flag} が必要です`,
  "commander.optionMissingArgument": (flag) => `オプション ${flag} には値が必要です`,
  "commander.conflictingOption": (one, other) => `${one} と ${other} は同時に使えません`,
  "commander.excessArguments": () => "引数が多すぎます",
};

/** A parser of ours has given its reason in Japanese, at the end of the text. */
function invalidValue(command: Command, text: string, [first, second]: string[]): string {
  const option = command.options.find(({ flags }) => flags === first);
  const { argChoices } =
    option ?? command.registeredArguments.find((each) => each.name() === second) ?? {};
  const reason =
    argChoices && text.includes(". Allowed choices are ")
      ? `${argChoices.join(", ")} から選んでください。`
      : text.slice(text.indexOf("invalid. ") + "invalid. ".length);
  return `${option ? `オプション ${first} の値 ${second}` : `引数 ${second} の値 ${first}`} は使えません。${reason}`;
}

/** An error of a code that is not known stays as it is. */
export function errorInJapanese(command: Command, text: string, code = ""): string {
  const names = Array.from(text.matchAll(/ '(.*?)'(?=\.?(?:\s|$))/gs), ([, name]) => name);
  if (code === "commander.invalidArgument") return `エラー: ${invalidValue(command, text, names)}`;
  const similar = /\n\(Did you mean (?:one of )?(.*)\?\)$/.exec(text)?.[1];
  return ERRORS[code]
    ? `エラー: ${ERRORS[code](...names)}${similar ? `\n（${similar} ではありませんか）` : ""}`
    : text;
}
