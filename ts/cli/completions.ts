// Scripts that complete the command in a shell, made from its own definition.

import type { Command, Option } from "commander";
import { type Offer, powershellScript } from "./completions-powershell.ts";

export const SHELLS = ["bash", "zsh", "fish", "powershell"] as const;

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** To a shell, what a flag offers is as good as its choices. */
const withOffers = (option: Option & { offers?: string[] }): Option =>
  option.offers ? Object.assign(Object.create(option), { argChoices: option.offers }) : option;

const optionsOf = (command: Command): Option[] => [
  ...command.options.map(withOffers),
  ...(command.parent?.options.filter(({ required }) => required) ?? []),
];

const wordsOf = (command: Command): readonly string[] =>
  command.registeredArguments[0]?.argChoices ?? [];

function bash({ commands }: Command): string {
  const cases = commands.flatMap((command) => [
    ...optionsOf(command).flatMap(({ long, argChoices }) =>
      argChoices ? `    ${command.name()}:${long}:*) words=${quoted(argChoices.join(" "))} ;;` : [],
    ),
    `    ${command.name()}:*:-*) words=${quoted([...optionsOf(command).map(({ long }) => long), "--help"].join(" "))} ;;`,
    ...(wordsOf(command).length > 0
      ? [
          `    ${command.name()}:${command.name()}:*) words=${quoted(wordsOf(command).join(" "))} ;;`,
        ]
      : []),
  ]);
  return `_aozora_ts() {
  local words=
  case "\${COMP_WORDS[1]}:\${COMP_WORDS[COMP_CWORD - 1]}:\${COMP_WORDS[COMP_CWORD]}" in
${cases.join("\n")}
  esac
  [ "$COMP_CWORD" = 1 ] && words=${quoted(commands.map((command) => command.name()).join(" "))}
  COMPREPLY=($(compgen -W "$words" -- "\${COMP_WORDS[COMP_CWORD]}"))
}
complete -o default -F _aozora_ts aozora-ts
`;
}

function zsh({ commands }: Command): string {
  const spec = ({ long, description, required, argChoices }: Option): string =>
    quoted(
      `${long}[${description.replace(/[[\]:]/g, "\\$&")}]${required ? `: :${argChoices ? `(${argChoices.join(" ")})` : "_files"}` : ""}`,
    );
  const first = (command: Command): string =>
    wordsOf(command).length > 0 ? `'1: :(${wordsOf(command).join(" ")})' ` : "";
  return `#compdef aozora-ts
_aozora-ts() {
  local -a commands=(${commands.map((command) => quoted(`${command.name()}:${command.description()}`)).join(" ")})
  (( CURRENT == 2 )) && { _describe command commands; return }
  shift words; (( CURRENT-- ))
  case $words[1] in
${commands.map((command) => `    ${command.name()}) _arguments ${optionsOf(command).map(spec).join(" ")} ${first(command)}'*: :_files' ;;`).join("\n")}
  esac
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _aozora-ts "$@"; else compdef _aozora-ts aozora-ts; fi
`;
}

function fish({ commands }: Command): string {
  const lines = commands.flatMap((command) => {
    const within = `-n '__fish_seen_subcommand_from ${command.name()}'`;
    return [
      `-n __fish_use_subcommand -f -a ${command.name()} -d ${quoted(command.description())}`,
      ...(wordsOf(command).length > 0
        ? [`${within} -a ${quoted(wordsOf(command).join(" "))}`]
        : []),
      ...optionsOf(command).map(
        ({ long = "", description, required, argChoices }) =>
          `${within} -l ${long.slice(2)} ${argChoices ? `-x -a ${quoted(argChoices.join(" "))} ` : required ? "-r " : ""}-d ${quoted(description)}`,
      ),
    ];
  });
  return lines.map((line) => `complete -c aozora-ts ${line}\n`).join("");
}

function powershell({ commands }: Command): string {
  const offers = (words: readonly string[] = []): Offer[] =>
    words.map((word) => ({ word, tip: word }));
  return powershellScript(
    commands.map((command) => ({
      word: command.name(),
      tip: command.description(),
      operands: offers(wordsOf(command)),
      flags: [
        ...optionsOf(command).map(({ long = "", description, required, argChoices }) => ({
          word: long,
          tip: description || long,
          takesValue: required,
          values: offers(argChoices),
        })),
        { word: "--help", tip: "--help", takesValue: false, values: [] },
      ],
    })),
  );
}

export const completionScript = (shell: (typeof SHELLS)[number], program: Command): string =>
  ({ bash, zsh, fish, powershell })[shell](program);
