// A program written against the released types. It must go on compiling.

import type { MarkdownIt } from "markdown-it";
import * as conformance from "tree-sitter-aozora/conformance";
import * as formats from "tree-sitter-aozora/formats";
import plugin, {
  type MarkdownDocument,
  type MarkdownOptions,
  parseMarkdown,
} from "tree-sitter-aozora/markdown-it";
import * as toolkit from "tree-sitter-aozora/toolkit";

const is = <T>(value: T): T => value;
type Span = { start: number; end: number };
type Losses = { line: number; message: string }[];

const aozora: toolkit.Aozora = await toolkit.load({ runtime: is<toolkit.Runtime>("wasm") });
is<"native" | "wasm">(aozora.runtime);
const doc: toolkit.Document = aozora.parse(is<string | Uint8Array | ArrayBuffer>(""), {
  encoding: "utf-8",
});
is<string[]>([doc.text, doc.tree.rootNode.type, doc.tree.walk().nodeType]);
is<Span[]>(is<toolkit.Range[]>(doc.edit({ start: 0, end: 0, text: "" })));
is<(Span & { level: number; text: string; line: number })[]>(is<toolkit.Heading[]>(doc.outline()));
is<(Span & { name: string })[]>(is<toolkit.Highlight[]>(doc.highlights({ start: 0, end: 1 })));
is<(Span & { kind: string; startLine: number; endLine: number })[]>(
  is<toolkit.Fold[]>(doc.folds()),
);
is<(Span & Record<"name" | "type" | "text", string>)[]>(is<toolkit.Capture[]>(doc.query("")));
is<
  (Span &
    Record<"code" | "message" | "hint", string> & {
      severity: "error" | "warning";
      line: number;
      column: number;
    })[]
>(is<toolkit.Diagnostic[]>(doc.diagnostics({ locale: is<"en" | "ja">("ja") })));
// biome-ignore format: a list
is<Record<"characters" | "rubies", number> & Record<
  "title" | "subtitle" | "author" | "translator" | "colophon" | "typist" | "proofreader" | "first_published_in" |
  "first_published_on" | "source_edition" | "source_publisher" | "source_published_on", string>
>(is<toolkit.Metadata>(doc.metadata()));
is<"undecodable" | "binary" | "too-large" | "too-deep">(new toolkit.AozoraError("binary", "").code);

const overrides: toolkit.Overrides = {
  ruby: ({ children, reading, start }, rendered) =>
    rendered.html +
    rendered.content +
    rendered.reading +
    is<toolkit.Inline[]>([...children, ...reading]).length +
    start,
  gaiji: ({ value, description }) => value ?? description,
  emphasis: ({ mark, side }) => mark + side,
  image: ({ path, alt, width }) => path + alt + width,
  note: ({ kind, value }) => kind + value,
  container: ({ style }) => is<toolkit.Style>(style).type,
  line: ({ children }) => String(children.length),
  accent: ({ value }) => value,
};
is<string>(
  doc.toHtml(
    is<toolkit.HtmlOptions>({ fragment: true, vertical: true, rubyBrackets: false, overrides }),
  ),
);
is<Iterable<{ key: number; line: number; endLine: number; html: string }>>(
  is<Iterable<toolkit.Block>>(
    doc.blocks({
      start: 0,
      end: 1,
      signal: AbortSignal.abort(),
      rubyBrackets: ["(", ")"],
      overrides,
    }),
  ),
);

const word: formats.Phrasing = { type: "gaiji", value: "※", description: "", resolved: false };
const line: formats.Flow = {
  type: "line",
  role: "title",
  children: [{ type: "ruby", children: [word], reading: [{ type: "text", value: "" }] }],
};
const tree: formats.Root = {
  type: "root",
  children: [{ type: "container", style: { type: "indent", amount: 1 }, children: [line] }],
};
const parens = { baseOpen: "", baseClose: "", readingOpen: "", readingClose: "", baseClass: "" };
const from: formats.ReadOptions = {
  from: is<"aozora" | "kakuyomu" | "narou" | "pixiv" | "parens" | "interlinear" | "markdown">(
    "aozora",
  ),
  encoding: "",
  parens,
};
const to: formats.WriteOptions = {
  to: is<"html" | "text" | "json" | "pandoc">("text"),
  ruby: is<"drop" | "reading" | "keep">("keep"),
  fragment: true,
  vertical: true,
  parens,
  pandocApi: [1],
};
is<number | undefined>(is<formats.Root>(await formats.read("", from)).position?.start.line);
is<{ text: string; losses: Losses }[]>([
  await formats.convert("", { ...from, ...to }),
  await formats.write(tree, to),
  await formats.write(["", { base: "", reading: "" }]),
]);
is<Iterable<string | { base: string; reading: string }>>(
  is<Iterable<formats.Segment>>(formats.segments(tree)),
);
is<DocumentFragment>(formats.toDom(formats.segments(doc), document));
is<formats.Loss[]>(formats.toKkast(tree).losses);
is<formats.Root[]>([
  formats.fromKkast(formats.toKkast(tree).tree),
  formats.fromPxast(formats.toPxast(tree).tree),
]);

is<(md: MarkdownIt) => void>(plugin);
const markdown: MarkdownDocument = parseMarkdown(
  "",
  is<MarkdownOptions>({ preset: is<"commonmark" | "gfm" | "aozora">("gfm"), html: true }),
);
is<[string, formats.Root, toolkit.Diagnostic[]]>([
  markdown.toHtml(),
  markdown.tree(),
  markdown.diagnostics({ locale: "ja" }),
]);
is<Iterable<{ line: number; endLine: number; html: string }>>(
  markdown.blocks({ signal: AbortSignal.abort() }),
);

is<string[]>([
  conformance.html(doc),
  conformance.serialize(doc),
  is<conformance.Projections>(conformance.inspect(doc)).html,
]);
is<{ code: string; severity: string; span: Span }[]>(conformance.diagnostics(doc));
is<{ kind: string; span: Span }[]>(conformance.nodes(doc));
is<{ kind: string; open: Span; close: Span }[][]>([
  conformance.pairs(doc),
  conformance.containerPairs(doc),
]);
doc.dispose();
