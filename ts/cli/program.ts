import { CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { message } from "../report/words.ts";
import { Declaration } from "./declare/declaration.ts";
import { declareEditors } from "./declare/editors.ts";
import { declareProofreading } from "./declare/proofreading.ts";
import { declarePublishing } from "./declare/publishing.ts";
import { declareResearch } from "./declare/research.ts";
import { declareSpecification } from "./declare/specification.ts";
import { fail } from "./failure.ts";
import { chooseLocale, say } from "./locale.ts";

// biome-ignore format: a table
function declareProgram(): Declaration {
  const help = say(message("display help for command", "使い方を表示する"));
  const program = new Declaration("aozora-ts")
    .explained(message("Tools for Aozora Bunko notation (青空文庫記法).", "青空文庫記法のテキストを扱うツールです。"), "render --help")
    .version(manifest.version, undefined, say(message("output the version number", "バージョンを表示する")))
    .flag("--lang <language>", message("the language of messages (default: the locale's)", "メッセージの言語（既定: ロケールに従う）"), { choices: ["en", "ja"] })
    .helpOption("-h, --help", help)
    .helpCommand("help [command]", help)
    .showHelpAfterError(say(message("Add --help for usage.", "使い方は --help で表示できます。")))
    .exitOverride();
  for (const family of [declarePublishing, declareProofreading, declareResearch, declareSpecification, declareEditors])
    family(program);
  return program;
}

/** `argv` is what follows the command's name. The outcome is left in `process.exitCode`. */
export async function run(argv: string[]): Promise<void> {
  chooseLocale(argv);
  try {
    await declareProgram().parseAsync(argv, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else fail(error);
  }
}
