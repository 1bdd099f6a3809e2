import { type Diagnostic, diagnose } from "./document/diagnostics.ts";
import type { Locale } from "./document/problems.ts";
import { Source } from "./document/source.ts";
import { type Fold, folds } from "./editor/folds.ts";
import { type Highlight, highlights } from "./editor/highlights.ts";
import type { HtmlOptions } from "./html/options.ts";
import { renderHtml } from "./html/page.ts";
import type { Backend } from "./syntax/load.ts";
import type { Range } from "./syntax/nodes.ts";
import {
  type Capture,
  type OwnedTree,
  runQuery,
  type Tree,
  type TreeSitter,
} from "./syntax/tree.ts";

/** A parsed text. Offsets count UTF-16 units of `text`. */
export interface Document {
  readonly text: string;
  /** The tree of node-tree-sitter or web-tree-sitter, whichever the runtime uses. */
  readonly tree: Tree;
  toHtml(options?: HtmlOptions): string;
  diagnostics(options?: { locale?: Locale }): Diagnostic[];
  /** The captures of highlights.scm that overlap a range, outer before inner. */
  highlights(range?: Partial<Range>): Highlight[];
  folds(): Fold[];
  /** The captures of a tree-sitter query, in the order of the text. */
  query(source: string): Capture[];
  /** Frees the trees now, rather than when the document is collected. */
  dispose(): void;
}

const sources = new WeakMap<Document, Source>();

/** For the package's other entry points. */
export function sourceOf(document: Document): Source {
  const source = sources.get(document);
  if (!source) throw new TypeError("Expected a document from `parse`.");
  source.assertOpen();
  return source;
}

export class AozoraDocument implements Document {
  readonly #source: Source;
  readonly #treeSitter: TreeSitter;
  #tree: OwnedTree | undefined;

  constructor({ engine, treeSitter }: Backend, text: string) {
    this.#source = new Source(engine, text);
    this.#treeSitter = treeSitter as TreeSitter;
    sources.set(this, this.#source);
  }

  get #open(): Source {
    this.#source.assertOpen();
    return this.#source;
  }

  get text(): string {
    return this.#source.text;
  }

  get tree(): Tree {
    this.#tree ??= this.#treeSitter.parse(this.#open.text);
    return this.#tree;
  }

  toHtml(options: HtmlOptions = {}): string {
    return renderHtml(this.#open, options);
  }

  diagnostics({ locale = "en" }: { locale?: Locale } = {}): Diagnostic[] {
    return diagnose(this.#open, locale);
  }

  highlights({ start = 0, end = this.#source.length }: Partial<Range> = {}): Highlight[] {
    return highlights(this.#open, { start, end });
  }

  folds(): Fold[] {
    return folds(this.#open);
  }

  query(source: string): Capture[] {
    return runQuery(this.#treeSitter, this.tree, source);
  }

  dispose(): void {
    this.#source.dispose();
    this.#tree?.delete?.();
    this.#tree = undefined;
  }
}
