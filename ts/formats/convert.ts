import { parseWork } from "../document/with-buffer.ts";
import { guessReport } from "../encoding/decode.ts";
import { type Input, readInput } from "../encoding/input.ts";
import { checkSize } from "../encoding/limits.ts";
import { writeHtml } from "../html/page.ts";
import type { Block } from "../model/blocks.ts";
import { loseInto } from "../model/losses.ts";
import { RUBY_MODES, type RubyMode, writeText } from "../model/plain-text.ts";
import { type Names, withNames } from "../model/title.ts";
import { doubtsIn } from "../proof/diagnostics.ts";
import type { Dialect } from "../reader/source-line.ts";
import type { Report } from "../report/report.ts";
import type { Engine } from "../syntax/engine.ts";
import { loadBackend } from "../syntax/load.ts";
import { blocksOf } from "../work/blocks.ts";
import { withHeader } from "../work/header.ts";
import { writeAozora } from "./aozora.ts";
import { interlinear } from "./interlinear.ts";
import { kakuyomu } from "./kakuyomu.ts";
import { type LineFormat, readLines, writeLines } from "./line-format.ts";
import type { readMarkdown } from "./markdown/document.ts";
import { type LineFormatName, NAMED, READABLE, WRITABLE } from "./names.ts";
import { narou } from "./narou.ts";
import { writePandoc } from "./pandoc.ts";
import { type ParensOptions, parens } from "./parens.ts";
import { pixiv } from "./pixiv.ts";
import { misreadings } from "./reports.ts";
import { linesOfSegments, type Segment } from "./segments.ts";
import { spelledOut } from "./spell-out.ts";
import { fromUnist, type Root, toUnist } from "./unist.ts";

export interface ReadOptions {
  from?: (typeof READABLE)[number];
  encoding?: string;
  parens?: ParensOptions;
  /** For `aozora` and `markdown`. */
  dialect?: Dialect;
  /** The first lines are the title and the names. */
  header?: boolean;
}

export interface WriteOptions extends Names {
  to?: (typeof WRITABLE)[number];
  /** For `text`. */
  ruby?: RubyMode;
  /** For `html`. */
  fragment?: boolean;
  vertical?: boolean;
  parens?: ParensOptions;
  /** For `pandoc`: the `pandoc-api-version` of the pandoc that will read it. */
  pandocApi?: number[];
}

export interface Written {
  text: string;
  reports: Report[];
}

/** A text is written as UTF-8, so a page must not declare anything else. */
const DECLARED = /(<meta[^<>]{0,200}charset=["']?|^<\?xml[^<>]*encoding=["'])(?!utf-?8)[\w-]+/gi;

function expectOneOf(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new RangeError(
      `"${value}" is no value of ${name}; expected one of ${choices.join(", ")}.`,
    );
}

const lineFormat = (name: LineFormatName, options: ParensOptions = {}): LineFormat =>
  name === "parens" ? parens(options) : { kakuyomu, narou, pixiv, interlinear }[name];

const engine = async (): Promise<Engine> => (await loadBackend(undefined, false)).engine;

const markdown = async (
  text: string,
  { dialect }: ReadOptions,
): Promise<ReturnType<typeof readMarkdown>> =>
  (await import("./markdown/document.ts")).readMarkdown(await engine(), text, { dialect });

export async function decodeInput(
  input: Input,
  { from, encoding }: ReadOptions,
  reports: Report[],
): Promise<string> {
  const bytes = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  const page = from === "html" && encoding === undefined && bytes instanceof Uint8Array;
  const { text, guess } = page
    ? (await import("./html/charset.ts")).readPage(bytes)
    : readInput(input, encoding);
  if (guess) reports.push(guessReport(guess));
  checkSize(text.length);
  return text;
}

export async function readBlocks(
  text: string,
  options: ReadOptions,
  reports: Report[],
): Promise<Iterable<Block>> {
  const { from = "aozora", dialect, header } = options;
  expectOneOf("from", from, READABLE);
  if (from === "markdown") return (await markdown(text, options)).model(reports);
  if (from === "html")
    return (await import("./html/read.ts")).readHtml(await engine(), text, reports);
  if (from !== "aozora") {
    const lines = readLines(lineFormat(from, options.parens), text, reports);
    return header ? withHeader(lines) : lines;
  }
  const work = await parseWork(text, { dialect, header });
  for (const report of misreadings(doubtsIn(work))) reports.push(report);
  return blocksOf(work);
}

const written = (text: string, reports: Report[]): Written => ({
  text,
  reports: reports.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
});

function writeBlocks(work: Iterable<Block>, options: WriteOptions, reports: Report[]): Written {
  const { to = "aozora", ruby = "drop", pandocApi = [1, 23] } = options;
  expectOneOf("to", to, WRITABLE);
  expectOneOf("ruby", ruby, RUBY_MODES);
  const lose = loseInto(reports);
  const blocks = NAMED.includes(to) ? withNames(work, options) : work;
  let text: string;
  if (to === "aozora") text = writeAozora(spelledOut(blocks, lose, true), lose);
  else if (to === "html") text = writeHtml(work, options, { lose });
  else if (to === "text") text = writeText(spelledOut(blocks, lose, false), ruby, { lose });
  else if (to === "json") text = `${JSON.stringify(toUnist(blocks))}\n`;
  else if (to === "pandoc")
    text = writePandoc([...spelledOut(blocks, lose, true)], pandocApi, lose);
  else text = writeLines(lineFormat(to, options.parens), spelledOut(blocks, lose, false), lose);
  return written(text, reports);
}

export async function read(input: Input, options: ReadOptions = {}): Promise<Root> {
  return toUnist(await readBlocks(await decodeInput(input, options, []), options, []));
}

export async function write(
  content: Root | Iterable<Segment>,
  options: WriteOptions = {},
): Promise<Written> {
  if (typeof content === "object" && Symbol.iterator in Object(content))
    return writeBlocks(linesOfSegments(content as Iterable<Segment>), options, []);
  if (!Array.isArray((content as Root | undefined)?.children))
    throw new TypeError("Expected a tree or segments to write.");
  // A caller's tree keeps its positions, and any fields of its own.
  if (options.to === "json" && !options.title && !options.author)
    return { text: `${JSON.stringify(content)}\n`, reports: [] };
  return writeBlocks(fromUnist(content as Root), options, []);
}

export async function convert(
  input: Input,
  options: ReadOptions & WriteOptions = {},
): Promise<Written> {
  const { from = "aozora", to = "aozora" } = options;
  const reports: Report[] = [];
  const text = await decodeInput(input, options, reports);
  // Markdown's own renderer knows more of it than the model does, such as a table's alignment.
  if (from === "markdown" && to === "html")
    return written((await markdown(text, options)).page(options, reports), reports);
  if (from !== to) return writeBlocks(await readBlocks(text, options, reports), options, reports);
  if (from === "html") return written(text.replace(DECLARED, "$1UTF-8"), reports);
  // Reading it finds what the site would not show as it was meant.
  if (from !== "aozora") await readBlocks(text, options, reports);
  return written(text, reports);
}
