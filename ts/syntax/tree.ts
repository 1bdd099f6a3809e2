// `doc.tree` hands out tree-sitter's own objects, from node-tree-sitter or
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
  parse(text: string, old: OwnedTree | undefined, web: boolean): OwnedTree;
}
