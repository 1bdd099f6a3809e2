// A walk is an Int32Array of records: symbol, start, end, count of descendants.
// A node is the index of its record, so reading a tree makes no objects. No other folder knows this.
// Record 0 is always a line, so a step that leads nowhere can give 0.

export const RECORD = 4;

// biome-ignore format: grouped by kind
export const ANNOTATION_TYPES = [
  "emphasis", "heading", "bold", "italic", "size", "upright", "warichu", "horizontal", "box",
  "script", "caption", "fraction",
  "indent", "align_end", "line_width", "center", "columns", "table",
  "page_break", "line_break", "body_end",
  "side_note", "left_ruby", "kaeriten", "okurigana", "image", "gaiji_note", "accent_dot",
  "correction", "sic", "note",
  "aside", "divider", "space", "voiced", "unrotated", "strikethrough", "ruby_note",
] as const;

// biome-ignore format: grouped by kind
const NODE_TYPES = [
  "legend", "colophon", "chapter", "container", "line",
  "text", "ruby", "base", "reading", "gaiji", "description", "address",
  "accent", "angle_quote", "kunojiten", "web_emphasis", "stray", "lookalike",
  "keyword", "target", "amount", "clause", "comment", "path", "dimensions",
  ...ANNOTATION_TYPES,
] as const;

export type NodeType = (typeof NODE_TYPES)[number];

const typeOfSymbol: NodeType[] = [];
export const symbolNames: string[] = [];
const annotationSymbols = new Uint8Array(1024);

const ANNOTATIONS = new Set<string>(ANNOTATION_TYPES);

export const isAnnotation = (type: string): boolean => ANNOTATIONS.has(type);

/** Whether a walk has the nodes of a type, or of a supertype. */
export const isKept = (type: string): boolean =>
  type === "annotation" || (NODE_TYPES as readonly string[]).includes(type);

/** Maps symbols to the literals above, which compare faster than strings made at run time. */
export function learnSymbols(names: string[]): void {
  names.forEach((name, symbol) => {
    symbolNames[symbol] = name;
    typeOfSymbol[symbol] = NODE_TYPES.find((type) => type === name) ?? "text";
    annotationSymbols[symbol] = Number(isAnnotation(name));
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

/** Visits each line of a walk, with what `LineNodes` needs and its range in the text. */
export function eachLine(
  records: Int32Array,
  visit: (root: number, start: number, end: number) => void,
): void {
  for (let root = 0; root < records.length; root += RECORD * (records[root + 3] + 1))
    visit(root, records[root + 1], records[root + 2]);
}

const NONE: readonly number[] = [];
const PLAIN_TYPES: readonly NodeType[] = ["text", "kunojiten", "ruby", "base", "reading"];

/** One line's part of the tree. Offsets count from the start of the line. */
export class LineNodes {
  /** With its line break. */
  readonly source: string;
  readonly root: number;
  /** Its children but for the plain ones, which are nearly all. Most work on a line starts from these. */
  readonly marked: readonly number[];
  readonly #records: Int32Array;

  constructor(source: string, records: Int32Array, root: number) {
    this.source = source;
    this.#records = records;
    this.root = root;
    let marked: number[] | undefined;
    for (let node = root + RECORD, end = this.#after(root); node < end; node = this.#after(node)) {
      if (this.#isPlain(node)) continue;
      marked ??= [];
      marked.push(node);
    }
    this.marked = marked ?? NONE;
  }

  /** Text that is no lone 〔 or 〕; kunojiten; or ruby with no notation in it, in kana, on kanji or on a word that is not in hiragana. */
  #isPlain(node: number): boolean {
    const records = this.#records;
    const { source } = this;
    const type = typeOfSymbol[records[node]];
    if (type === "text")
      return (
        records[node + 2] - records[node + 1] > 1 ||
        source.charCodeAt(records[node + 1]) >> 1 !== 0x3014 >> 1
      );
    const base = node + RECORD;
    if (type !== "ruby") return type === "kunojiten";
    if (records[node + 3] !== 2 || records[base + 3] !== 0) return false;
    const kana = source.charCodeAt(records[base + RECORD + 1]);
    if (kana < 0x3041 || kana > 0x30fa) return false;
    const first = source.charCodeAt(records[base + 1]);
    if (first >= 0x4e00 && first <= 0x9fff) return true;
    return (first < 0x3041 || first > 0x309f) && records[base + 2] - records[base + 1] > 1;
  }

  /** The child before one, if that is known to be plain. */
  plainBefore(node: number): number {
    return node - RECORD * (this.type(node - RECORD) === "reading" ? 3 : 1);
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

  #after(node: number): number {
    return node + RECORD * (this.#records[node + 3] + 1);
  }

  /** This and the next two steps give 0 where there is no such node. */
  firstChild(parent = this.root): number {
    return this.isLeaf(parent) ? 0 : parent + RECORD;
  }

  /** The next node within `ancestor` that is not inside this one: of its child, the next sibling. */
  nextBeside(node: number, ancestor = this.root): number {
    const next = this.#after(node);
    return next < this.#after(ancestor) ? next : 0;
  }

  /** The next node within `ancestor`, at any depth. */
  nextWithin(node: number, ancestor = this.root): number {
    return node + RECORD < this.#after(ancestor) ? node + RECORD : 0;
  }

  children(parent = this.root): number[] {
    const children: number[] = [];
    for (let node = this.firstChild(parent); node; node = this.nextBeside(node, parent))
      children.push(node);
    return children;
  }

  /** The line's nodes of these types, at any depth. */
  ofType(...types: readonly NodeType[]): number[] {
    const found: number[] = [];
    for (const child of types.some((type) => PLAIN_TYPES.includes(type))
      ? this.children()
      : this.marked)
      for (let node = child, end = this.#after(child); node < end; node += RECORD)
        if (types.includes(this.type(node))) found.push(node);
    return found;
  }

  holdsAnnotation(): boolean {
    for (const child of this.marked)
      for (let node = child, end = this.#after(child); node < end; node += RECORD)
        if (annotationSymbols[this.#records[node]]) return true;
    return false;
  }

  /** The first child of a type. A field is named for the type of its node. */
  child(parent: number, type: NodeType): number | undefined {
    for (let node = this.firstChild(parent); node; node = this.nextBeside(node, parent))
      if (this.type(node) === type) return node;
    return undefined;
  }

  /** A ruby's two fields, which are asked for too often to be searched. */
  base(ruby: number): number {
    return ruby + RECORD;
  }

  reading(ruby: number): number | undefined {
    return this.nextBeside(ruby + RECORD, ruby) || undefined;
  }
}
