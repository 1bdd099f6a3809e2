// Each command's help ends with an example, and is in the user's language.

import type { Command } from "commander";
import { say, systemLocale } from "./locale.ts";

const EXAMPLES: Record<string, string> = {
  render: "work.txt -o work.html --vertical",
  book: "chapters/ -o novel.epub --title 霧の朝",
  check: "--rules novel chapters/",
  explain: "look-alike",
  parse: "work.txt",
  query: "'(ruby base: (_) @base reading: (_) @reading)' works/ --matches",
  highlight: "work.txt",
  fmt: "--diff work.txt",
  convert: "--to kakuyomu work.txt -o kakuyomu.txt",
  corpus: "aozorabunko_text/cards -o corpus-out",
  gaiji: "てへん 劣",
  inspect: "nodes work.txt",
  conformance: "vectors/ --out results.json",
  compare: "--run 'python3 adapter.py' works/",
  lsp: "--stdio",
  setup: "neovim",
  completions: "bash > ~/.local/share/bash-completion/completions/aozora-ts",
};

export function prepareHelp(program: Command): void {
  const outputError = (text: string, write: (text: string) => void): void =>
    write(text.split("\n").map(say).join("\n"));
  for (const command of [program, ...program.commands]) {
    const example =
      command === program
        ? "aozora-ts render --help"
        : `aozora-ts ${command.name()} ${EXAMPLES[command.name()]}`;
    command.addHelpText("after", () => `\n${say("Example:")}\n  ${example}`);
    if (systemLocale() === "en") continue;
    command.description(say(command.description()));
    for (const each of [...command.options, ...command.registeredArguments])
      each.description = say(each.description);
    command.showHelpAfterError(say("Add --help for usage."));
    command.configureOutput({ outputError });
    command.configureHelp({
      styleTitle: say,
      styleDescriptionText: (text) => say(text).replace(/(?<=\(|, )(choices|default):/g, say),
    });
  }
}
