#!/usr/bin/env node

// Each command is imported when it runs, to keep the start quick.

import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { PAPER_NAMES } from "../book/print/paper.ts";
import { AXES } from "../conformance/projections.ts";
import { encodingNamed } from "../encoding/codecs.ts";
import { reasonOf } from "../files/errors.ts";
import { READABLE, WRITABLE } from "../formats/names.ts";
import { NOTE_MODES } from "../html/end-notes.ts";
import { RUBY_MODES } from "../model/plain-text.ts";
import { ORTHOGRAPHIES } from "../proof/rules/rule.ts";
import { DIALECTS } from "../reader/source-line.ts";
import { completionScript, SHELLS } from "./completions.ts";
import { fail } from "./failure.ts";
import type { Given } from "./flags.ts";
import { prepareHelp } from "./help.ts";

function encoding(label: string): string {
  try {
    return encodingNamed(label);
  } catch (error) {
    throw new InvalidArgumentError(reasonOf(error));
  }
}

function whole(text: string): number {
  if (/^\d{1,6}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number.");
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) < 1e6) return Number(text);
  throw new InvalidArgumentError("Expected a number of seconds.");
}

function grid(text: string): [characters: number, lines: number] {
  const [, characters, lines] =
    /^(\d+)[x×*](\d+)$/i.exec(text.normalize("NFKC"))?.map(Number) ?? [];
  if (characters >= 10 && characters <= 100 && lines >= 4 && lines <= 60)
    return [characters, lines];
  throw new InvalidArgumentError("Expected 10 to 100 characters and 4 to 60 lines, as in 40x30.");
}

const ruleNames = (names: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...names.split(/[,\s]+/).filter(Boolean),
];

const ENCODING = new Option(
  "--encoding <name>",
  "read as this encoding, instead of detecting it",
).argParser(encoding);
const TIMEOUT = new Option("--timeout <seconds>", "how long the other parser may take on one text")
  .argParser(seconds)
  .default(30);
const RUBY = new Option("--ruby <mode>", "in plain text: the base, the reading, or both")
  .choices(RUBY_MODES)
  .default("drop");
const RUN =
  "another parser: a command that reads a text on stdin, or from {}, and prints what `inspect all` does";

const program = new Command("aozora-ts")
  .description("Tools for Aozora Bunko notation (青空文庫記法).")
  .version(manifest.version)
  .addOption(
    new Option("--lang <language>", "the language of messages, instead of the locale's").choices([
      "en",
      "ja",
    ]),
  )
  .showHelpAfterError("Add --help for usage.")
  .exitOverride();

/** A command that reads works. */
function reading(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<files...>", "files, or - for stdin")
    .addOption(ENCODING);
}

/** Adds the flags that say how a manuscript is read. */
const manuscripts = (command: Command): Command =>
  command
    .addOption(
      new Option("--dialect <name>", "web: 《《…》》 is emphasis and | a bar").choices(DIALECTS),
    )
    .option("--header", "the first lines are the title and the names")
    .option("--no-header", "they are not");

const named = (command: Command): Command =>
  manuscripts(command)
    .option("--title <text>", "instead of the header's")
    .option("--author <name>", "instead of the header's");

const givenIn =
  (command: Command): Given =>
  (name) =>
    command.getOptionValueSource(name) === "cli";

named(reading("render", "write works, or those in folders, as HTML pages"))
  .option("-o, --output <path>", "a file, or a folder for several works (default: stdout)")
  .option("--fragment", "only the work, without the page around it")
  .option("--vertical", "set the text vertically")
  .option("--no-vertical", "set it horizontally, whatever aozora.toml says")
  .option("--auto-upright", "set two digits, and !? and its kin, upright in vertical text")
  .addOption(
    new Option("--notes <place>", "where editorial notes go (default: inline)").choices(NOTE_MODES),
  )
  .option("--watch", "write the page again whenever the file is saved")
  .addOption(
    new Option("--profile <name>", "follow the official guide, or write the specification's HTML")
      .choices(["guide", "reference"])
      .default("guide"),
  )
  .action(async (files, flags, command) =>
    (await import("./commands/render.ts")).render(files, flags, givenIn(command)),
  );

