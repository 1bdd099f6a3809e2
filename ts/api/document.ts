import { type Fold, folds } from "../assist/folds.ts";
import { type Highlight, highlights } from "../assist/highlights.ts";
import { type Heading, outline } from "../assist/outline.ts";
import { composed } from "../document/composing.ts";
import { type BufferOptions, TextBuffer } from "../document/text-buffer.ts";
import { BlockCache, type BlockOptions, type HtmlBlock } from "../html/block-cache.ts";
import type { HtmlOptions } from "../html/options.ts";
import { writeHtml } from "../html/page.ts";
import type { Diagnostic } from "../proof/diagnostic.ts";
import { diagnose } from "../proof/diagnostics.ts";
import type { Proofing } from "../proof/proofreading.ts";
import { wantsTypos } from "../proof/rules/catalog.ts";
import { Library } from "../proof/rules/library/library.ts";
import { capturesIn, type Match, matchesIn } from "../query/search.ts";
import { localeOf } from "../report/words.ts";
import type { Edit } from "../syntax/edit.ts";
import type { Backend } from "../syntax/load.ts";
import type { Range } from "../syntax/nodes.ts";
import type { Capture } from "../syntax/query.ts";
import type { OwnedTree, Tree, TreeSitter } from "../syntax/tree.ts";
import { blocksOf } from "../work/blocks.ts";
import { type Metadata, metadata } from "../work/metadata.ts";
import { checked, expectType } from "./arguments.ts";
import { typosOf } from "./typos.ts";

export interface DiagnosticOptions
  extends Omit<Proofing, "library" | "queries" | "typos" | "slice"> {
  locale?: string;
  /** The bytes of a corpus's `library.bin`. */
  library?: Uint8Array;
  /** In a browser, the set `typos` needs the bytes of the package's `data/characters.bin` and `data/readings.bin`. */
  typos?: { characters: Uint8Array; readings: Uint8Array };
}

const libraries = new WeakMap<Uint8Array, Library>();

/** A parsed text. Offsets count UTF-16 units of `text`. */
export interface Document {
  readonly text: string;
  /** The tree of node-tree-sitter or web-tree-sitter, whichever the runtime uses. An edit outdates it. */
  readonly tree: Tree;
  /** Replaces a range. Returns the ranges of the new text whose lines changed, in text or meaning. */
  edit(edit: Edit): Range[];
  toHtml(options?: HtmlOptions): string;
  /** The fragment's HTML, block by block. */
  blocks(options?: BlockOptions): Iterable<HtmlBlock>;
  outline(): Heading[];
  /** From the header and the colophon. */
  metadata(): Metadata;
  diagnostics(options?: DiagnosticOptions): Diagnostic[];
  /** The captures of highlights.scm that overlap a range, outer before inner. */
  highlights(range?: Partial<Range>): Highlight[];
  folds(): Fold[];
  /** The captures of a tree-sitter query that overlap a range, in the order of the text. */
  query(source: string, range?: Partial<Range>): Capture[];
  /** Its matches that overlap a range, each with its captures by name. They are found as they are read. */
  matches(source: string, range?: Partial<Range>): IterableIterator<Match>;
  /** Frees the trees now, rather than when the document is collected. */
  dispose(): void;
}

/** For the package's other entry points. */
export const bufferOf = (document: Document): TextBuffer => PublicDocument.bufferOf(document);

/** What `parse` hands out: a text buffer behind the released interface. */
export class PublicDocument implements Document {
  readonly #buffer: TextBuffer;
  readonly #treeSitter: TreeSitter;
  readonly #blocks: BlockCache;
  #tree: OwnedTree | undefined;
  #treeVersion = -1;

  constructor({ engine, treeSitter }: Backend, text: string, options: BufferOptions) {
    this.#buffer = new TextBuffer(engine, text, options);
    this.#treeSitter = treeSitter as TreeSitter;
    this.#blocks = new BlockCache(this.#buffer);
  }

  static bufferOf(document: Document): TextBuffer {
    if (#buffer in Object(document)) return (document as PublicDocument).#open;
    throw new TypeError("Expected a document from `parse`.");
  }

  get #open(): TextBuffer {
    this.#buffer.assertOpen();
    return this.#buffer;
  }

  get text(): string {
    return this.#buffer.text;
  }

  get tree(): Tree {
    const { text, version } = this.#open;
    if (this.#tree && this.#treeVersion === version) return this.#tree;
    const old = this.#tree;
    this.#tree = this.#treeSitter.parse(text, old, this.#buffer.options.dialect === "web");
    this.#treeVersion = version;
    old?.delete?.();
    return this.#tree;
  }

  edit(edit: Edit): Range[] {
    expectType("An edit", edit, "object");
    this.#open.checkEdit(edit);
    const { start, end, text } = composed(this.#open, edit);
    const changed = this.#open.edit(start, end, text);
    // Rows and columns are not needed: whatever an edit touches is read again.
    const origin = { row: 0, column: 0 };
    const points = { startPosition: origin, oldEndPosition: origin, newEndPosition: origin };
    this.#tree?.edit({
      startIndex: start,
      oldEndIndex: end,
      newEndIndex: start + text.length,
      ...points,
    });
    return changed;
  }

  toHtml(options: HtmlOptions = {}): string {
    return writeHtml(blocksOf(this.#open), checked(options));
  }

  blocks(options: BlockOptions = {}): Iterable<HtmlBlock> {
    this.#buffer.assertOpen();
    return this.#blocks.read(checked(options));
  }

  metadata(): Metadata {
    return metadata(this.#open);
  }

  outline(): Heading[] {
    return outline(this.#open);
  }

  diagnostics(options: DiagnosticOptions = {}): Diagnostic[] {
    const { locale, library, typos, ...rest } = checked(options);
    if (library && !libraries.has(library)) libraries.set(library, new Library(library));
    return diagnose(this.#open, localeOf(locale), {
      ...rest,
      library: library && libraries.get(library),
      typos: wantsTypos(rest.rules) ? typosOf(typos) : undefined,
    });
  }

  highlights(range: Partial<Range> = {}): Highlight[] {
    const { start = 0, end = this.#buffer.length } = checked(range);
    return highlights(this.#open, { start, end });
  }

  folds(): Fold[] {
    return folds(this.#open);
  }

  query(source: string, range: Partial<Range> = {}): Capture[] {
    expectType("A query", source, "string");
    return capturesIn(this.#open, source, checked(range));
  }

  matches(source: string, range: Partial<Range> = {}): IterableIterator<Match> {
    expectType("A query", source, "string");
    return matchesIn(this.#open, source, checked(range));
  }

  dispose(): void {
    this.#buffer.dispose();
    this.#tree?.delete?.();
    this.#tree = undefined;
  }
}
