#!/usr/bin/env node
// Each command is imported when it runs, to keep the start quick.

import { Command, CommanderError, InvalidArgumentError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { encodingNamed } from "../syntax/codecs.ts";
import { fail, reasonOf } from "./failure.ts";

function encoding(label: string): string {
  try {
    return encodingNamed(label);
  } catch (error) {
    throw new InvalidArgumentError(reasonOf(error));
  }
}

const program = new Command("aozora-ts")
  .description("Tools for Aozora Bunko notation (青空文庫記法).")
  .version(manifest.version)
  .showHelpAfterError("Add --help for usage.")
  .exitOverride();

/** A command that reads works. */
function reading(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<files...>", "files, or - for stdin")
    .option("--encoding <name>", "read as this encoding, instead of detecting it", encoding);
}

reading("render", "write a work as an HTML page")
  .option("-o, --output <path>", "a file, or a folder for several works (default: stdout)")
  .option("--fragment", "only the work, without the page around it")
  .option("--vertical", "set the text vertically")
  .action(async (files, flags) => (await import("./commands/render.ts")).render(files, flags));

reading("check", "find mistakes in the notation")
  .option("--strict", "fail on warnings too")
  .option("--json", "print the findings as JSON")
  .action(async (files, flags) => (await import("./commands/check.ts")).check(files, flags));

reading("parse", "print the syntax tree").action(async (files, flags) =>
  (await import("./commands/parse.ts")).parse(files, flags),
);

reading("query <query>", "print the captures of a tree-sitter query, given as text or as a file")
  .option("--json", "print the captures as JSON")
  .action(async (query, files, flags) =>
    (await import("./commands/query.ts")).query(query, files, flags),
  );

reading("highlight", "print the source in colour")
  .option("--html", "as an HTML page")
  .action(async (files, flags) =>
    (await import("./commands/highlight.ts")).highlight(files, flags),
  );

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && stream === process.stdout) fail(error, "stdout");
    process.exit();
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else fail(error);
}