named(reading("book", "make an EPUB or a PDF of files, or of those in a folder"))
  .requiredOption("-o, --output <path>", "a .epub or .pdf file; with --each, a folder")
  .option("--each", "make a book of each work")
  .addOption(new Option("--to <format>", "with --each (default: epub)").choices(["epub", "pdf"]))
  .addOption(
    new Option("--from <format>", "the files' format, instead of going by their names").choices(
      READABLE,
    ),
  )
  .addOption(new Option("--horizontal", "set the text horizontally").conflicts("vertical"))
  .option("--vertical", "set it vertically, whatever aozora.toml says")
  .option("--cover <image>", "a PNG, JPEG, GIF or WebP")
  .addOption(
    new Option("--notes <place>", "where editorial notes go (default: end)").choices(NOTE_MODES),
  )
  .addOption(
    new Option("--paper <size>", "PDF: the size of a page (default: bunko)").choices(PAPER_NAMES),
  )
  .option("--landscape", "PDF: turn the paper")
  .option("--grid <40x30>", "PDF: characters in a line, and lines on a page", grid)
  .option("--browser <path>", "PDF: the Chrome, Chromium or Edge to print with")
  .action(async (paths, flags, command) =>
    (await import("./commands/book.ts")).book(paths, flags, givenIn(command)),
  );

manuscripts(reading("check", "find mistakes and slips, in files or folders"))
  .option("--strict", "fail on warnings too")
  .option(
    "--rules <names>",
    "sets or rules to add, with commas: transcriber, novel, no-RULE",
    ruleNames,
  )
  .addOption(
    new Option("--orthography <forms>", "the forms of kanji that the work has").choices(
      ORTHOGRAPHIES,
    ),
  )
  .option("--library <corpus>", "also doubt what the works of this corpus make unlikely")
  .option("--fix", "apply the fixes that cannot change the meaning")
  .option("--diff", "only show those fixes")
  .option("--all", "print every finding of a rule, and not only its first in each file")
  .addOption(
    new Option("--format <name>", "how to print the findings (default: text)")
      .choices(["text", "json", "sarif"])
      .conflicts("json"),
  )
  .option("--json", "print the findings as JSON")
  .action(async (files, flags) => (await import("./commands/check.ts")).check(files, flags));

program
  .command("explain")
  .description("say why a rule of check holds, with examples; or list the rules")
  .argument("[code]", "a rule, or a set of them")
  .action(async (code) => (await import("./commands/explain.ts")).explain(code));

reading("parse", "print the syntax tree").action(async (files, flags) =>
  (await import("./commands/parse.ts")).parse(files, flags),
);

manuscripts(
  reading(
    "query <query>",
    "search or rewrite works by a tree-sitter query, given as text or as a file",
  ),
)
  .option("--matches", "print a row for each match, with its work and a column for each capture")
  .option("--plain", "give captures and context without notation")
  .option("--context <characters>", "show so much of the line around each", whole, 0)
  .option("--count", "count each distinct capture instead")
  .option("--json", "print the captures as JSON")
  .addOption(new Option("--csv", "print them as CSV").conflicts("json"))
  .addOption(
    new Option(
      "--rewrite <template>",
      "replace each match, with @name for a capture, and show the diff",
    ).conflicts(["matches", "plain", "context", "count", "json", "csv"]),
  )
  .option("--write", "rewrite the files")
  .action(async (query, files, flags) =>
    (await import("./commands/query.ts")).query(query, files, flags),
  );

manuscripts(reading("highlight", "print the source in colour"))
  .option("--html", "as an HTML page")
  .action(async (files, flags) =>
    (await import("./commands/highlight.ts")).highlight(files, flags),
  );

manuscripts(reading("fmt", "write files, or the works in folders, in the canonical form"))
  .addOption(new Option("--check", "only list the files that would change").conflicts("write"))
  .option("--diff", "show what would change")
  .option("--write", "rewrite the files")
  .action(async (paths, flags) => (await import("./commands/fmt.ts")).fmt(paths, flags));

