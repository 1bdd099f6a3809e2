// `doc.tree` and `doc.query` hand out tree-sitter's own objects, from node-tree-sitter or
// web-tree-sitter. That tree is made only when asked for; the engine's serves everything else.

export interface Point {
  row: number;
  column: number;
}

/** What the nodes of node-tree-sitter and of web-tree-sitter have in common. */
export interface SyntaxNode {
  readonly type: string;
  readonly text: string;
  readonly isNamed: boolean;
  readonly isMissing: boolean;
  readonly hasError: boolean;
  readonly startIndex: number;
  readonly endIndex: number;
  readonly startPosition: Point;
  readonly endPosition: Point;
  readonly parent: SyntaxNode | null;
  readonly childCount: number;
  readonly children: SyntaxNode[];
  readonly namedChildren: SyntaxNode[];
  childForFieldName(name: string): SyntaxNode | null;
  descendantsOfType(types: string | string[]): SyntaxNode[];
  namedDescendantForIndex(start: number, end?: number): SyntaxNode | null;
  walk(): TreeCursor;
  toString(): string;
}

export interface TreeCursor {
  readonly nodeType: string;
  readonly nodeIsNamed: boolean;
  readonly startIndex: number;
  readonly endIndex: number;
  readonly currentNode: SyntaxNode;
  readonly currentFieldName: string | null | undefined;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
  /** Only web-tree-sitter has it. */
  delete?(): void;
}

export interface Tree {
  readonly rootNode: SyntaxNode;
  walk(): TreeCursor;
}

export interface Capture {
  name: string;
  /** The type of the captured node. */
  type: string;
  text: string;
  start: number;
  end: number;
}

export interface TreeEdit {
  startIndex: number;
  oldEndIndex: number;
  newEndIndex: number;
  startPosition: Point;
  oldEndPosition: Point;
  newEndPosition: Point;
}

export interface OwnedTree extends Tree {
  edit(edit: TreeEdit): unknown;
  delete?(): void;
}

export interface TreeSitter {
  parse(text: string, old?: OwnedTree): OwnedTree;
  compile(source: string): {
    captures(root: SyntaxNode): { name: string; node: SyntaxNode }[];
    delete?(): void;
  };
}

/** Compiling costs more than running, and the same query mostly comes again. */
const latest = new WeakMap<
  TreeSitter,
  { source: string; query: ReturnType<TreeSitter["compile"]> }
>();

function compiled(treeSitter: TreeSitter, source: string): ReturnType<TreeSitter["compile"]> {
  const known = latest.get(treeSitter);
  if (known?.source === source) return known.query;
  try {
    const query = treeSitter.compile(source);
    known?.query.delete?.();
    latest.set(treeSitter, { source, query });
    return query;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new SyntaxError(`The query is not valid: ${reason}`, { cause });
  }
}

export function runQuery(treeSitter: TreeSitter, tree: Tree, source: string): Capture[] {
  const captures = compiled(treeSitter, source)
    .captures(tree.rootNode)
    .map(({ name, node }): Capture => {
      const { type, text, startIndex: start, endIndex: end } = node;
      return { name, type, text, start, end };
    });
  // The two libraries order captures that start together differently.
  return captures.sort(
    (a, b) =>
      a.start - b.start || b.end - a.end || Number(a.name > b.name) - Number(a.name < b.name),
  );
}
