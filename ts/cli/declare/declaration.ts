// Commander's command, with help and errors in the user's language.
// A declaration imports its command only when that runs, to keep the start quick.

import { Argument, Command, type ErrorOptions, Option } from "commander";
import { type Message, message } from "../../report/words.ts";
import type { Given } from "../flags.ts";
import { say, systemLocale } from "../locale.ts";
import { errorInJapanese, JAPANESE_HELP } from "./japanese.ts";

interface Details {
  choices?: readonly string[];
  /** A shell completes these, though the flag takes others too. */
  offers?: readonly string[];
  default?: unknown;
  parse?(text: string, earlier: unknown): unknown;
  /** The flags that it cannot go with, by the names of their values. */
  conflicts?: string[];
  required?: boolean;
}

function detailed<Each extends Option | Argument>(each: Each, details: Details): Each {
  if (details.choices) each.choices(details.choices);
  if (details.default !== undefined) each.default(details.default);
  return each;
}

export class Declaration extends Command {
  readonly given: Given = (name) => this.getOptionValueSource(name) === "cli";

  override createCommand(name?: string): Declaration {
    return new Declaration(name);
  }

  override error(text: string, options?: ErrorOptions): never {
    return super.error(
      systemLocale() === "ja" ? errorInJapanese(this, text, options?.code) : text,
      options,
    );
  }

  /** Help ends with the example, which is given without the program's name. */
  explained(does: Message, example: string): this {
    if (systemLocale() === "ja") this.configureHelp(JAPANESE_HELP);
    return this.description(say(does)).addHelpText(
      "after",
      () => `\n${say(message("Example:", "例:"))}\n  aozora-ts ${example}`,
    );
  }

  /** The command is named by its example's first word. */
  subcommand(example: string, does: Message): Declaration {
    return (this.command(example.split(" ")[0]) as Declaration).explained(does, example);
  }

  operand(name: string, is?: Message, details: Details = {}): this {
    return this.addArgument(detailed(new Argument(name, is && say(is)), details));
  }

  flag(flags: string, does: Message, details: Details = {}): this {
    const option = detailed(new Option(flags, say(does)), details);
    if (details.parse) option.argParser<unknown>(details.parse);
    if (details.offers) Object.assign(option, { offers: details.offers });
    if (details.conflicts) option.conflicts(details.conflicts);
    return this.addOption(option.makeOptionMandatory(details.required === true));
  }

  /** `-o`, `--out` and `--output` are one flag, whose value goes by `name`. */
  writes(name: "out" | "output", value: string, does: Message, details?: Details): this {
    const alias = new Option(`${name === "out" ? "--output" : "--out"} ${value}`, say(does));
    alias.attributeName = () => name;
    const both = message("{does}; also {alias}", "{does}。{alias} でも指定できる", {
      does,
      alias: alias.long as string,
    });
    return this.flag(`-o, --${name} ${value}`, both, details).addOption(alias.hideHelp());
  }
}
