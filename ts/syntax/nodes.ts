// A walk is an Int32Array of records: symbol, start, end, count of descendants.
// A node is the index of its record, so reading a tree makes no objects.

export const RECORD = 4;

// biome-ignore format: grouped by kind
export const ANNOTATION_TYPES = [
  "emphasis", "heading", "bold", "italic", "size", "upright", "warichu", "horizontal", "box",
  "script", "caption", "fraction",
  "indent", "align_end", "line_width", "center", "columns", "table",
  "page_break", "line_break", "body_end",
  "side_note", "left_ruby", "kaeriten", "okurigana", "image", "gaiji_note", "accent_dot",
  "correction", "sic", "note",
] as const;

// biome-ignore format: grouped by kind
const NODE_TYPES = [
  "legend", "colophon", "chapter", "container", "line",
  "text", "ruby", "base", "reading", "gaiji", "description", "address",
  "accent", "angle_quote", "kunojiten", "stray", "lookalike",
  "keyword", "target", "amount", "clause", "comment", "path", "dimensions",
  ...ANNOTATION_TYPES,
] as const;

export type NodeType = (typeof NODE_TYPES)[number];

const typeOfSymbol: NodeType[] = [];

/** Maps symbols to the literals above, which compare faster than strings made at run time. */
export function learnSymbols(names: string[]): void {
  names.forEach((name, symbol) => {
    typeOfSymbol[symbol] = NODE_TYPES.find((type) => type === name) ?? "text";
  });
}

export interface Range {
  start: number;
  end: number;
}

export interface Section extends Range {
  type: NodeType;
}

export function readSections(records: Int32Array): Section[] {
  const sections: Section[] = [];
  for (let node = 0; node < records.length; node += RECORD) {
    const type = typeOfSymbol[records[node]];
    sections.push({ type, start: records[node + 1], end: records[node + 2] });
  }
  return sections;
}

/** One line's part of the tree. Offsets count from the start of the line. */
export class LineNodes {
  /** With its line break. */
  readonly source: string;
  readonly root: number;
  readonly #records: Int32Array;

  constructor(source: string, records: Int32Array, root: number) {
    this.source = source;
    this.#records = records;
    this.root = root;
  }

  /** Without its line break. */
  get length(): number {
    const { source } = this;
    let length = source.length;
    if (source.charCodeAt(length - 1) === 0x0a) length--;
    if (source.charCodeAt(length - 1) === 0x0d) length--;
    return length;
  }

  get content(): string {
    return this.source.slice(0, this.length);
  }

  type(node: number): NodeType {
    return typeOfSymbol[this.#records[node]];
  }

  start(node: number): number {
    return this.#records[node + 1];
  }

  end(node: number): number {
    return this.#records[node + 2];
  }

  range(node: number): Range {
    return { start: this.start(node), end: this.end(node) };
  }

  text(node: number): string {
    return this.source.slice(this.start(node), this.end(node));
  }

  isLeaf(node: number): boolean {
    return this.#records[node + 3] === 0;
  }

  /** The first node that is not inside this one. Children run from `node + RECORD` up to it. */
  after(node: number): number {
    return node + RECORD * (this.#records[node + 3] + 1);
  }

  children(node: number): number[] {
    const children: number[] = [];
    const end = this.after(node);
    for (let child = node + RECORD; child < end; child = this.after(child)) children.push(child);
    return children;
  }

  child(node: number, type: NodeType): number | undefined {
    return this.children(node).find((child) => this.type(child) === type);
  }
}
