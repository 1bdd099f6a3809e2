import type { TreeCursor } from "./tree.ts";

/** Unclosed containers nest without bound; indenting them all would be quadratic. */
const MAX_INDENT = 40;

/** The named nodes with their offsets, and the text of each leaf. */
export function printTree(cursor: TreeCursor, text: string): string {
  const named: boolean[] = [];
  let output = "";
  let depth = 0;
  let leaf = "";
  for (let done = false; !done; ) {
    named.push(cursor.nodeIsNamed);
    if (cursor.nodeIsNamed) {
      const { currentFieldName: field, nodeType, startIndex, endIndex } = cursor;
      const indent = depth === 0 ? "" : `\n${"  ".repeat(Math.min(depth, MAX_INDENT))}`;
      output += `${indent}${field ? `${field}: ` : ""}(${nodeType} ${startIndex}..${endIndex}`;
      depth++;
    }
    if (cursor.gotoFirstChild()) continue;
    if (named.at(-1)) leaf = ` ${JSON.stringify(text.slice(cursor.startIndex, cursor.endIndex))}`;
    do {
      if (named.pop()) {
        output += `${leaf})`;
        leaf = "";
        depth--;
      }
      if (cursor.gotoNextSibling()) break;
      done = !cursor.gotoParent();
    } while (!done);
  }
  cursor.delete?.();
  return `${output}\n`;
}
