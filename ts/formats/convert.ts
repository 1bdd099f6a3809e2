import { withBuffer } from "../document/with-buffer.ts";
import { type Input, textOf } from "../encoding/input.ts";
import { checkSize } from "../encoding/limits.ts";
import { renderHtml, wrapInPage } from "../html/page.ts";
import { loadBackend } from "../syntax/load.ts";
import { writeAozora } from "./aozora.ts";
import { treeOf } from "./from-source.ts";
import { interlinear } from "./interlinear.ts";
import { kakuyomu } from "./kakuyomu.ts";
import { type LineFormat, readLines, writeLines } from "./line-format.ts";
import { type Loss, lossList } from "./losses.ts";
import { type LineFormatName, READABLE, RUBY_MODES, type RubyMode, WRITABLE } from "./names.ts";
import { narou } from "./narou.ts";
import { writePandoc } from "./pandoc.ts";
import { type ParensOptions, parens } from "./parens.ts";
import { pixiv } from "./pixiv.ts";
import { type Segment, treeOfSegments } from "./segments.ts";
import { writeText } from "./text.ts";
import type { Root } from "./tree.ts";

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

async function markdown(text: string): Promise<import("./markdown/document.ts").MarkdownDocument> {
  const { readMarkdown } = await import("./markdown/document.ts");
  return readMarkdown((await loadBackend(undefined, false)).engine, text, {});
}

export async function read(
  input: Input,
  { from = "aozora", encoding, parens }: ReadOptions = {},
): Promise<Root> {
  expectOneOf("from", from, READABLE);
  const text = textOf(input, encoding);
  checkSize(text.length);
  if (from === "aozora") return withBuffer(text, treeOf);
  return from === "markdown"
    ? (await markdown(text)).tree()
    : readLines(lineFormat(from, parens), text);
}

export async function write(
  content: Root | Iterable<Segment>,
  options: WriteOptions = {},
): Promise<Written> {
  const { to = "aozora", ruby = "drop", pandocApi = [1, 23] } = options;
  expectOneOf("to", to, WRITABLE);
  expectOneOf("ruby", ruby, RUBY_MODES);
  const root =
    Symbol.iterator in Object(content)
      ? treeOfSegments(content as Iterable<Segment>)
      : (content as Root);
  const [losses, lose] = lossList();
  let text: string;
  if (to === "aozora") text = writeAozora(root, lose);
  else if (to === "html")
    text = await withBuffer(writeAozora(root, lose), (buffer) => renderHtml(buffer, options));
  else if (to === "text") text = writeText(root, ruby, lose);
  else if (to === "json") text = `${JSON.stringify(root)}\n`;
  else if (to === "pandoc") text = writePandoc(root, pandocApi, lose);
  else text = writeLines(lineFormat(to, options.parens), root, lose);
  return { text, losses: losses.sort((a, b) => a.line - b.line) };
}

export async function convert(
  input: Input,
  options: ReadOptions & WriteOptions = {},
): Promise<Written> {
  const { from = "aozora", to = "aozora" } = options;
  const text = textOf(input, options.encoding);
  // These three need not go through the tree, and so lose nothing.
  if (from === "aozora" && to === "aozora") return { text, losses: [] };
  if (from === "aozora" && to === "html")
    return { text: await withBuffer(text, (buffer) => renderHtml(buffer, options)), losses: [] };
  if (from === "markdown" && to === "html")
    return { text: wrapInPage((await markdown(text)).toHtml(), options), losses: [] };
  return write(await read(text, options), options);
}