named(program.command("convert"))
  .description("convert between Aozora notation, Markdown and the web-novel formats")
  .argument("[file]", "a file, or - for stdin", "-")
  .addOption(
    new Option("--from <format>", "the input's format").choices(READABLE).default("aozora"),
  )
  .addOption(
    new Option("--to <format>", "the output's format, unless -o ends in .html or .json")
      .choices(WRITABLE)
      .default("aozora"),
  )
  .option("-o, --output <file>", "instead of stdout")
  .option("--strict", "fail if the target cannot express something")
  .addOption(RUBY)
  .option("--fragment", "html: only the work, without the page around it")
  .option("--vertical", "html: set the text vertically")
  .option("--no-vertical", "html: set it horizontally, whatever aozora.toml says")
  .option("--base-open <text>", "parens: instead of （（")
  .option("--base-close <text>", "parens: instead of ））")
  .option("--reading-open <text>", "parens: instead of （")
  .option("--reading-close <text>", "parens: instead of ）")
  .option("--base-class <class>", "parens: the characters that form a base, such as A-Za-z")
  .addOption(ENCODING)
  .action(async (file, flags, command) =>
    (await import("./commands/convert.ts")).convert(file, flags, givenIn(command)),
  );

manuscripts(program.command("corpus"))
  .description("turn a copy of the library into clean texts, tables and a report")
  .argument("<folder>", "text files or zips, in any layout")
  .requiredOption("-o, --out <folder>", "a new folder, or a corpus to bring up to date")
  .addOption(RUBY)
  .option("--catalog <file>", "add columns from the library's official index, as CSV or zip")
  .option("--public-domain", "leave out the works that it has in copyright, or lacks")
  .option("--tokens", "also split each body into words")
  .addOption(
    new Option("--tokenizer <name>", "what splits them (default: intl)").choices(["intl", "mecab"]),
  )
  .addOption(ENCODING)
  .action(async (folder, flags) => (await import("./commands/corpus.ts")).corpus(folder, flags));

program
  .command("gaiji")
  .description("find a gaiji's annotation by its character, parts, address or code point")
  .argument("<words...>")
  .option("--json", "print them as JSON")
  .action(async (words, flags) => (await import("./commands/gaiji.ts")).gaiji(words, flags));

program
  .command("inspect")
  .description("print one of the specification's projections")
  .addArgument(new Argument("<axis>").choices([...AXES, "all", "gaiji"]))
  .argument("<file>", "a file, or - for stdin")
  .addOption(ENCODING)
  .action(async (axis, file, flags) =>
    (await import("./commands/inspect.ts")).inspect(axis, file, flags),
  );

program
  .command("conformance")
  .description("score a parser on conformance cases")
  .argument("[folder]", "vectors, or case folders with a meta.toml (default: our own cases)")
  .option("--run <command>", RUN)
  .option("--out <file>", "add this run's details to a JSON file")
  .option("--implementation <name>", "what that file calls the parser")
  .addOption(TIMEOUT)
  .action(async (folder, flags) =>
    (await import("./commands/conformance.ts")).conformance(folder, flags),
  );

reading("compare", "group the disagreements with another parser, on files or folders")
  .requiredOption("--run <command>", RUN)
  .option("--json", "print them as JSON")
  .option("--html <file>", "also write them side by side, as a page")
  .addOption(TIMEOUT)
  .action(async (paths, flags) => (await import("./commands/compare.ts")).compare(paths, flags));

program
  .command("lsp")
  .description("run the language server")
  .option("--stdio", "talk over stdin and stdout (the default)")
  .option("--clientProcessId <id>", "exit when this process does")
  .action(async () => (await import("./commands/lsp.ts")).lsp());

program
  .command("setup")
  .description("install the parser, queries and settings for an editor")
  .addArgument(new Argument("<editor>").choices(["neovim", "helix", "emacs", "zed"]))
  .option("--dry-run", "only show what would be written")
  .action(async (editor, flags) => (await import("./commands/setup.ts")).setup(editor, flags));

program
  .command("completions")
  .description("print a script that completes this command in a shell")
  .addArgument(new Argument("<shell>").choices(SHELLS))
  .action((shell) => void process.stdout.write(completionScript(shell, program)));

prepareHelp(program);

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && stream === process.stdout) fail(error, "stdout");
    process.exit();
  });
}

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else fail(error);
});
