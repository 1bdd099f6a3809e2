import { parseWork } from "../document/with-buffer.ts";
import { type Input, textOf } from "../encoding/input.ts";
import { checkSize } from "../encoding/limits.ts";
import { wrapInPage, writeHtml } from "../html/page.ts";
import type { Block } from "../model/blocks.ts";
import { type Loss, lossList } from "../model/losses.ts";
import type { RubyMode } from "../model/plain-text.ts";
import { RUBY_MODES, writeText } from "../model/plain-text.ts";
import { loadBackend } from "../syntax/load.ts";
import { blocksOf } from "../work/blocks.ts";
import { writeAozora } from "./aozora.ts";
import { interlinear } from "./interlinear.ts";
import { kakuyomu } from "./kakuyomu.ts";
import { type LineFormat, readLines, writeLines } from "./line-format.ts";
import type { readMarkdown } from "./markdown/document.ts";
import { type LineFormatName, READABLE, WRITABLE } from "./names.ts";
import { narou } from "./narou.ts";
import { writePandoc } from "./pandoc.ts";
import { type ParensOptions, parens } from "./parens.ts";
import { pixiv } from "./pixiv.ts";
import { linesOfSegments, type Segment } from "./segments.ts";
import type { Root } from "./unist.ts";
import { fromUnist, toUnist } from "./unist.ts";

export interface ReadOptions {
  from?: (typeof READABLE)[number];
  encoding?: string;
  parens?: ParensOptions;
}

export interface WriteOptions {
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
  losses: Loss[];
}

function expectOneOf(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new RangeError(
      `"${value}" is no value of ${name}; expected one of ${choices.join(", ")}.`,
    );
}

const lineFormat = (name: LineFormatName, options: ParensOptions = {}): LineFormat =>
  name === "parens" ? parens(options) : { kakuyomu, narou, pixiv, interlinear }[name];

async function markdown(text: string): Promise<ReturnType<typeof readMarkdown>> {
  const module = await import("./markdown/document.ts");
  return module.readMarkdown((await loadBackend(undefined, false)).engine, text, {});
}

async function readBlocks(
  text: string,
  { from = "aozora", parens }: ReadOptions,
): Promise<Iterable<Block>> {
  expectOneOf("from", from, READABLE);
  checkSize(text.length);
  if (from === "aozora") return blocksOf(await parseWork(text));
  return from === "markdown"
    ? (await markdown(text)).model()
    : readLines(lineFormat(from, parens), text);
}

function writeBlocks(blocks: Iterable<Block>, options: WriteOptions): Written {
  const { to = "aozora", ruby = "drop", pandocApi = [1, 23] } = options;
  expectOneOf("to", to, WRITABLE);
  expectOneOf("ruby", ruby, RUBY_MODES);
  const [losses, lose] = lossList();
  let text: string;
  if (to === "aozora") text = writeAozora(blocks, lose);
  else if (to === "html") text = writeHtml(blocks, options, { lose });
  else if (to === "text") text = writeText(blocks, ruby, { lose });
  else if (to === "json") text = `${JSON.stringify(toUnist(blocks))}\n`;
  else if (to === "pandoc") text = writePandoc([...blocks], pandocApi, lose);
  else text = writeLines(lineFormat(to, options.parens), blocks, lose);
  return { text, losses: losses.sort((a, b) => a.line - b.line) };
}

export async function read(input: Input, options: ReadOptions = {}): Promise<Root> {
  return toUnist(await readBlocks(textOf(input, options.encoding), options));
}

export async function write(
  content: Root | Iterable<Segment>,
  options: WriteOptions = {},
): Promise<Written> {
  if (Symbol.iterator in Object(content))
    return writeBlocks(linesOfSegments(content as Iterable<Segment>), options);
  // A caller's tree keeps its positions, and any fields of its own.
  if (options.to === "json") return { text: `${JSON.stringify(content)}\n`, losses: [] };
  return writeBlocks(fromUnist(content as Root), options);
}

export async function convert(
  input: Input,
  options: ReadOptions & WriteOptions = {},
): Promise<Written> {
  const { from = "aozora", to = "aozora" } = options;
  const text = textOf(input, options.encoding);
  if (from === "aozora" && to === "aozora") return { text, losses: [] };
  // Markdown's own renderer knows more of it than the model does, such as a table's alignment.
  if (from === "markdown" && to === "html")
    return { text: wrapInPage((await markdown(text)).toHtml(), options), losses: [] };
  return writeBlocks(await readBlocks(text, options), options);
}
